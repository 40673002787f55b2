//! What a point remembers of its recent choices, for `color=vertex`.

use crate::game::geometry::Point;

/// How much of a tint is left after one more jump.
pub const FADE: f64 = 0.4;

/// A place on the color wheel, which the palette turns into a color only when painting.
/// The two coordinates are bytes in the two halves of the number, so that one addition sums both.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tint(pub u64);

impl Tint {
    /// Up to this many tints can be summed without overflow.
    pub const MOST_SUMMED: u32 = 1 << 24;

    /// `hue` is in the unit disc.
    pub fn new(hue: Point) -> Self {
        let byte = |value: f64| u64::from((value * 127.5 + 128.0) as u8);
        Self(byte(hue.x) | byte(hue.y) << 32)
    }

    #[cfg(exports)]
    pub fn hue(self) -> Point {
        let (u, v) = self.mean(1);
        Point::new(u as f64 - 127.5, v as f64 - 127.5) * (1.0 / 127.5)
    }

    /// The nearest of a few hundred tints.
    #[cfg(exports)]
    pub fn coarsened(self) -> Self {
        Self(self.0 & 0xf0_0000_00f0 | 0x08_0000_0008)
    }

    /// The two coordinates, from 0 to 255, of the mean of the tints of `count` landings.
    pub fn mean(self, count: u32) -> (usize, usize) {
        let scale = 1.0 / count.min(Self::MOST_SUMMED) as f32;
        ((self.0 as u32 as f32 * scale) as u8 as usize, ((self.0 >> 32) as u32 as f32 * scale) as u8 as usize)
    }
}

/// The hue of a choice. Those of a ring go once round the wheel, and any other is neutral.
pub fn hue(choice: usize, ring: usize) -> Point {
    if choice < ring { Point::at_degrees(360.0 * choice as f64 / ring as f64) } else { Point::ZERO }
}
