//! Divides a sampler's sequence of points into segments, each with a seed of its own and, in a
//! sweep, its own ratio.
//!
//! A segment does not depend on those before it, so a sampler can seek to the start of any one.

use super::random::{GOLDEN_GAMMA, SEGMENTS_STREAM, hash};

/// Segments grow, which spreads the cost of starting one, while a picture always averages many of
/// them. All three numbers are powers of two, so each segment starts at a multiple of its length.
#[derive(Clone, Copy)]
pub struct SegmentLengths {
    /// It applies even if it is more than `max`.
    pub min: u64,
    pub max: u64,
    /// While they grow, this many segments double the number of points.
    pub per_doubling: u64,
}

/// The random parameters of one segment.
pub struct SegmentParameters {
    pub seed: u64,
    /// Its position in the sweep, from 0 to 1.
    pub phase: f64,
}

impl SegmentParameters {
    /// For trials, whose results must not depend on luck.
    pub const FIXED: Self = Self {
        seed: 0,
        phase: 0.0,
    };
}

/// A cursor over the segments.
pub struct Segments {
    /// The index of the current segment's first point.
    pub start: u64,
    /// The index of the next segment's first point.
    pub end: u64,
    /// The current phase, as a fraction of 2^64. It follows the golden-ratio low-discrepancy
    /// sequence, so any run of consecutive segments covers the sweep evenly.
    phase: u64,
    initial_phase: u64,
    lengths: SegmentLengths,
}

impl Segments {
    /// A cursor before the first segment.
    pub fn new(seed: u64, lengths: SegmentLengths) -> Self {
        let initial_phase = hash(seed, SEGMENTS_STREAM);
        Self {
            start: 0,
            end: 0,
            phase: initial_phase,
            initial_phase,
            lengths,
        }
    }

    /// Moves on to the next segment.
    pub fn begin_next(&mut self) -> SegmentParameters {
        self.start = self.end;
        self.end += self.next_len();
        self.phase = self.phase.wrapping_add(GOLDEN_GAMMA);
        SegmentParameters {
            seed: hash(self.phase, 0),
            phase: self.phase as f64 / u64::MAX as f64,
        }
    }

    /// Seeks from a sampler's `position` toward the point at index `target`, and returns the
    /// sampler's new position.
    ///
    /// Nothing changes if `target` lies ahead in the current segment. Otherwise the cursor stops
    /// just before the segment that contains it.
    pub fn seek(&mut self, position: u64, target: u64) -> u64 {
        if (position..=self.end).contains(&target) {
            return position;
        }
        if target < self.end {
            self.end = 0;
            self.phase = self.initial_phase;
        }
        while self.end + self.next_len() <= target {
            self.begin_next();
        }
        self.start = self.end;
        self.end
    }

    fn next_len(&self) -> u64 {
        let lengths = self.lengths;
        let unrounded = (self.end / lengths.per_doubling).min(lengths.max);
        1 << unrounded.max(lengths.min).ilog2()
    }
}
