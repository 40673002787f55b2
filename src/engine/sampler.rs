//! The [`Sampler`] trait, which every method of generating a game's points implements.

use std::ops::Range;

use super::sink::PointSink;

/// The work that one call of [`Sampler::advance`] does, in the units of [`Sampler::cost`]. It takes
/// about 1 ms.
pub const WORK_SLICE: i64 = 1 << 20;

/// A [`Sampler::grain`] of a few milliseconds of work, for points of this cost.
pub fn grain_for(cost: u64) -> u64 {
    4 * WORK_SLICE as u64 / cost.next_power_of_two()
}

/// Generates an endless, repeatable sequence of points for a figure, a viewport and a seed.
///
/// The points that land in a row depend neither on which other rows the sink wants, nor on how the
/// work is divided into calls.
pub trait Sampler: Send {
    /// Does one slice of work toward a total of `goal` points, and returns whether that total has
    /// been reached. The goal must not decrease, except after a [`seek`](Self::seek).
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool;

    /// Whether consecutive points land far apart and fill whole areas, so that counting them causes
    /// cache misses.
    fn is_scattered(&self) -> bool {
        false
    }

    /// The grain size: the fewest points that are worth a task of their own. It is a power of two.
    /// `None` if the sampler cannot [`seek`](Self::seek), which is what lets several workers take
    /// different parts of the sequence.
    fn grain(&self) -> Option<u64> {
        None
    }

    /// Moves forward or back in the sequence, to a position at or shortly before `points`.
    fn seek(&mut self, _points: u64) {}

    /// The approximate time for one point, where the fastest games take 1. Call this before the
    /// first `advance`.
    fn cost(&self) -> u64;

    /// Whether it is known that no point can land in the picture.
    fn is_empty(&self) -> bool {
        false
    }

    /// Divides `rows` into at most one band for each worker, from the top. Call this before the
    /// first `advance`.
    ///
    /// The default is one band, since more are faster only if a sampler can skip the points that
    /// miss a band.
    fn bands(&self, rows: Range<u32>, _workers: u32) -> Vec<Range<u32>> {
        vec![rows]
    }
}

/// The sampler for a view that is known to miss the figure.
pub struct MissingSampler;

impl Sampler for MissingSampler {
    fn advance(&mut self, _goal: u64, _sink: &mut dyn PointSink) -> bool {
        true
    }

    fn cost(&self) -> u64 {
        1
    }

    fn is_empty(&self) -> bool {
        true
    }
}

/// A sampler that generates no points, for a picture that is only traced.
pub struct EmptySampler;

impl Sampler for EmptySampler {
    fn advance(&mut self, _goal: u64, _sink: &mut dyn PointSink) -> bool {
        true
    }

    fn cost(&self) -> u64 {
        1
    }

    /// Bands of equal height.
    fn bands(&self, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        let height = rows.end - rows.start;
        let top_of = |band: u32| rows.start + height * band / workers;
        (0..workers)
            .map(|band| top_of(band)..top_of(band + 1))
            .collect()
    }
}
