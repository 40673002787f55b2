//! Renders an attractor deterministically, without sampling it and so regardless of probabilities.
//!
//! For `whole`, `affine`, `mobius` and `julia` find which pixels the attractor touches. They give each
//! pixel a strength, from 0 for untouched up to 255. For `shade=solid`, `surface` finds the depth and the
//! normal of the nearest part of a 3D attractor.
//!
//! A picture is traced in independent `strips` of rows, so the result does not depend on how the
//! work is divided.

mod affine;
mod depth_buffer;
mod face_coverage;
mod julia;
mod julia_distance;
mod marks;
mod mobius;
mod outer_points;
mod point_cloud;
mod polytope;
mod quality;
mod rasterizer;
mod resolve;
mod splat;
mod sprites;
mod strips;
pub mod surface;

pub use affine::affine;
pub use julia::julia;
pub use mobius::limit_set;
pub use quality::SurfaceQuality;
pub use strips::{strip_rows, strips_covering};
