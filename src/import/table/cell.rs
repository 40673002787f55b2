//! One cell of a table, and the many ways to spell its number.

use super::Fault;
use super::axes::Axes;
use super::column::Column;
use crate::math::number;
use crate::model::excerpt;

/// From typeset text, LaTeX, spreadsheets and programming languages to the formulas of links, in this order.
#[rustfmt::skip]
const RESPELLINGS: &[(&str, &str)] = &[
    ("−", "-"), ("–", "-"), ("‐", "-"), ("‑", "-"), ("\u{96}", "-"),
    ("math.", ""), ("numpy.", ""), ("np.", ""), ("m_pi", "pi"), ("pi()", "pi"), ("goldenratio", "phi"),
    ("\\frac", ""), ("\\dfrac", ""), ("\\tfrac", ""), ("}{", ")/("), ("\\cdot", "*"), ("\\times", "*"),
    ("^\\circ", "°"), ("^{\\circ}", "°"), ("\\", ""), ("$", ""), ("{", "("), ("}", ")"), ("[", "("), ("]", ")"),
];
const FRACTIONS: [(char, &str); 5] = [
    ('½', "1/2"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('¼', "1/4"),
    ('¾', "3/4"),
];

pub struct Rows {
    pub rows: Vec<Row>,
    /// Whether a cell's place in its row tells its column. Where only spaces part the cells, it does not.
    pub are_aligned: bool,
    /// Whether brackets show each map as a matrix with four columns.
    pub are_in_fours: bool,
}

/// The rows of a table are never empty.
pub type Row = Vec<Cell>;

#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Empty,
    Number(f64),
    /// It starts as a number does, and so is no label.
    Broken,
    Word,
}

#[derive(Clone)]
pub struct Cell {
    pub text: String,
    pub line: usize,
    pub content: Content,
}

impl Cell {
    pub fn new(text: &str, line: usize) -> Self {
        let text = text.trim_matches(|c: char| c.is_whitespace() || "\"'`\u{200b}".contains(c));
        let text = text
            .strip_prefix("**")
            .and_then(|bold| bold.strip_suffix("**"))
            .unwrap_or(text);
        Self {
            text: text.into(),
            line,
            content: content(text),
        }
    }

    pub fn value(&self) -> Option<f64> {
        if let Content::Number(value) = self.content {
            Some(value)
        } else {
            None
        }
    }

    pub fn is_number(&self) -> bool {
        self.value().is_some()
    }

    pub fn is_filled(&self) -> bool {
        self.content != Content::Empty
    }

    /// The column that it names. `φ` is both a name and a number.
    pub fn name(&self, axes: Axes) -> Option<Column> {
        Column::labeled(&self.text, axes)
    }

    pub fn has_pi(&self) -> bool {
        self.text.contains('π') || self.text.to_ascii_lowercase().contains("pi")
    }

    pub fn not_a_number(&self) -> Fault {
        Fault::at(
            self.line,
            format!("“{}” is not a number", excerpt(&self.text)),
        )
    }
}

pub fn count_numbers(row: &[Cell]) -> usize {
    row.iter().filter(|cell| cell.is_number()).count()
}

fn content(text: &str) -> Content {
    if text.is_empty() {
        return Content::Empty;
    }
    let formula = as_formula(text);
    // An accountant's (0.5) is negative, and anyone else's is not.
    let bracketed = formula
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    let is_in_doubt =
        bracketed.is_some_and(|inner| inner.bytes().all(|byte| b"0123456789.,".contains(&byte)));
    let is_ordinal = || {
        let suffix = formula.trim_start_matches(|c: char| c == '(' || c.is_ascii_digit());
        suffix
            .chars()
            .all(|c| c.is_alphabetic() || c.is_whitespace() || ":)".contains(c))
    };
    let starts_as_number =
        formula.starts_with(|c: char| c.is_ascii_digit() || "-+.,(√".contains(c));
    match number::parse_with_decimal_comma(&formula)
        .filter(|value| value.abs() <= 1e300 && !is_in_doubt)
    {
        Some(value) => Content::Number(value),
        None if starts_as_number && !is_ordinal() => Content::Broken,
        None => Content::Word,
    }
}

fn as_formula(text: &str) -> String {
    let narrow = |c: char| {
        if ('！'..='～').contains(&c) {
            char::from((u32::from(c) - 0xfee0) as u8)
        } else {
            c
        }
    };
    let mut formula: String = text
        .trim_start_matches('=')
        .chars()
        .map(|c| narrow(c).to_ascii_lowercase())
        .collect();
    if formula.bytes().all(|byte| b"0123456789.,-".contains(&byte)) {
        return formula;
    }
    for (from, to) in RESPELLINGS {
        if formula.contains(from) {
            formula = formula.replace(from, to);
        }
    }
    if let Some((sign, fraction)) = FRACTIONS
        .iter()
        .find(|(sign, _)| formula.trim_start_matches('-').chars().eq([*sign]))
    {
        return formula.replace(*sign, fraction);
    }
    // C writes 0.5f.
    let unit = if formula.contains('.') {
        ['°', 'f']
    } else {
        ['°'; 2]
    };
    formula.strip_suffix(unit).unwrap_or(&formula).into()
}
