//! From counts to pixels. A new look repaints the same counts, and never replays.

mod colors;
mod density;
mod dots;
mod edges;
mod histogram;
mod occlusion;
mod oklab;
mod painter;
mod palettes;
mod surface;
mod tone;

pub use crate::model::look::Theme;
pub use colors::Colors;
pub use dots::dot_radius;
pub use histogram::Histogram;

pub use painter::{Painter, PictureStats};
pub use tone::ToneCurve;

/// How many rows beyond its own a band must know, to paint the dots and the shadows that reach in from there.
pub fn halo(size: crate::engine::Size, planes: crate::engine::Planes) -> u32 {
    dots::halo(size).max(if planes.depths.is_some() {
        occlusion::reach(size)
    } else {
        0
    })
}
