//! Detects the syntax of a table, and splits it accordingly.

use super::raw_table::RawTable;
use super::{delimited, source_code, whitespace};
use crate::import::affine::{COEFFICIENTS_2D, Dimensions};
use crate::import::error::ParseError;
use crate::import::table::cell::count_numbers_in_rows;

/// Tries source code, then delimited text, and falls back on white space. `text` has no comments.
pub fn split_rows(
    text: &str,
    first_line: usize,
    dimensions: Dimensions,
) -> Result<RawTable, ParseError> {
    if let Some(table) = source_code::split_table(text, first_line, dimensions)? {
        return Ok(table);
    }

    // Splitting at white space finds nearly every number. A delimiter that finds under a third as
    // many is not the table's.
    let spaced_rows = whitespace::split_rows(text, first_line);
    let min_numbers = (count_numbers_in_rows(&spaced_rows) / 3).max(COEFFICIENTS_2D);
    match delimited::split_rows(text, first_line, min_numbers) {
        Some(rows) => Ok(RawTable::aligned(rows)),
        None => Ok(RawTable::unaligned(spaced_rows)),
    }
}
