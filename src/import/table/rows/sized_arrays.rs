//! Reads a file of three arrays that each start with their size, as programming courses use: the
//! odds, the coefficients of the x equations, and those of the y equations.
//!
//! ```text
//! 2      0.4 0.6
//! 2 3    0.5 0 0    0.5 0 1
//! 2 3    0 0.5 0    0 0.5 0
//! ```

use super::raw_table::RawTable;
use crate::import::table::cell::{Cell, Row, count_numbers};
use crate::model::ifs::MAX_MAPS;

/// The coefficients of x and y, and a constant.
const EQUATION_LENGTH: usize = 3;
const LABELS: [&str; 7] = ["a11", "a12", "a13", "a21", "a22", "a23", "p"];

/// Returns `None` unless the numbers are exactly those three arrays. Lines of words are ignored.
pub fn tabulate(rows: &[Row]) -> Option<RawTable> {
    let is_numeric = |row: &&Row| count_numbers(row) == row.len();
    let cells: Row = rows.iter().filter(is_numeric).flatten().cloned().collect();
    let map_count = (1..=MAX_MAPS).find(|&count| starts_with_sizes(&cells, &[count]))?;

    let mut rest = &cells[..];
    let odds = take_array(&mut rest, &[map_count])?;
    let x_rows = take_array(&mut rest, &[map_count, EQUATION_LENGTH])?;
    let y_rows = take_array(&mut rest, &[map_count, EQUATION_LENGTH])?;
    if !rest.is_empty() {
        return None;
    }

    let equations = x_rows
        .chunks(EQUATION_LENGTH)
        .zip(y_rows.chunks(EQUATION_LENGTH));
    let maps = equations.zip(odds.chunks(1));
    let rows = maps.map(|((x, y), odds)| [x, y, odds].concat());
    let labels = LABELS.map(|label| Cell::word(label, cells[0].line));
    Some(RawTable::labeled(labels.to_vec(), rows.collect()))
}

fn starts_with_sizes(cells: &[Cell], sizes: &[usize]) -> bool {
    let value = |index: usize| cells.get(index).and_then(Cell::value);
    (0..sizes.len()).all(|index| value(index) == Some(sizes[index] as f64))
}

/// Removes an array and its sizes from the start of `cells`.
fn take_array<'a>(cells: &mut &'a [Cell], sizes: &[usize]) -> Option<&'a [Cell]> {
    if !starts_with_sizes(cells, sizes) {
        return None;
    }
    let (array, rest) = cells[sizes.len()..].split_at_checked(sizes.iter().product())?;
    *cells = rest;
    Some(array)
}
