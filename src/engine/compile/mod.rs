//! All that is known of a game before a view is chosen: its chain, long run, warm-up, bounds and dimension, or else why
//! it is refused.

mod bounds;
mod bounds_3d;
pub mod chain;
pub mod dimension;
pub mod errors;
mod game;
pub mod geometry;
pub mod histories;
pub mod hull;
pub mod overlap;
pub mod overlap_3d;
mod stationary;
mod symmetry;
pub mod system;
pub mod system_3d;
pub mod walkers;
mod warm_up;

pub use game::{CompileOptions, Compiled, compile};
