//! When play stops.

use crate::engine::Size;
use crate::paint::{Histogram, ToneCurve};

/// Without a count, the picture is looked at after this many points, and after every doubling of that.
const FIRST_CHECK: u64 = 1 << 22;
/// Some pictures gain rare pixels forever. They stop at this many points a pixel, or fewer if points are slow.
const MOST_PER_PIXEL: u64 = 1 << 11;

#[derive(Clone, Copy)]
pub struct StopCondition {
    last: u64,
    stops_when_steady: bool,
}

impl StopCondition {
    /// `cost` is the play's.
    pub fn new(count: Option<u64>, size: Size, cost: u64) -> Self {
        let most = (size.pixels() * MOST_PER_PIXEL).clamp(1 << 27, 1 << 35) / cost;
        Self {
            last: count.unwrap_or(most.next_multiple_of(FIRST_CHECK)),
            stops_when_steady: count.is_none(),
        }
    }

    /// The most points that will be played.
    pub fn last(self) -> u64 {
        self.last
    }

    /// The next number of points at which to ask [`Self::is_done`].
    pub fn next_check(self, played: u64) -> u64 {
        if self.stops_when_steady {
            (played + 1)
                .next_power_of_two()
                .max(FIRST_CHECK)
                .min(self.last)
        } else {
            self.last
        }
    }

    /// From 0 to 1. A picture that stops when steady usually ends well before its last point, so it starts faster.
    pub fn progress(self, played: u64) -> f64 {
        let part = played as f64 / self.last as f64;
        if self.stops_when_steady {
            part.sqrt()
        } else {
            part
        }
    }

    pub fn is_done(self, played: u64, histogram: &Histogram) -> bool {
        let is_check = self.stops_when_steady && played >= FIRST_CHECK && played.is_power_of_two();
        played >= self.last || (is_check && ToneCurve::is_steady(histogram))
    }
}
