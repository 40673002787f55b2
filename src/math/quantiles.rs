//! Rectangles that hold most of a set of points.

use super::{Point, Rect};

/// The sorted coordinates of some points.
pub struct Quantiles {
    xs: Vec<f64>,
    ys: Vec<f64>,
}

impl Quantiles {
    /// There must be at least one point.
    pub fn new(points: &[Point]) -> Self {
        let [xs, ys] = [|p: &Point| p.x, |p: &Point| p.y].map(|coordinate| {
            let mut sorted: Vec<f64> = points.iter().map(coordinate).collect();
            sorted.sort_unstable_by(f64::total_cmp);
            sorted
        });
        Self { xs, ys }
    }

    /// The rectangle that leaves out this fraction of the points on each of its sides.
    pub fn trimmed(&self, fraction: f64) -> Rect {
        let first = (fraction * self.xs.len() as f64) as usize;
        let last = self.xs.len() - 1 - first;
        Rect {
            min: Point::new(self.xs[first], self.ys[first]),
            max: Point::new(self.xs[last], self.ys[last]),
        }
    }
}
