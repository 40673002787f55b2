//! From counts to pixels. A new look repaints the same counts, and never replays.

mod census;
mod colors;
mod dots;
mod edges;
mod oklab;
mod painter;
mod palettes;
mod tone;

pub use crate::game::look::Theme;
pub use census::Census;
pub use colors::Colors;
#[cfg(exports)]
pub use dots::dot_radius;
pub use dots::halo;
pub use painter::{Exposure, Painter};
pub use tone::Tone;
