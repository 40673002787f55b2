//! Splits a picture that is too large for memory into windows of rows, which are rendered one after
//! another.

use std::ops::Range;

use super::scene::Scene;
use super::stop_condition::StopCondition;
use crate::model::Link;

/// The limit for a window's counts and pixels together. A browser holds more than twice this,
/// because it is slow to free the previous window.
const MAX_WINDOW_BYTES: u64 = 120_000_000;
const RGBA_BYTES: u64 = 4;

pub struct Poster {
    /// The rows of each window, from the top.
    pub windows: Vec<Range<u32>>,
    /// How many points to play in every window. `None` only for a single window, which stops when
    /// it is steady.
    pub count: Option<u64>,
}

impl Poster {
    pub fn new(link: &Link, scene: &Scene) -> Self {
        let size = scene.viewport.size;
        let bytes = size.pixel_count() * (scene.planes.bytes_per_pixel() + RGBA_BYTES);
        let window_count = bytes.div_ceil(MAX_WINDOW_BYTES) as u32;
        let top_of = |window: u32| window * size.height / window_count;
        let windows = (0..window_count)
            .map(|window| top_of(window)..top_of(window + 1))
            .collect();

        let sampler = scene.sampler();
        let mut count = link.still_count().or(scene.default_count(&*sampler));
        if count.is_none() && window_count > 1 {
            // One window cannot tell when the whole picture is steady, so all play the maximum.
            let cost = scene.cost(&*sampler);
            count = Some(StopCondition::new(None, size, cost).max_points());
        }
        Self { windows, count }
    }
}
