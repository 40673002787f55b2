//! What the Julia set of z → z² + c needs besides its jump, z → ±√(z − c) with a random sign: its
//! extent, deep zoom and tints.
//!
//! A [`Point`](crate::math::Point) stands for a complex number here.

mod extent;
mod orbit;
mod sqrt;
mod view;

pub use extent::extent;
pub use view::JuliaView;
