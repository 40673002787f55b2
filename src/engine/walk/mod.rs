//! The samplers that make one jump after another, for the games that cannot be stamped.
//!
//! - A [`ForwardGame`] has its jump compiled to a program for the `machine`. `setup` makes one,
//!   and `dynamics` has what differs by the kind of game.
//! - `block` runs such a game with hundreds of walkers at once, and step mode with a single one.
//! - `julia` adds what a Julia set needs besides.
//! - `formula` compiles a user's `map` and `allow`, and `survey` finds out what they do.
//! - `sequence` takes its choices from a sequence of letters, and not at random.

mod block;
mod dynamics;
mod formula;
mod forward_game;
pub mod julia;
mod jump_program;
mod machine;
mod obstacles;
mod sequence;
mod setup;
mod step_sampler;
mod step_walker;
mod survey;

pub use block::{Plotter, block_sampler};
pub use forward_game::ForwardGame;
pub use sequence::{
    FormulaWalker, KmerCounts, KmerSampler, SequenceGame, SequenceSampler, advance_choices,
    bits_per_letter,
};
pub use setup::GameSetup;
pub use step_sampler::{MAX_STEP_JUMPS, StepSampler};
pub use step_walker::StepWalker;
