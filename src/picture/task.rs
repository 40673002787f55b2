//! The unit of work that a scheduler hands to a worker.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    /// The rows of the band to work on. It need not be the worker's own band.
    pub rows: Range<u32>,
    pub kind: TaskKind,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TaskKind {
    /// Play the points with these indices in the sampler's sequence.
    Play(Range<u64>),
    /// Trace the strip of rows with this index.
    Trace(u32),
}
