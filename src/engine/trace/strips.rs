//! Divides a picture into strips of rows, which are the units of work for tracing.

use std::ops::Range;

use crate::engine::viewport::Size;

const ROWS_PER_STRIP: u32 = 32;

/// The strips that contain any of these rows.
pub fn strips_covering(rows: Range<u32>) -> Range<u32> {
    rows.start / ROWS_PER_STRIP..rows.end.div_ceil(ROWS_PER_STRIP)
}

/// The rows of a strip, in a picture of this size. The range is empty for a strip below the
/// picture.
pub fn strip_rows(strip: u32, size: Size) -> Range<u32> {
    let top = strip * ROWS_PER_STRIP;
    top..(top + ROWS_PER_STRIP).min(size.height)
}
