//! Playing a game: from a [`Figure`] and a [`Viewport`] to [`Counts`]. docs/architecture.md tells the whole story.
//!
//! `compile` finds all that can be known before a view is chosen. `stamp` and `walk` are the two ways to play: they use
//! `compile`, and never each other.
//! `trace` finds the pixels that a figure touches, without playing. `figure` chooses among them, and the other files here
//! are what all of them share.
//!
//! Counts must be the same on every machine, so this module keeps to IEEE arithmetic and `libm`: no fused
//! multiply-add, no platform sine, and nothing that depends on the order of a hash table.

mod compile;
mod stamp;
pub mod trace;
mod walk;

mod counts;
pub mod depth;
mod figure;
mod framing;
mod landings;
pub mod lanes;
mod play;
mod random;
mod stretches;
#[cfg(test)]
mod tests;
mod tint;
mod viewport;

pub use compile::basis::Basis;
pub use compile::dimension::Dimension;
pub use counts::zeroed;
pub use counts::{Counts, Planes};
pub use figure::Figure;
pub use framing::Framing;
pub use landings::{Landings, Nowhere};
pub use play::{Idle, Play};
pub use random::Generator;
pub use random::fresh_seed;
pub use random::generator;
pub use stamp::plan::OPENING;
pub use tint::{Tint, WHEEL, Wheel};
pub use trace::Finish;
pub use viewport::{Size, Viewport};
pub use walk::sequence::Script;
pub use walk::sequence::roll_toward;
pub use walk::trail::TRAIL_JUMPS;
pub use walk::words::{WordCounts, bits_for};
