//! Detects the syntax of a table, and splits it accordingly.

use super::comments::strip_comments;
use super::raw_table::RawTable;
use super::tuples::expand_tuples;
use super::{delimited, sized_arrays, whitespace};
use crate::import::affine::COEFFICIENTS_2D;
use crate::import::table::cell::count_numbers_in_rows;

/// Tries delimited text, and falls back on white space.
pub fn split_rows(text: &str, first_line: usize) -> RawTable {
    let text = strip_comments(text);
    let spaced_rows = whitespace::split_rows(&text, first_line);
    if let Some(table) = sized_arrays::tabulate(&spaced_rows) {
        return table;
    }

    // Splitting at white space finds nearly every number. A delimiter that finds under a third as
    // many is not the table's.
    let min_numbers = (count_numbers_in_rows(&spaced_rows) / 3).max(COEFFICIENTS_2D);
    match delimited::split_rows(&text, first_line, min_numbers) {
        Some(rows) => RawTable::aligned(rows),
        None => RawTable::unaligned(expand_tuples(spaced_rows)),
    }
}
