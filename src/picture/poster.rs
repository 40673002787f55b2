//! A picture that is too large to hold is made in windows of rows, one after another.

use std::ops::Range;

use super::{Scene, StopCondition};
use crate::model::Link;

/// For a window's counts and its pixels together. A browser holds more than twice this, being slow to free the last.
const WINDOW_BYTES: u64 = 120_000_000;

pub struct Poster {
    pub windows: Vec<Range<u32>>,
    /// For every window. `None` only if there is one, which then stops when it is steady.
    pub count: Option<u64>,
}

impl Poster {
    pub fn new(link: &Link, scene: &Scene) -> Self {
        let size = scene.viewport.size;
        let bytes_per_pixel = scene.planes.bytes_per_pixel() + 4;
        let parts = (size.pixels() * bytes_per_pixel).div_ceil(WINDOW_BYTES) as u32;
        let windows = (0..parts)
            .map(|part| part * size.height / parts..(part + 1) * size.height / parts)
            .collect();
        // No one window can tell when the whole is steady.
        let fixed = || StopCondition::new(None, size, scene.cost(&*scene.sampler())).last();
        Self {
            windows,
            count: link
                .still_count()
                .or(scene.default_count())
                .or_else(|| (parts > 1).then(fixed)),
        }
    }
}
