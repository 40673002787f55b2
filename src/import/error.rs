//! The internal error of the table and `.ifs` readers. Each reader words it as a public error in
//! its own way.

use crate::model::excerpt;

#[derive(Clone, Debug)]
pub struct ParseError {
    /// Counted from 1. `None` if no single line is at fault.
    pub line: Option<usize>,
    /// A clause, with no initial capital and no full stop.
    pub reason: String,
}

impl ParseError {
    pub fn new(reason: impl Into<String>) -> Self {
        Self {
            line: None,
            reason: reason.into(),
        }
    }

    pub fn at_line(line: usize, reason: impl Into<String>) -> Self {
        Self {
            line: Some(line),
            reason: reason.into(),
        }
    }

    pub fn not_a_number(line: usize, text: &str) -> Self {
        Self::at_line(line, format!("“{}” is not a number", excerpt(text)))
    }
}
