//! The result of tracing a strip of rows, which is then stored in the counts.

/// The traced planes of a strip, in row-major order without padding. A plane that was not traced is
/// empty.
#[derive(Default)]
pub struct TracedStrip {
    /// How strongly the attractor touches each pixel, from 0 to 255.
    pub strengths: Vec<u8>,
    /// For each touched pixel, the index of its hue on the color wheel. 0 stands for none.
    pub hues: Vec<u16>,
    /// The depth key of the nearest surface in each pixel.
    pub depth_keys: Vec<u32>,
    /// The packed facet of that surface.
    pub facets: Vec<u32>,
}
