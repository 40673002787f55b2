//! Decides when a picture has enough points: at a given count, or else when its histogram is
//! steady.

use crate::engine::Size;
use crate::paint::{Histogram, ToneCurve};

/// Without a count, the histogram is checked after this many points, and again after every
/// doubling.
const FIRST_CHECK: u64 = 1 << 22;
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

    /// The next number of points at which to call [`Self::is_done`].
    pub fn next_check(self, played: u64) -> u64 {
        if !self.stops_when_steady {
            return self.max_points;
        }
        let next_doubling = (played + 1).next_power_of_two().max(FIRST_CHECK);
        next_doubling.min(self.max_points)
    }

    /// An estimate for a progress bar, from 0 to 1.
    pub fn progress(self, played: u64) -> f64 {
        let fraction = played as f64 / self.max_points as f64;
        if self.stops_when_steady {
            // Most pictures are steady well before the maximum, so the bar moves faster at first.
            fraction.sqrt()
        } else {
            fraction
        }
    }

    pub fn is_done(self, played: u64, histogram: &Histogram) -> bool {
        if played >= self.max_points {
            return true;
        }
        let is_at_check = played >= FIRST_CHECK && played.is_power_of_two();
        self.stops_when_steady && is_at_check && ToneCurve::has_converged(histogram)
    }
}
