//! The sampler for Möbius maps whose odds do not depend on where the point is. As for affine maps,
//! it sends points of the whole figure through the maps of the pieces that are in view.

mod sampler;
mod stamps;

pub use sampler::MobiusSampler;
