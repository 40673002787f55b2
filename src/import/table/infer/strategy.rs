//! Decides whether a grid's layout is inferred from its labels, its numbers, or both.

use super::rank::rank;
use super::{from_labels, from_numbers};
use crate::import::affine::Reading;
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, texts};
use crate::import::table::grid::Grid;
use crate::import::table::labels::dimensions_of_labels;
use crate::import::table::layout::Orientation;

/// The likeliest comes first. There are none if the grid's labels or shape do not suit its
/// dimensions.
pub fn infer_readings(grid: &Grid) -> Result<Vec<Reading>, ParseError> {
    match (&grid.header, &grid.row_labels) {
        (Some(header), _) => trust_labels(grid, header, Orientation::MapPerRow),
        (None, Some(labels)) if may_name_maps(labels, grid) => try_labels_and_numbers(grid, labels),
        (None, Some(labels)) => trust_labels(grid, labels, Orientation::MapPerColumn),
        (None, None) => from_numbers::readings(grid),
    }
}

fn trust_labels(
    grid: &Grid,
    labels: &[Cell],
    orientation: Orientation,
) -> Result<Vec<Reading>, ParseError> {
    if dimensions_of_labels(&texts(labels)) != grid.dimensions {
        return Ok(Vec::new());
    }
    from_labels::readings(grid, labels, orientation)
}

/// Rows labeled A, B, C and so on may be maps instead of coefficients, if each is as long as a map.
fn may_name_maps(row_labels: &[Cell], grid: &Grid) -> bool {
    let mut alphabet = b'a'..=b'z';
    let is_next_letter = |label: &Cell| match alphabet.next() {
        Some(letter) => label.text.as_bytes().eq_ignore_ascii_case(&[letter]),
        None => false,
    };
    grid.dimensions.is_map_length(grid.width()) && row_labels.iter().all(is_next_letter)
}

fn try_labels_and_numbers(grid: &Grid, row_labels: &[Cell]) -> Result<Vec<Reading>, ParseError> {
    let mut readings =
        from_labels::readings(grid, row_labels, Orientation::MapPerColumn).unwrap_or_default();
    readings.extend(from_numbers::readings(grid)?);
    readings.retain(|reading| reading.dimensions() == grid.dimensions);
    Ok(rank(readings))
}
