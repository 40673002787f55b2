//! The size of a block.

use crate::engine::walk::machine::LANE_COUNT;

/// The number of vectors in a register. It is enough to make the interpreter's overhead small, and
/// lets a program's registers fit in the L1 cache.
pub const VECTORS: usize = 64;

pub const WALKER_COUNT: usize = VECTORS * LANE_COUNT;
