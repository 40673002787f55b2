//! Compiles a game of Möbius maps.
//!
//! As for affine maps, the figure is a union of pieces, one for each sequence of last jumps. A Möbius
//! map sends discs to discs, so a piece is bounded by the images of the discs of a `cover`.
//! `population` plays the game, and `landmarks` finds the points that play would never reach.

mod build;
mod cover;
mod extent;
mod landmarks;
mod population;
mod system;

pub use population::Population;
pub use system::{MobiusSystem, Piece};
