//! The choice of optional planes. A plane is an array with one value for each pixel.

/// Which planes to keep besides the counts.
#[derive(Clone, Copy, Default)]
pub struct Planes {
    /// The sum of the tints of each pixel's points.
    pub tints: bool,
    /// Which of each pixel's 3 × 3 subpixels a point has landed in.
    pub coverage_masks: bool,
    /// How strongly the traced attractor touches each pixel, and with `tints`, in which hue.
    pub traces: bool,
    /// The depth key of each pixel's nearest point, with this many depth steps per pixel of
    /// distance.
    pub depth_steps_per_pixel: Option<f64>,
    /// The depth key and the facet of the traced surface.
    pub surface: bool,
}

impl Planes {
    /// The memory that one pixel takes, including its count.
    pub fn bytes_per_pixel(self) -> u64 {
        let mut bytes = size_of::<u32>();
        if self.tints {
            bytes += size_of::<u64>();
        }
        if self.coverage_masks {
            bytes += size_of::<u16>();
        }
        if self.traces {
            bytes += size_of::<u8>();
        }
        if self.traces && self.tints {
            bytes += size_of::<u16>();
        }
        if self.depth_steps_per_pixel.is_some() {
            bytes += size_of::<u32>();
        }
        if self.surface {
            bytes += 2 * size_of::<u32>();
        }
        bytes as u64
    }
}
