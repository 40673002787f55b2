//! The fast samplers, for games whose jumps are affine maps.
//!
//! The attractor is a union of small copies of itself, called pieces. So one random point of the
//! attractor, sent through the maps of many pieces, gives many points of the picture with no
//! further random numbers.
//!
//! 1. `pieces` subdivides the attractor into the pieces that the picture shows.
//! 2. `plan` turns each piece into a stamp, which is the form that the kernel takes, and `sizing`
//!    chooses buffer sizes.
//! 3. `rounds` generates points in rounds. In each, the ordinary chaos game fills the `pools` with
//!    points of the attractor, and `allocation` gives each stamp a number of them in proportion to
//!    its probability.
//! 4. The [`kernel`](super::kernel) sends those points through the stamp's map, and counts them.
//!
//! `mobius` does the same for Möbius maps, more simply.

mod allocation;
mod bands;
mod mobius;
mod pieces;
mod plan;
mod pools;
mod rounds;
mod sampler;
mod schedule;
mod sizing;
mod stampable;
mod sweep;

pub use mobius::MobiusSampler;
pub use pieces::{HiddenPoints, Projection};
pub use sampler::StampSampler;
pub use schedule::INITIAL_POINTS;
pub use sweep::SweepSampler;
