//! A picture that is too large to hold is made in windows of rows, one after another.

use std::ops::Range;

use super::{Scene, Schedule};
use crate::game::link::Link;
use crate::game::look::ColorMode;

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
        let bytes_per_pixel = if link.look.color == ColorMode::Vertex { 16 } else { 8 };
        let parts = (size.pixels() * bytes_per_pixel).div_ceil(WINDOW_BYTES) as u32;
        let windows = (0..parts).map(|part| part * size.height / parts..(part + 1) * size.height / parts).collect();
        // No one window can tell when the whole is steady. Each is played twice, so they get half of the most.
        let fixed = || Schedule::new(None, size, scene.play().cost()).last() / 2;
        Self { windows, count: link.still_count().or_else(|| (parts > 1).then(fixed)) }
    }
}
