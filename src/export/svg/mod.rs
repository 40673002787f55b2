//! SVG export: a dot for each hit, in the color that the painted picture has at its position.

mod document;
mod preview;

pub use document::write_svg;
