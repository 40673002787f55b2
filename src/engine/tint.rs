//! Coloring points by their recent choices, for `color=vertex`.
//!
//! A hue is a position in the unit disc, the color wheel. Each choice has one, and a point's hue is
//! an exponential moving average of the hues of its choices. The palette turns a hue into a color
//! only when the picture is painted.

use bytemuck::cast;
use wide::{f32x4, u32x4};

use super::rounding::ROUNDING_BIAS_F32;
use crate::math::Point;

/// The number of entries along each side of a square lookup table that covers the color wheel.
pub const WHEEL_SIZE: usize = 32;

/// The fraction of a point's hue that remains after a jump, with a palette.
const PALETTE_HUE_RETENTION: f64 = 0.4;

/// A quantized hue, or a sum of them. x is in the low 32 bits and y in the high, so that one
/// addition sums both. In a single tint, each is a byte.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tint(pub u64);

impl Tint {
    /// The number of tints that can be summed without overflow. A pixel with more points keeps a
    /// sum of this many.
    pub const MAX_SUMMED: u32 = 1 << 24;

    /// Quantizes a hue.
    pub fn new(hue: Point) -> Self {
        let to_byte = |coordinate: f64| u64::from((coordinate * 127.5 + 128.0) as u8);
        Self(to_byte(hue.x) | (to_byte(hue.y) << 32))
    }

    /// A single tint in 32 bits, with a coordinate in each half.
    pub fn pack(self) -> u32 {
        (self.0 | (self.0 >> 16)) as u32
    }

    #[inline(always)]
    pub fn unpack(packed: u32) -> Self {
        Self(u64::from(packed & 0xffff) | (u64::from(packed >> 16) << 32))
    }

    /// Quantizes and packs four hues.
    #[inline(always)]
    pub fn pack_hues(x: f32x4, y: f32x4) -> u32x4 {
        // The scale is slightly under 127.5, so that no rounding error can overflow a byte.
        let to_byte = |coordinate: f32x4| {
            let rounded: u32x4 = cast(coordinate * 127.49 + 127.5 + ROUNDING_BIAS_F32);
            rounded & u32x4::splat(0xff)
        };
        to_byte(x) | (to_byte(y) << 16u32)
    }

    /// Counts one point of this tint in a pixel. It runs for every point, so it is always inlined.
    #[inline(always)]
    pub fn add_to_pixel(self, count: &mut u32, tint_sum: &mut u64) {
        if *count < Self::MAX_SUMMED {
            *count += 1;
            *tint_sum += self.0;
        } else {
            *count = count.saturating_add(1);
        }
    }

    /// Given the tint sum of a pixel with `count` points, returns the index of its mean hue in a
    /// row-major table with sides of [`WHEEL_SIZE`].
    #[inline]
    pub fn wheel_index(self, count: u32) -> usize {
        let scale = 1.0 / count.min(Self::MAX_SUMMED) as f32;
        let table_coordinate = |sum: u32| {
            let mean = (sum as f32 * scale + 0.5) as u8;
            usize::from(mean) * WHEEL_SIZE / 256
        };
        let column = table_coordinate(self.0 as u32);
        let row = table_coordinate((self.0 >> 32) as u32);
        row * WHEEL_SIZE + column
    }
}

/// A point's hue after a jump by a choice with `choice_hue`. The fraction `hue_retention` of its
/// previous hue remains.
#[inline]
pub fn hue_after_jump(previous: Point, choice_hue: Point, hue_retention: f64) -> Point {
    choice_hue * (1.0 - hue_retention) + previous * hue_retention
}

/// A point's hue is a weighted mean of the hues of its jumps, with most weight on the latest. The
/// points of a piece share their latest jumps, and differ in the earlier ones.
#[derive(Clone, Copy)]
pub struct PartialHue {
    /// The weighted sum over the shared jumps.
    known: Point,
    /// The total weight of the earlier jumps.
    pub varying_weight: f64,
}

impl PartialHue {
    pub const UNKNOWN: Self = Self {
        known: Point::ZERO,
        varying_weight: 1.0,
    };
    pub const NEUTRAL: Self = Self {
        known: Point::ZERO,
        varying_weight: 0.0,
    };

    /// Adds the jump before those that are known. `hue_retention` is as in [`hue_after_jump`].
    #[inline]
    pub fn with_earlier_jump(self, hue: Point, hue_retention: f64) -> Self {
        /// A smaller weight is rounded to 0, before it becomes a slow subnormal number.
        const MIN_WEIGHT: f64 = 1e-6;

        let varying_weight = if self.varying_weight > MIN_WEIGHT {
            self.varying_weight * hue_retention
        } else {
            0.0
        };
        Self {
            known: self.known + hue * (self.varying_weight - varying_weight),
            varying_weight,
        }
    }

    /// The tint, if the earlier jumps have this mean hue.
    #[inline]
    pub fn tint(self, earlier_hue: Point) -> Tint {
        Tint::new(self.known + earlier_hue * self.varying_weight)
    }
}

/// Assigns hues to targets.
#[derive(Clone, Copy, Default)]
pub struct ColorWheel {
    /// The number of custom colors, which are spaced evenly around the wheel. It is 0 with a
    /// palette.
    pub custom_colors: usize,
}

impl ColorWheel {
    /// The hue of a target. Custom colors are assigned cyclically. With a palette, the first
    /// `ring_size` targets are spaced evenly around the wheel, and any other, such as the polygon's
    /// center, is neutral.
    pub fn hue(self, target: usize, ring_size: usize) -> Point {
        if self.custom_colors > 0 {
            point_on_circle(target % self.custom_colors, self.custom_colors)
        } else if target < ring_size {
            point_on_circle(target, ring_size)
        } else {
            Point::ZERO
        }
    }

    /// The fraction of a point's hue that remains after a jump. Custom colors are not blended.
    pub fn hue_retention(self) -> f64 {
        if self.custom_colors > 0 {
            0.0
        } else {
            PALETTE_HUE_RETENTION
        }
    }
}

/// One of `count` evenly spaced points on the unit circle.
fn point_on_circle(index: usize, count: usize) -> Point {
    Point::from_degrees(360.0 * index as f64 / count as f64)
}
