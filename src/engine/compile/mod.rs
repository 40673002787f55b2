//! All that is known of a game before a view is chosen: its chain, long run, warm-up, bounds and dimension, or else why
//! it is refused.

pub mod basis;
mod bounds;
mod bounds_in_space;
pub mod chain;
pub mod dimension;
mod game;
pub mod geometry;
pub mod histories;
pub mod hull;
mod long_run;
pub mod overlap;
pub mod overlap_in_space;
pub mod refusals;
pub mod space;
mod symmetry;
pub mod system;
pub mod walkers;
mod warm_up;

pub use game::{Compiled, Setting, compile};
