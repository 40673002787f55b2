//! The per-pixel data for `shade=solid`: the depth of the nearest point, and the orientation of the surface there.

mod facet;
mod keys;

pub use facet::{Facet, normal, slope};
pub use keys::{FINEST, HUE_BITS, MIDDLE, STEP_COUNT, key, scale};
