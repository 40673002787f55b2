//! What a painter must know about the whole picture.

use super::histogram::Histogram;
use crate::engine::Size;

/// Every band of a picture is painted with the same statistics, so that no seams show.
#[derive(Clone, Copy)]
pub struct PictureStats<'a> {
    pub histogram: &'a Histogram,
    pub size: Size,
    /// The fraction of the samples that were recorded in the coverage masks.
    pub coverage_fraction: f64,
    /// How far a 3D figure extends in front of and behind its center, in pixels.
    pub depth_radius: f64,
    /// Whether this is a rough 3D surface, drawn quickly while the camera moves.
    pub is_draft: bool,
}
