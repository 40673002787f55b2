//! Reads the text of a cell as a number, in the notations of typeset text, LaTeX, spreadsheets and
//! programming languages. Each is rewritten in the formula syntax of links, and parsed as that.

use crate::import::affine::MAX_MAGNITUDE;
use crate::import::encoding::fullwidth_to_ascii;
use crate::math::number;

/// Applied in this order, to lowercase text.
#[rustfmt::skip]
const REPLACEMENTS: &[(&str, &str)] = &[
    // Dashes used as minus signs. The last is the en dash of Windows-1252, decoded as Latin-1.
    ("−", "-"), ("–", "-"), ("‐", "-"), ("‑", "-"), ("\u{96}", "-"),
    // Programming languages and spreadsheets.
    ("math.", ""), ("numpy.", ""), ("np.", ""), ("mathf.", ""), ("math::", ""), ("std::", ""),
    ("f64::consts::", ""), ("f32::consts::", ""), ("f64::", ""), ("f32::", ""),
    ("sqrtf", "sqrt"), ("sinf", "sin"), ("cosf", "cos"), (" degree", "°"),
    ("m_pi", "pi"), ("pi()", "pi"), ("goldenratio", "phi"),
    // LaTeX.
    ("\\frac", ""), ("\\dfrac", ""), ("\\tfrac", ""), ("}{", ")/("),
    ("\\cdot", "*"), ("\\times", "*"), ("^\\circ", "°"), ("^{\\circ}", "°"), ("\\", ""), ("$", ""),
    // Other kinds of bracket.
    ("{", "("), ("}", ")"), ("[", "("), ("]", ")"),
];

/// Replaced only when they are the whole number, since `1½` is not `11/2`.
const FRACTION_CHARACTERS: [(&str, &str); 5] = [
    ("½", "1/2"),
    ("⅓", "1/3"),
    ("⅔", "2/3"),
    ("¼", "1/4"),
    ("¾", "3/4"),
];

/// What a cell holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Empty,
    Number(f64),
    /// Text that starts like a number but is not one, and so cannot be a label either.
    Malformed,
    Word,
}

pub fn classify(text: &str) -> Content {
    if text.is_empty() {
        return Content::Empty;
    }

    let formula = without_thousands_separators(text).unwrap_or_else(|| to_formula(text));
    if let Some(value) = number::parse_with_decimal_comma(&formula)
        && value.abs() <= MAX_MAGNITUDE
        && !has_ambiguous_sign(&formula)
    {
        Content::Number(value)
    } else if starts_like_number(&formula) && !is_ordinal_label(&formula) {
        Content::Malformed
    } else {
        Content::Word
    }
}

pub fn has_decimal_point(text: &str) -> bool {
    let mut pairs = text.as_bytes().windows(2);
    pairs.any(|pair| pair[0] == b'.' && pair[1].is_ascii_digit())
}

/// Turns `1.250,5`, `1,250.5` or `1'250.5` into `1250.5`. With one mark alone, as in `1,250`, that
/// mark is the decimal one.
fn without_thousands_separators(text: &str) -> Option<String> {
    const SEPARATORS: [char; 6] = ['.', ',', '\'', '’', '\u{a0}', '\u{202f}'];
    let (integer, fraction) = text.rsplit_once(['.', ','])?;
    let decimal_mark = &text[integer.len()..][..1];
    let unsigned = integer.trim_start_matches(['-', '−']);
    let (first_group, later_groups) = unsigned.split_once(SEPARATORS)?;

    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouped = (1..=3).contains(&first_group.len())
        && !first_group.starts_with('0')
        && !integer.contains(decimal_mark)
        && later_groups.split(SEPARATORS).all(|group| group.len() == 3);
    let digits = unsigned.replace(SEPARATORS, "");
    let sign = if unsigned == integer { "" } else { "-" };
    (is_grouped && is_digits(&digits) && is_digits(fraction))
        .then(|| format!("{sign}{digits}.{fraction}"))
}

/// `(0.5)` is negative in accounting, and positive elsewhere.
fn has_ambiguous_sign(formula: &str) -> bool {
    formula
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .is_some_and(|inner| inner.bytes().all(|byte| b"0123456789.,".contains(&byte)))
}

fn starts_like_number(formula: &str) -> bool {
    formula.starts_with(|c: char| c.is_ascii_digit() || "-+.,(√".contains(c))
}

/// Whether it is a label such as `1st map`, `2)` or `(a)`.
fn is_ordinal_label(formula: &str) -> bool {
    let suffix = formula.trim_start_matches(|c: char| c == '(' || c.is_ascii_digit());
    suffix
        .chars()
        .all(|c| c.is_alphabetic() || c.is_whitespace() || ":)".contains(c))
}

fn to_formula(text: &str) -> String {
    // A spreadsheet's formula starts with `=`.
    let characters = text.trim_start_matches('=').chars();
    let mut formula: String = characters.map(to_narrow_lowercase).collect();
    let is_plain_decimal = formula.bytes().all(|byte| b"0123456789.,-".contains(&byte));
    if is_plain_decimal {
        return formula;
    }

    for (from, to) in REPLACEMENTS {
        if formula.contains(from) {
            formula = formula.replace(from, to);
        }
    }
    for (character, fraction) in FRACTION_CHARACTERS {
        if formula.trim_start_matches('-') == character {
            return formula.replace(character, fraction);
        }
    }
    without_suffix(&formula).into()
}

fn to_narrow_lowercase(character: char) -> char {
    fullwidth_to_ascii(character.into())
        .map_or(character, char::from)
        .to_ascii_lowercase()
}

/// Drops a degree sign, or the type of a literal such as `0.5f` or `1_f64`.
fn without_suffix(formula: &str) -> &str {
    const SUFFIXES: [&str; 6] = ["°", "_f32", "_f64", "f32", "f64", "f"];
    let is_number_end = |c: char| c.is_ascii_digit() || c == '.' || formula.ends_with('°');
    let stem = SUFFIXES
        .iter()
        .find_map(|suffix| formula.strip_suffix(suffix));
    stem.filter(|stem| stem.ends_with(is_number_end))
        .unwrap_or(formula)
}
