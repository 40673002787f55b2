//! The unit of work that a scheduler hands to a worker.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    /// The band (one worker's range of rows) to work on. It need not be this worker's own.
    pub rows: Range<u32>,
    pub kind: TaskKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TaskKind {
    /// Generate and count the points with these indices in the sampler's sequence.
    Play(Range<u64>),
    /// Render the strip of rows with this index deterministically, without sampling.
    Trace(u32),
}
