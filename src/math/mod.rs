//! Points, boxes, circles, affine and Möbius maps, and numbers and formulas as text.
//! Nothing here plays a game.
//!
//! Seeded pictures depend on the exact rounding of this arithmetic, so its operations must not be
//! reordered. The methods marked `#[inline]` are called once for each point or piece in the
//! engine's inner loops.

mod affine;
mod affine3;
mod affine_map;
mod angle;
mod circle;
pub mod complex;
mod constants;
mod cuboid;
mod decimal;
pub mod formula;
mod mobius;
pub mod named;
pub mod number;
mod padding;
mod point;
mod point3;
mod quantiles;
mod rect;

pub use affine::Affine;
pub use affine_map::AffineMap;
pub use affine3::Affine3;
pub use angle::normalize_degrees;
pub use circle::Circle;
pub use constants::GOLDEN_RATIO;
pub use cuboid::Cuboid;
pub use mobius::Mobius;
pub use padding::is_padding;
pub use point::Point;
pub use point3::Point3;
pub use quantiles::Quantiles;
pub use rect::Rect;
