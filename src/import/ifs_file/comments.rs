//! Splits a line of an `.ifs` file from its comment, which starts at a `;`.

use super::fractint::{parse_number, words};
use crate::import::affine::COEFFICIENTS_2D;

pub struct SplitLine<'a> {
    pub code: &'a str,
    pub comment: &'a str,
}

impl<'a> SplitLine<'a> {
    /// Splits at the first `;`, as Fractint does.
    pub fn at_semicolon(line: &'a str) -> Self {
        let (code, comment) = line.split_once(';').unwrap_or((line, ""));
        Self { code, comment }
    }

    /// Splits at the first `;`, unless semicolons delimit a row of a pasted table, as in
    /// `0,5;0;0;0,5;1;0`.
    pub fn unless_table_row(line: &'a str) -> Self {
        let split = Self::at_semicolon(line);
        if split.is_table_row() {
            Self {
                code: line,
                comment: "",
            }
        } else {
            split
        }
    }

    /// Whether there is a map on each side of the `;`. The second was probably not meant as a
    /// comment.
    pub fn has_map_in_comment(&self) -> bool {
        starts_with_map(self.comment) && starts_with_map(self.code_after_brace())
    }

    fn is_table_row(&self) -> bool {
        let is_cell = |text: &str| text.split_whitespace().count() == 1;
        let first_cell = self.code_after_brace();
        // A decimal comma makes two words of one number.
        let is_single_value = is_cell(first_cell) && words(first_cell).count() <= 2;
        let later_cells = self.comment.split(';').filter(|text| is_cell(text));
        is_single_value && !first_cell.contains('}') && later_cells.count() >= 2
    }

    /// The code after the last `{`, or all of it if there is none.
    fn code_after_brace(&self) -> &'a str {
        self.code.rsplit('{').next().unwrap_or(self.code)
    }
}

fn starts_with_map(text: &str) -> bool {
    let leading_numbers = words(text).map_while(parse_number);
    leading_numbers.take(COEFFICIENTS_2D).count() == COEFFICIENTS_2D
}
