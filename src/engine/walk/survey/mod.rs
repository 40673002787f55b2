//! A trial play of a game that has formulas, or whose maps have poles.
//!
//! Nothing can be proved about an arbitrary formula, so what `compile` works out for affine games is
//! measured here: how long the warm-up is, where the figure lies, and whether there is one at all.
//! The seeds are fixed, so a link always gets the same answer.

mod contraction;
mod failure;
mod fit;
mod trial;
mod verdict;

pub use verdict::survey;
