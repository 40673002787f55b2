//! The per-pixel data for `shade=solid`: the depth of the nearest point, and the orientation of the
//! surface there.

mod facet;
mod keys;

pub use facet::{Facet, normals, slopes};
pub use keys::{CENTER_STEP, HUE_BITS, MAX_STEPS_PER_PIXEL, STEP_COUNT, key, steps_per_pixel};
