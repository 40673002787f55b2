//! A transition of the Markov chain in one lane: its choice in the low half, and the state that it
//! leads to in the high half.
//!
//! A walker's state is kept as the transition that led to it. The machine ignores the high half of
//! a choice, so neither has to be unpacked for it.

use super::size::VECTORS;
use crate::engine::walk::machine::LANE_COUNT;

pub const STATE_SHIFT: u32 = u16::BITS;

/// One for each walker.
pub type PackedTransitions = [[u32; LANE_COUNT]; VECTORS];

pub fn pack(choice: u32, state: u32) -> u32 {
    (state << STATE_SHIFT) | choice
}
