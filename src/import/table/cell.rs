//! One cell of a table: its text, its line, and whether it is a number.

use super::column::Column;
use super::labels::column_for_label;
use super::number_syntax::{Content, classify, has_decimal_point};
use crate::import::affine::Dimensions;
use crate::import::error::ParseError;

/// The rows that pass between the stages of the reader have at least one cell.
pub type Row = Vec<Cell>;

#[derive(Clone, Debug)]
pub struct Cell {
    pub text: String,
    pub line: usize,
    pub content: Content,
}

impl Cell {
    /// Drops the white space, quotes and Markdown bold markers around the text.
    pub fn new(text: &str, line: usize) -> Self {
        let is_padding = |c: char| c.is_whitespace() || "\"'`\u{200b}".contains(c);
        let text = text.trim_matches(is_padding);
        let text = text
            .strip_prefix("**")
            .and_then(|bold| bold.strip_suffix("**"))
            .unwrap_or(text);

        Self {
            text: text.into(),
            line,
            content: classify(text),
        }
    }

    /// A label, even if its text is also a number, as `φ` is. An empty text gives an empty cell.
    pub fn word(text: &str, line: usize) -> Self {
        let content = if text.is_empty() {
            Content::Empty
        } else {
            Content::Word
        };
        Self {
            text: text.into(),
            line,
            content,
        }
    }

    /// The result of a calculation. It is not a number if the value is out of range.
    pub fn from_value(value: f64, line: usize) -> Self {
        Self::new(&format!("{value:e}"), line)
    }

    pub fn empty(line: usize) -> Self {
        Self::new("", line)
    }

    pub fn value(&self) -> Option<f64> {
        match self.content {
            Content::Number(value) => Some(value),
            _ => None,
        }
    }

    pub fn is_number(&self) -> bool {
        self.value().is_some()
    }

    pub fn is_word(&self) -> bool {
        self.content == Content::Word
    }

    pub fn is_malformed(&self) -> bool {
        self.content == Content::Malformed
    }

    pub fn is_filled(&self) -> bool {
        self.content != Content::Empty
    }

    /// Whether it was probably meant as a number, unlike a rule such as `---`.
    pub fn is_mistyped_number(&self) -> bool {
        self.is_malformed() && self.has_digit()
    }

    pub fn has_digit(&self) -> bool {
        self.text.contains(|c: char| c.is_ascii_digit())
    }

    /// Whether it has a point with a digit after it, even within a word or a formula.
    pub fn has_decimal_point(&self) -> bool {
        has_decimal_point(&self.text)
    }

    pub fn has_pi(&self) -> bool {
        self.text.contains('π') || self.text.to_ascii_lowercase().contains("pi")
    }

    /// The column that it names as a label. A cell can be both a name and a number, as `φ` is.
    pub fn column(&self, dimensions: Dimensions) -> Option<Column> {
        column_for_label(&self.text, dimensions)
    }

    pub fn is_column_name(&self, dimensions: Dimensions) -> bool {
        self.column(dimensions).is_some()
    }

    pub fn not_a_number_error(&self) -> ParseError {
        ParseError::not_a_number(self.line, &self.text)
    }
}

pub fn count_numbers(row: &[Cell]) -> usize {
    row.iter().filter(|cell| cell.is_number()).count()
}

pub fn count_numbers_in_rows(rows: &[Row]) -> usize {
    rows.iter().map(|row| count_numbers(row)).sum()
}

pub fn filled_cells(row: &[Cell]) -> impl Iterator<Item = &Cell> {
    row.iter().filter(|cell| cell.is_filled())
}

pub fn texts(row: &[Cell]) -> Vec<&str> {
    row.iter().map(|cell| cell.text.as_str()).collect()
}

/// Whether the cells count up from 0 or from 1, as a column that numbers the maps does.
pub fn is_numbering(cells: &[&Cell]) -> bool {
    let counts_from = |first: u32| {
        let mut numbered = cells.iter().zip(first..);
        numbered.all(|(cell, index)| cell.value() == Some(f64::from(index)))
    };
    counts_from(0) || counts_from(1)
}
