//! Games in three dimensions. y points up, and z toward the viewer.

mod camera;
mod geometry;
mod solid;

pub use camera::Camera;
pub use geometry::{Affine3, Cuboid, Point3};
pub use solid::Solid;
