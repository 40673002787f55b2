//! The JavaScript forms of the core's basic types, which many exports share.
//!
//! Tsify names a TypeScript type after its Rust type, so these have the same names as the types
//! that they mirror.

mod convert;
mod error;
mod geometry;
mod key_values;
mod names;

pub use convert::{from_js, to_js};
pub use error::Problem;
pub use geometry::{Point, Point3, Rect, Rows, Size, View, Viewport, points};
pub use key_values::KeyValues;
pub use names::{Family, Key};
