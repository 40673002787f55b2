//! What a point remembers of its recent choices, for `color=vertex`.

use crate::math::Point;

/// Steps along each side of a table of hues.
pub const WHEEL_SIZE: usize = 32;

/// A place on the color wheel, which the palette turns into a color only when painting.
/// The two coordinates are bytes in the two halves of the number, so that one addition sums both.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tint(pub u64);

impl Tint {
    /// Up to this many tints can be summed without overflow.
    pub const MAX_SUMMED: u32 = 1 << 24;

    /// `hue` is in the unit disc.
    pub fn new(hue: Point) -> Self {
        let byte = |value: f64| u64::from((value * 127.5 + 128.0) as u8);
        Self(byte(hue.x) | byte(hue.y) << 32)
    }

    /// The sum for a pixel, from two sums and their counts. Past the most that can be summed, it keeps their mean.
    pub fn merged(parts: [(u64, u32); 2]) -> u64 {
        let count = u64::from(parts[0].1) + u64::from(parts[1].1);
        if count <= Self::MAX_SUMMED.into() {
            return parts[0].0 + parts[1].0;
        }
        let half = |shift: u32| {
            let weighed = parts.map(|(sum, count)| {
                u64::from((sum >> shift) as u32) / u64::from(count.clamp(1, Self::MAX_SUMMED))
                    * u64::from(count)
            });
            ((weighed[0] + weighed[1]) / count * u64::from(Self::MAX_SUMMED)) << shift
        };
        half(0) | half(32)
    }

    /// Where the mean of the tints of `count` landings is, in a table of hues.
    #[inline(always)]
    pub fn wheel_index(self, count: u32) -> usize {
        let scale = 1.0 / count.min(Self::MAX_SUMMED) as f32;
        let step = |sum: u32| (sum as f32 * scale + 0.5) as u8 as usize * WHEEL_SIZE / 256;
        step((self.0 >> 32) as u32) * WHEEL_SIZE + step(self.0 as u32)
    }
}

/// How choices become hues.
#[derive(Clone, Copy, Default)]
pub struct ColorWheel {
    /// How many colors of the user's own go round it, or 0 for a palette.
    pub colors: usize,
}

impl ColorWheel {
    /// With a palette, the targets of a ring go once round the wheel, and any other is neutral.
    pub fn hue(self, target: usize, ring: usize) -> Point {
        let (place, places) = if self.colors > 0 {
            (target % self.colors, self.colors)
        } else {
            (target, ring)
        };
        if place < places {
            Point::from_degrees(360.0 * place as f64 / places as f64)
        } else {
            Point::ZERO
        }
    }

    /// How much of a hue is left after one more jump. A user's own colors are not blended.
    pub fn fade(self) -> f64 {
        if self.colors > 0 { 0.0 } else { 0.4 }
    }
}
