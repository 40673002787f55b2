//! The classic chaos game: the point jumps part of the way toward a random target on a polygon or a
//! solid.

mod choices;
mod definition;
mod geometry;
mod per_target;
mod shape;
mod target;

pub use definition::{Extra, Jump, Move, PLAIN_JUMP, Polygon, Ratio, VERTEX_COUNTS};
pub use per_target::PerTarget;
pub use shape::Shape;
pub use target::Target;
