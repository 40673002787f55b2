//! While a picture has few points, each is drawn as a round dot that can be seen.

use super::histogram::Histogram;
use crate::engine::Size;

fn largest_radius(size: Size) -> f64 {
    (size.shorter() / 300.0).max(1.0)
}

/// How many rows beyond its own a band must count, to paint the dots that reach in from there.
pub fn halo(size: Size) -> u32 {
    (largest_radius(size) + 0.5) as u32
}

/// The dots' radius in pixels, or `None` once each landing is just its pixel.
pub fn radius(histogram: &Histogram, size: Size) -> Option<f64> {
    // A figure of a few isolated points needs dots however often they are hit.
    let points = histogram
        .total_count()
        .min(histogram.lit_pixels() * histogram.lit_pixels() / 4.0)
        .max(1.0);
    Some(dot_radius(points, size)).filter(|&radius| radius > 0.6)
}

/// The radius in pixels that suits this many points. It falls to nothing at a million.
pub fn dot_radius(points: f64, size: Size) -> f64 {
    largest_radius(size) * (400.0 / points).min(1.0).sqrt().sqrt() * (1.0 - points / 1e6)
}

/// How much of each pixel of a square a dot covers, from 0 to 256.
pub struct Dot {
    pub reach: usize,
    cover: Vec<u16>,
}

impl Dot {
    pub fn new(radius: f64) -> Self {
        let reach = (radius + 0.5) as i32;
        let cover = |x: i32, y: i32| {
            ((radius + 0.5 - f64::from(x * x + y * y).sqrt()).clamp(0.0, 1.0) * 256.0) as u16
        };
        let cover = (-reach..=reach)
            .flat_map(|y| (-reach..=reach).map(move |x| cover(x, y)))
            .collect();
        Self {
            reach: reach as usize,
            cover,
        }
    }

    /// The row this far above or below the center.
    pub fn row(&self, distance: usize) -> &[u16] {
        let side = 2 * self.reach + 1;
        &self.cover[(self.reach + distance) * side..][..side]
    }
}
