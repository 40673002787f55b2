//! The size and shape of dots. While a picture has few hits, single pixels would be hard to see, so
//! each hit is drawn as an anti-aliased disc.

use super::blend::FULL_WEIGHT;
use super::histogram::Histogram;
use crate::engine::Size;

/// The largest radius is the picture's shorter side divided by this, but at least one pixel.
const SIDE_PER_RADIUS: f64 = 300.0;

/// Dots have about their largest radius up to this many points, and then shrink as the fourth root.
const FULL_SIZE_POINTS: f64 = 400.0;

/// The radius falls to zero at this many points.
const VANISHING_POINTS: f64 = 1e6;

/// A dot of this radius or less is no better than a single pixel.
const MIN_RADIUS: f64 = 0.6;

/// The radius, in pixels, that suits a picture of this many points.
pub fn dot_radius(points: f64, size: Size) -> f64 {
    let crowding_factor = (FULL_SIZE_POINTS / points).min(1.0).sqrt().sqrt();
    max_radius(size) * crowding_factor * (1.0 - points / VANISHING_POINTS)
}

/// How many pixels the largest dot extends beyond its center pixel.
pub fn max_reach(size: Size) -> u32 {
    reach(max_radius(size))
}

fn max_radius(size: Size) -> f64 {
    (size.shorter_side() / SIDE_PER_RADIUS).max(1.0)
}

fn reach(radius: f64) -> u32 {
    (radius + 0.5) as u32
}

/// The shape of all dots in a picture.
pub struct Dot {
    /// How many pixels the dot extends beyond its center pixel.
    pub reach: u32,
    /// How much of each pixel the dot covers, from 0 to [`FULL_WEIGHT`]. The dot is symmetric, so
    /// this holds only its center row and those below, each `2 * reach + 1` pixels long.
    coverage: Vec<u32>,
}

impl Dot {
    /// Returns `None` if the picture has enough hits to be drawn pixel by pixel.
    pub fn for_picture(histogram: &Histogram, size: Size) -> Option<Self> {
        // A figure of a few isolated points needs dots however often they are hit.
        let lit_pixels = histogram.lit_pixels();
        let max_points = lit_pixels * lit_pixels / 4.0;
        let points = histogram.total_hits().min(max_points).max(1.0);

        let radius = dot_radius(points, size);
        if radius > MIN_RADIUS {
            Some(Self::with_radius(radius))
        } else {
            None
        }
    }

    fn with_radius(radius: f64) -> Self {
        let reach = reach(radius);
        let max_offset = reach as i32;

        let mut coverage = Vec::new();
        for y in 0..=max_offset {
            for x in -max_offset..=max_offset {
                let distance = f64::from(x * x + y * y).sqrt();
                let fraction = (radius + 0.5 - distance).clamp(0.0, 1.0);
                coverage.push((fraction * f64::from(FULL_WEIGHT)) as u32);
            }
        }
        Self { reach, coverage }
    }

    /// Yields `(x, coverage)` along the row that is `row_distance` above or below the dot's center,
    /// clipped to a picture of this width.
    pub fn row(
        &self,
        center_x: usize,
        row_distance: u32,
        width: usize,
    ) -> impl Iterator<Item = (usize, u32)> {
        let reach = self.reach as usize;
        let columns = center_x.saturating_sub(reach)..(center_x + reach + 1).min(width);

        let row_start = row_distance as usize * (2 * reach + 1);
        let clipped_on_left = reach.saturating_sub(center_x);
        columns.zip(self.coverage[row_start + clipped_on_left..].iter().copied())
    }
}
