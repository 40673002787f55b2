//! Finds the pixels that a Julia set touches, from an estimate of each pixel's distance to it.
//!
//! Most of a picture is far from the set. So the corners of square blocks are estimated first, and
//! a block is skipped if all four are far away and on the same side of the set.

use std::ops::Range;

use super::julia_distance::{DistanceEstimator, Estimate};
use crate::engine::viewport::Viewport;
use crate::math::Point;

/// The side of a block, in pixels.
const BLOCK_SIZE: usize = 8;

/// Returns the strength of each pixel of a strip, row by row, for the Julia set of z² + c.
/// `rotation` is that of the figure, as a unit complex number.
pub fn julia(c: Point, rotation: Point, viewport: Viewport, rows: Range<u32>) -> Vec<u8> {
    let width = viewport.size.width as usize;
    let height = rows.len();
    let mut grid = EstimateGrid::new(c, rotation, viewport, rows);

    let block_edges = |len: usize| (0..=len.div_ceil(BLOCK_SIZE)).map(|index| index * BLOCK_SIZE);
    let corners: Vec<Vec<Estimate>> = block_edges(height)
        .map(|y| block_edges(width).map(|x| grid.compute(x, y)).collect())
        .collect();

    let mut strengths = vec![0; width * height];
    for (block_row, top) in (0..height).step_by(BLOCK_SIZE).enumerate() {
        let upper = &corners[block_row];
        let lower = &corners[block_row + 1];
        for (i, left) in (0..width).step_by(BLOCK_SIZE).enumerate() {
            if is_block_empty([upper[i], upper[i + 1], lower[i], lower[i + 1]]) {
                continue;
            }
            for row in top..(top + BLOCK_SIZE).min(height) {
                for column in left..(left + BLOCK_SIZE).min(width) {
                    strengths[row * width + column] = strength(grid.pixel_distance(column, row));
                }
            }
        }
    }
    strengths
}

/// Whether a block's corners are all far from the set, and on the same side of it.
fn is_block_empty(corners: [Estimate; 4]) -> bool {
    /// In pixels. It is a little more than a block's diagonal.
    const FAR: f64 = 14.0;
    /// The exterior estimate is trusted up to this multiple of the estimate from expansion.
    const MAX_RATIO: f64 = 8.0;

    corners.iter().all(|corner| {
        let distance = corner.distance.min(MAX_RATIO * corner.expansion_distance);
        distance > FAR && corner.escapes == corners[0].escapes
    })
}

/// The strength of a pixel whose center is this many pixels from the set.
fn strength(distance: f64) -> u8 {
    /// The strength fades to 0 between these distances, to allow for the error of the estimate.
    const TOUCHING: f64 = 0.5;
    const FADED_OUT: f64 = 0.9;
    /// A pixel that just touches the set has this strength. Nearer ones are stronger, since a
    /// constant strength would show no detail in a dense set.
    const BASE_STRENGTH: f64 = 100.0;
    /// The nearness at which the strength is halfway from the base to the maximum.
    const HALF_NEARNESS: f64 = 4.0;

    let fade = ((FADED_OUT - distance) / (FADED_OUT - TOUCHING)).clamp(0.0, 1.0);
    let nearness = if distance < TOUCHING {
        libm::log(TOUCHING / distance)
    } else {
        0.0
    };
    let boost = 1.0 - HALF_NEARNESS / (HALF_NEARNESS + nearness);
    (fade * (BASE_STRENGTH + (255.0 - BASE_STRENGTH) * boost)) as u8
}

/// Lazily computed estimates for the pixels of a strip, and for a border of one pixel around it.
/// The strip's pixel (column, row) is at (x, y) = (column + 1, row + 1).
struct EstimateGrid {
    estimator: DistanceEstimator,
    inverse_rotation: Point,
    viewport: Viewport,
    /// The strip's first row in the picture.
    top: u32,
    /// The width of the grid, with its border.
    stride: usize,
    cache: Vec<Option<Estimate>>,
}

impl EstimateGrid {
    fn new(c: Point, rotation: Point, viewport: Viewport, rows: Range<u32>) -> Self {
        let stride = viewport.size.width as usize + 2;
        Self {
            estimator: DistanceEstimator::new(c, 1.0 / viewport.pixels_per_unit()),
            inverse_rotation: rotation.conjugate(),
            viewport,
            top: rows.start,
            stride,
            cache: vec![None; stride * (rows.len() + 2)],
        }
    }

    /// The distance from the center of one of the strip's pixels to the set, in pixels.
    fn pixel_distance(&mut self, column: usize, row: usize) -> f64 {
        /// The range of the distance to the set, given that it passes between two pixels.
        const MIN_CROSSING: f64 = 0.1;
        const MAX_CROSSING: f64 = 0.6;

        let x = column + 1;
        let y = row + 1;
        let estimate = self.cached(x, y);
        if estimate.escapes {
            return estimate.distance;
        }

        // From inside, the estimate misses cusps and the edges of Siegel discs, where there is
        // little expansion. But if a neighbor escapes, the set passes between the two.
        let mut distance = estimate.distance;
        for (x, y) in [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)] {
            let neighbor = self.cached(x, y);
            if neighbor.escapes {
                let crossing = (1.0 - neighbor.distance).clamp(MIN_CROSSING, MAX_CROSSING);
                distance = distance.min(crossing);
            }
        }
        distance
    }

    fn cached(&mut self, x: usize, y: usize) -> Estimate {
        let index = y * self.stride + x;
        match self.cache[index] {
            Some(estimate) => estimate,
            None => {
                let estimate = self.compute(x, y);
                self.cache[index] = Some(estimate);
                estimate
            }
        }
    }

    /// The estimate at the center of a cell, which may be outside the grid.
    fn compute(&self, x: usize, y: usize) -> Estimate {
        let pixel = Point::new(x as f64 - 0.5, f64::from(self.top) + y as f64 - 0.5);
        let world = self.viewport.to_world(pixel);
        self.estimator
            .estimate(world.complex_mul(self.inverse_rotation))
    }
}
