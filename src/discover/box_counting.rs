//! The box-counting dimension: how fast the number of boxes that touch a figure grows as the boxes
//! shrink. At level `k`, the picture is divided into square boxes with a side of 2^k pixels.

use std::ops::RangeInclusive;

use crate::math::Point;

/// The line is fitted to boxes of 2 to 16 pixels. Single pixels may not all have been hit yet.
/// Larger boxes are too few, and mostly overhang the edge of the figure.
const FITTED_LEVELS: RangeInclusive<usize> = 1..=4;

/// The last level has this many boxes along each side.
const MIN_GRID_SIDE: usize = 4;

/// For each level, the number of boxes that contain a hit. `counts` is a square picture whose side
/// is a power of two.
pub fn count_lit_boxes(counts: &[u32]) -> Vec<f64> {
    let mut grid: Vec<bool> = counts.iter().map(|&count| count > 0).collect();
    let mut side = counts.len().isqrt();

    let mut totals = Vec::new();
    while side >= MIN_GRID_SIDE {
        totals.push(grid.iter().filter(|&&is_lit| is_lit).count() as f64);
        grid = downsample(&grid, side);
        side /= 2;
    }
    totals
}

/// Merges each 2 × 2 block of a square grid into one box, which is lit if any of the four is.
fn downsample(grid: &[bool], side: usize) -> Vec<bool> {
    let half = side / 2;
    let mut merged = Vec::with_capacity(half * half);
    for row in 0..half {
        for column in 0..half {
            let top = 2 * row * side + 2 * column;
            let bottom = top + side;
            merged.push(grid[top] | grid[top + 1] | grid[bottom] | grid[bottom + 1]);
        }
    }
    merged
}

/// A line through the points (level, log₂ of the lit boxes).
pub struct LineFit {
    /// The line's slope, negated.
    pub dimension: f64,
    /// The line's value at level 0.
    pub intercept: f64,
}

/// Fits a line by least squares.
pub fn fit(lit_boxes: &[f64]) -> LineFit {
    let points: Vec<Point> = FITTED_LEVELS
        .map(|level| Point::new(level as f64, libm::log2(lit_boxes[level].max(1.0))))
        .collect();
    let mean_x = mean(&points, |point| point.x);
    let mean_y = mean(&points, |point| point.y);
    let covariance = mean(&points, |point| (point.x - mean_x) * (point.y - mean_y));
    let variance = mean(&points, |point| (point.x - mean_x) * (point.x - mean_x));
    let slope = covariance / variance;

    LineFit {
        // `-slope` would give −0 for a level line.
        dimension: 0.0 - slope,
        intercept: mean_y - slope * mean_x,
    }
}

fn mean(points: &[Point], value: impl Fn(&Point) -> f64) -> f64 {
    points.iter().map(value).sum::<f64>() / points.len() as f64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pascals_triangle_modulo_two_has_the_dimension_log2_of_3() {
        const SIDE: u32 = 256;
        let is_odd = |row: u32, column: u32| row & column == 0;
        let counts: Vec<u32> = (0..SIDE * SIDE)
            .map(|index| u32::from(is_odd(index / SIDE, index % SIDE)))
            .collect();

        let boxes = count_lit_boxes(&counts);
        assert_eq!(boxes, [6561.0, 2187.0, 729.0, 243.0, 81.0, 27.0, 9.0]);

        let dimension = fit(&boxes).dimension;
        assert!((dimension - 3f64.log2()).abs() < 1e-12);
    }
}
