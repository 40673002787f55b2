//! The samplers that make one jump after another, for the games that cannot be stamped.
//!
//! - Obstacles and step mode both run a [`ForwardGame`]: with many walkers at once, and with a
//!   single one.
//! - `julia` samples Julia sets.
//! - `sequence` takes its choices from a sequence of letters, and not at random.

mod cutout;
mod forward_game;
pub mod julia;
mod maps;
mod obstacle_sampler;
mod obstacles;
mod proposal;
mod sequence;
mod step_sampler;
mod step_walker;
mod walker_batch;

pub use forward_game::ForwardGame;
pub use obstacle_sampler::ObstacleSampler;
pub use obstacles::CompiledObstacles;
pub use sequence::{
    KmerCounts, KmerSampler, SequenceGame, SequenceSampler, advance_choices, bits_per_letter,
};
pub use step_sampler::{MAX_STEP_JUMPS, StepSampler};
pub use step_walker::StepWalker;
