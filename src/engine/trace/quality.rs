//! The levels of quality at which a 3D surface can be traced.

#[derive(Clone, Copy, PartialEq)]
pub enum SurfaceQuality {
    /// One sample for each pixel, with approximations that make it fast enough to follow a drag.
    Draft,
    /// One sample for each pixel.
    Plain,
    /// 2 × 2 samples for each pixel.
    Smooth,
}

impl SurfaceQuality {
    /// The number of samples along each side of a pixel.
    pub(super) fn supersampling(self) -> usize {
        match self {
            Self::Draft | Self::Plain => 1,
            Self::Smooth => 2,
        }
    }
}
