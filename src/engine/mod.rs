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

pub mod counts;
pub mod depth;
mod figure;
mod framing;
mod random;
mod sampler;
mod segments;
mod sink;
#[cfg(test)]
mod tests;
mod tint;
mod viewport;

pub use compile::dimension::Dimension;
pub use compile::frame::LocalFrame;
pub use counts::{Counts, Planes};
pub use figure::Figure;
pub use framing::Framing;
pub use random::Prng;
pub use random::fresh_seed;
pub use random::seeded_rng;
pub use sampler::{EmptySampler, Sampler};
pub use sink::{NullSink, PointSink};
pub use stamp::HiddenPoints;
pub use stamp::plan::INITIAL_POINTS;
pub use tint::{ColorWheel, Tint, WHEEL_SIZE};
pub use trace::SurfaceQuality;
pub use trace::surface::SurfaceTracer;
pub use viewport::{Size, Viewport};
pub use walk::kmer_counts::{KmerCounts, bits_for};
pub use walk::sequence::SequenceGame;
pub use walk::sequence::advance_choices;
pub use walk::step_walker::MAX_STEP_JUMPS;
