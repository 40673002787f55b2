//! From counts to pixels. A new look repaints the same counts, and never replays.

mod census;
mod colors;
mod dots;
mod edges;
mod glow;
mod hollows;
mod lit;
mod oklab;
mod painter;
mod palettes;
mod tone;

pub use crate::model::look::Theme;
pub use census::Census;
pub use colors::Colors;
pub use dots::dot_radius;

pub use painter::{Exposure, Painter};
pub use tone::Tone;

/// How many rows beyond its own a band must know, to paint the dots and the shadows that reach in from there.
pub fn halo(size: crate::engine::Size, is_solid: bool) -> u32 {
    dots::halo(size).max(if is_solid { hollows::reach(size) } else { 0 })
}
