//! Turns counts into pixels, one row at a time. A change of look repaints the same counts, and
//! needs no new samples.
//!
//! [`Painter`] is the entry point. It paints either the density of the hits (`density`) or a lit 3D
//! surface (`surface`). Both run on every frame, so they compute their colors once per picture and
//! look them up per pixel.
//!
//! A level is how strongly a pixel is painted, from 0 to 1. A lit pixel is one with at least one
//! hit.

mod bins;
mod blend;
mod cast_shadows;
mod colors;
mod density;
mod depth_row;
mod dots;
mod edges;
mod halo;
mod histogram;
mod hue_table;
mod lighting;
mod nearby_rows;
mod occlusion;
mod oklab;
mod painter;
mod palettes;
mod stats;
mod surface;
mod tone;

pub use blend::Rgba;
pub use colors::Colors;
pub use dots::dot_radius;
pub use halo::halo;
pub use histogram::Histogram;
pub use painter::Painter;
pub use stats::PictureStats;
pub use tone::ToneCurve;
