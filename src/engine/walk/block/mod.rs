//! Runs a [`ForwardGame`](super::ForwardGame) with a block of walkers, which move in lockstep.
//!
//! In a round, every walker gets a choice from the `chooser`, the machine runs
//! the game's program, and `walkers` keeps the jumps that were not blocked. A `batch` holds the
//! points of several rounds, and a `plotter` takes them to the picture.

mod alias_chooser;
mod batch;
mod chooser;
mod deck;
mod packed_transition;
mod plotter;
mod precision;
mod restarts;
mod rule_deck;
mod sampler;
mod size;
mod uniforms;
mod walkers;

pub(super) use batch::SLOT_COUNT;
pub use plotter::{Plotter, PointPlotter};
pub use sampler::block_sampler;
pub(super) use size::WALKER_COUNT;
pub(super) use walkers::Walkers;
