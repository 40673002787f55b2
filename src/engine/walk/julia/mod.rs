//! Samples the Julia set of z → z² + c by inverse iteration: each jump is z → ±√(z − c), with a
//! random sign.
//!
//! A [`Point`](crate::math::Point) stands for a complex number here.

mod maps;
mod orbit;
mod sampler;
mod sqrt;
mod walkers;

pub use maps::JuliaMaps;
pub use sampler::JuliaSampler;
pub use walkers::{WARM_UP_JUMPS, extent};
