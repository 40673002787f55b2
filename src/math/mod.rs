//! Points, boxes and affine maps in two and three dimensions, and numbers as text. It knows nothing of games.

mod decimal;
mod formula;
mod map;
pub mod number;
mod padding;
mod plane;
mod space;

pub use map::AffineMap;
pub use padding::is_padding;
pub use plane::{Affine, Point, Rect};
pub use space::{Affine3, Cuboid, Point3};
