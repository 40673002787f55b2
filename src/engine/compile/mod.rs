//! Computes everything about a game that does not depend on the view, or reports why the game has
//! no attractor.
//!
//! A game of affine jumps is a graph-directed iterated function system (IFS): a Markov chain with
//! an affine map on each edge. It is compiled in these steps:
//!
//! 1. `states` and `transitions` turn the rule into a Markov chain.
//! 2. `closed_classes` and `stationary` find its stationary distribution.
//! 3. `chain` reverses it in time, and `quotient` merges states that are rotations of each other.
//! 4. `warm_up` checks that the maps contract on average, and finds points on the attractor.
//! 5. `bounds` and `extent` find where the attractor lies.
//!
//! `game` is the entry point, and the result is a `System`, which `walkers` draws samples from.
//! `dimension`, `overlap` and `self_similarity` analyze a system on demand.

pub mod alias;
mod bounds;
mod bounds_3d;
pub mod chain;
mod closed_classes;
pub mod dimension;
pub mod errors;
mod extent;
mod game;
pub mod geometry;
mod hull;
pub mod hull_3d;
pub mod mobius;
pub mod overlap;
pub mod overlap_3d;
mod quotient;
pub mod self_similarity;
mod states;
mod stationary;
pub mod system;
mod system_2d;
pub mod system_3d;
pub mod transitions;
pub mod walkers;
mod warm_up;

pub use game::{CompileOptions, Compiled, compile};
