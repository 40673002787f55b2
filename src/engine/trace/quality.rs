//! The levels of quality at which a 3D surface can be traced.

#[derive(Clone, Copy, PartialEq)]
pub enum SurfaceQuality {
    /// One sample for each pixel, with approximations that make it fast enough to follow a drag.
    Draft,
    /// One sample for each pixel.
    SingleSampled,
    /// 2 × 2 samples for each pixel.
    Supersampled,
}

impl SurfaceQuality {
    /// The number of samples along each side of a pixel.
    pub(super) fn supersampling(self) -> usize {
        match self {
            Self::Draft | Self::SingleSampled => 1,
            Self::Supersampled => 2,
        }
    }
}
