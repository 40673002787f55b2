//! What every way to play has in common.

use std::ops::Range;

use super::sink::PointSink;

/// One call of [`Sampler::advance`] does about this many of the fastest points' worth of work: a millisecond or so.
pub const WORK_SLICE: i64 = 1 << 20;

/// One endless, repeatable sequence of landings, for a figure, a viewport and a seed.
///
/// What lands in a row depends on neither the other rows that are wanted nor the pauses on the way.
pub trait Sampler: Send {
    /// Plays a slice toward `goal` points in all, and says whether it got there. The goal must never fall.
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool;

    /// Whether its points come in no order of place, and fill areas.
    fn is_scattered(&self) -> bool {
        false
    }

    /// Whether a worker can begin in the middle, so that several can share the play by time.
    fn can_seek(&self) -> bool {
        false
    }

    /// Goes, forward or back, to a place at or shortly before this many points, from which it can advance.
    fn seek(&mut self, _points: u64) {}

    /// Roughly how many times as long a point takes as in the fastest games. Ask before playing.
    fn cost(&self) -> u64;

    /// Whether it is known that no point can land in the picture.
    fn is_empty(&self) -> bool {
        false
    }

    /// Parts some rows among up to this many workers, from the top. Ask before playing.
    /// That pays only where it is known beforehand where a point will land.
    fn bands(&self, rows: Range<u32>, _workers: u32) -> Vec<Range<u32>> {
        vec![rows]
    }
}

/// No point is played at all.
pub struct EmptySampler;

impl Sampler for EmptySampler {
    fn advance(&mut self, _goal: u64, _landings: &mut dyn PointSink) -> bool {
        true
    }

    fn cost(&self) -> u64 {
        1
    }

    fn bands(&self, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        let edge = |band: u32| rows.start + (rows.end - rows.start) * band / workers;
        (0..workers)
            .map(|band| edge(band)..edge(band + 1))
            .collect()
    }
}
