//! Finds the rows around a row, for filters that read a pixel's neighbors.

use std::ops::Range;

use crate::engine::{Counts, PointSink};

/// The rows of `counts` that are at most `distance` from `row`.
pub fn rows_within(counts: &Counts, row: u32, distance: u32) -> Range<u32> {
    let available = counts.rows();
    let start = row.saturating_sub(distance).max(available.start);
    let end = (row + distance + 1).min(available.end);
    start..end
}

/// The rows above and below `row`. Where `counts` lacks one, `row` takes its place.
pub fn adjacent_rows(counts: &Counts, row: u32) -> [u32; 2] {
    let rows = rows_within(counts, row, 1);
    [rows.start, rows.end - 1]
}
