//! The engine: from a [`Figure`] and a [`Viewport`] to [`Counts`], the number of points in each
//! pixel.
//!
//! - `compile` computes all that does not depend on the view.
//! - `stamp` and `walk` are the two families of [`Sampler`]. Both use `compile`, and neither uses
//!   the other.
//! - `trace` finds the pixels that the attractor touches, without sampling.
//! - `figure` chooses among them. The other modules here hold the types that they share.
//!
//! Counts must be the same on every machine, so the engine keeps to IEEE arithmetic and `libm`: no
//! fused multiply-add, no platform sine, and nothing that depends on the iteration order of a hash
//! table.

mod compile;
mod stamp;
pub mod trace;
mod walk;

pub mod counts;
mod coverage;
pub mod depth;
mod figure;
mod framing;
mod kernel;
mod local_frame;
mod morton;
mod random;
mod rounding;
mod sampler;
mod segments;
mod sink;
#[cfg(test)]
mod tests;
mod tint;
mod traced;
mod viewport;

pub use compile::dimension::Dimension;
pub use compile::self_similarity::SimilarityCenter;
pub use counts::{Counts, Planes};
pub use figure::Figure;
pub use framing::Framing;
pub use local_frame::LocalFrame;
pub use random::{Prng, fresh_seed, seeded_rng};
pub use sampler::{EmptySampler, Sampler};
pub use sink::{NullSink, PointSink};
pub use stamp::{HiddenPoints, INITIAL_POINTS};
pub use tint::{ColorWheel, Tint, WHEEL_SIZE};
pub use trace::SurfaceQuality;
pub use trace::surface::SurfaceTracer;
pub use viewport::{Size, Viewport};
pub use walk::{
    FormulaWalker, KmerCounts, MAX_STEP_JUMPS, SequenceGame, advance_choices, bits_per_letter,
};
