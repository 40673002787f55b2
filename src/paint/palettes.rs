//! Each palette gives a color for every lightness. A picture walks from its background's lightness to the far end in
//! equal steps, so every palette is perceptually even, and works on any background.

use crate::math::Point;
use crate::model::look::Palette;

pub struct Recipe {
    pub background: [u8; 3],
    /// Chroma and hue in degrees, at the lightnesses 0.2, 0.4, 0.6, 0.8 and 1.
    path: [(f64, f64); 5],
    /// For `color=vertex`: the hue of target 0, and how far all hues lean toward the palette's own.
    pub wheel: (f64, f64),
}

impl Recipe {
    pub fn of(palette: Palette) -> Self {
        let (background, path, wheel) = match palette {
            Palette::Ember => (
                0x0d0b14,
                [
                    (0.05, 290.),
                    (0.15, 328.),
                    (0.20, 378.),
                    (0.16, 424.),
                    (0.07, 468.),
                ],
                (25., 0.3),
            ),
            Palette::Aurora => (
                0x070f17,
                [
                    (0.05, 280.),
                    (0.10, 255.),
                    (0.11, 195.),
                    (0.19, 150.),
                    (0.12, 108.),
                ],
                (150., 0.4),
            ),
            Palette::Glacier => (
                0x060b18,
                [
                    (0.05, 270.),
                    (0.14, 265.),
                    (0.15, 248.),
                    (0.11, 215.),
                    (0.02, 195.),
                ],
                (220., 0.5),
            ),
            Palette::Orchid => (
                0x0f0a1a,
                [
                    (0.06, 280.),
                    (0.18, 285.),
                    (0.22, 315.),
                    (0.14, 360.),
                    (0.03, 420.),
                ],
                (340., 0.5),
            ),
            Palette::Gold => (
                0x100d0a,
                [
                    (0.02, 40.),
                    (0.08, 50.),
                    (0.12, 68.),
                    (0.14, 86.),
                    (0.04, 100.),
                ],
                (85., 0.5),
            ),
            Palette::Chalk => (0x000000, [(0.0, 0.); 5], (30., 0.0)),
            Palette::Auto | Palette::Indigo => (
                0xfbfaf6,
                [
                    (0.09, 292.),
                    (0.17, 272.),
                    (0.14, 242.),
                    (0.09, 200.),
                    (0.03, 150.),
                ],
                (262., 0.1),
            ),
            Palette::Ink => (0xffffff, [(0.0, 0.); 5], (28., 0.0)),
            Palette::Sepia => (
                0xf7efdf,
                [
                    (0.04, 20.),
                    (0.10, 32.),
                    (0.12, 50.),
                    (0.08, 72.),
                    (0.02, 90.),
                ],
                (40., 0.4),
            ),
            Palette::Moss => (
                0xf6f7ee,
                [
                    (0.04, 215.),
                    (0.08, 175.),
                    (0.12, 145.),
                    (0.12, 115.),
                    (0.03, 100.),
                ],
                (150., 0.4),
            ),
        };
        let [_, r, g, b] = u32::to_be_bytes(background);
        Self {
            background: [r, g, b],
            path,
            wheel,
        }
    }

    pub fn ab_at(&self, lightness: f64) -> Point {
        let place = (lightness * 5.0 - 1.0).clamp(0.0, 4.0);
        let below = (place as usize).min(3);
        let ((chroma, hue), (next_chroma, next_hue)) = (self.path[below], self.path[below + 1]);
        let between = |from: f64, to: f64| from + (to - from) * (place - below as f64);
        Point::from_degrees(between(hue, next_hue)) * between(chroma, next_chroma)
    }
}
