//! Decides when a picture has enough points: at a given count, or else when its histogram is
//! steady.

use crate::engine::{INITIAL_POINTS, Size};
use crate::paint::{Histogram, ToneCurve};

/// Without a count, the histogram is checked after this many points, and then at some of the later
/// powers of two.
const FIRST_CHECK: u64 = 1 << 22;
/// Checks are skipped up to this fraction of the points that a picture is expected to need.
const SKIPPED_FRACTION: f64 = 0.5;
/// In a deep view, far more points may land once the plan is refined, and so fewer be needed than
/// was expected. So a check is at most this many times as far on as the one before.
const MAX_CHECK_RATIO: u64 = 32;
/// A picture that has no hits after this fraction of its maximum of points is taken to be empty. At
/// best it would have got a few dots.
const EMPTY_FRACTION: f64 = 1.0 / 16.0;
/// It must also have had some points of the refined plan.
const MIN_EMPTY_POINTS: u64 = 2 * INITIAL_POINTS;
/// Some pictures never become steady, because they keep gaining rare pixels. They stop at this many
/// points per pixel.
const MAX_POINTS_PER_PIXEL: u64 = 1 << 11;
/// Bounds on the total that [`MAX_POINTS_PER_PIXEL`] gives, for very small and very large pictures.
const MIN_POINT_BUDGET: u64 = 1 << 27;
const MAX_POINT_BUDGET: u64 = 1 << 35;

#[derive(Clone, Copy)]
pub struct StopCondition {
    max_points: u64,
    stops_when_steady: bool,
}

impl StopCondition {
    /// `cost` is the relative time that a point takes. Without a `count`, slower games get fewer
    /// points.
    pub fn new(count: Option<u64>, size: Size, cost: u64) -> Self {
        let budget =
            (size.pixel_count() * MAX_POINTS_PER_PIXEL).clamp(MIN_POINT_BUDGET, MAX_POINT_BUDGET);
        let default_max = (budget / cost).next_multiple_of(FIRST_CHECK);
        Self {
            max_points: count.unwrap_or(default_max),
            stops_when_steady: count.is_none(),
        }
    }

    pub fn max_points(self) -> u64 {
        self.max_points
    }

    /// The number of points at which to call [`Self::next_check`] first.
    pub fn first_check(self) -> u64 {
        if self.stops_when_steady {
            FIRST_CHECK
        } else {
            self.max_points
        }
    }

    /// Checks a picture of `played` points. Returns the number at which to check it again, or
    /// `None` if it is done.
    pub fn next_check(self, played: u64, histogram: &Histogram) -> Option<u64> {
        if played >= self.max_points || ToneCurve::has_converged(histogram) {
            return None;
        }
        if histogram.lit_pixels() == 0.0 {
            let patience = (EMPTY_FRACTION * self.max_points as f64) as u64;
            let is_empty = played >= patience.max(MIN_EMPTY_POINTS);
            return (!is_empty).then_some(self.max_points.min(2 * played));
        }

        // The variance falls in inverse proportion to the number of points.
        let expected_points = played as f64 * ToneCurve::relative_variance(histogram);
        let skipped_points = (SKIPPED_FRACTION * expected_points) as u64;
        let next_check = skipped_points.clamp(2 * played, MAX_CHECK_RATIO * played);
        Some(next_check.next_power_of_two().min(self.max_points))
    }

    /// An estimate for a progress bar, from 0 to 1.
    pub fn progress(self, played: u64) -> f64 {
        if played >= self.max_points {
            return 1.0;
        }
        let fraction = played as f64 / self.max_points as f64;
        if self.stops_when_steady {
            // Most pictures are steady well before the maximum, so the bar moves faster at first.
            fraction.sqrt()
        } else {
            fraction
        }
    }
}
