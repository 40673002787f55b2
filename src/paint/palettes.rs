//! The built-in palettes.
//!
//! A palette gives a chroma and a hue for every Oklab lightness. Pictures step evenly in lightness,
//! starting from the background's, so every palette is perceptually uniform on any background.

use crate::math::Point;
use crate::model::look::{Palette, Rgb};

/// A palette is defined at the lightnesses 0.2, 0.4, 0.6, 0.8 and 1, and interpolated between them.
const STOPS: usize = 5;

pub struct PaletteSpec {
    pub background: Rgb,
    chromas: [f64; STOPS],
    /// In degrees. Values above 360 make the interpolation take the short way around.
    hues: [f64; STOPS],
    /// For `color=vertex`: the hue of target 0, in degrees.
    pub first_vertex_hue: f64,
    /// For `color=vertex`: how far all hues shift toward the palette's own, from 0 to 1.
    pub vertex_hue_bias: f64,
}

impl PaletteSpec {
    pub fn of(palette: Palette) -> &'static Self {
        match palette {
            Palette::Ember => &EMBER,
            Palette::Aurora => &AURORA,
            Palette::Glacier => &GLACIER,
            Palette::Orchid => &ORCHID,
            Palette::Gold => &GOLD,
            Palette::Chalk => &CHALK,
            Palette::Auto | Palette::Indigo => &INDIGO,
            Palette::Ink => &INK,
            Palette::Sepia => &SEPIA,
            Palette::Moss => &MOSS,
        }
    }

    /// The Oklab a and b coordinates of the palette's color with this lightness.
    pub fn ab_at(&self, lightness: f64) -> Point {
        let last_stop = STOPS - 1;
        let position = (lightness * STOPS as f64 - 1.0).clamp(0.0, last_stop as f64);
        let index = (position as usize).min(last_stop - 1);
        let t = position - index as f64;

        let interpolate =
            |stops: [f64; STOPS]| stops[index] + (stops[index + 1] - stops[index]) * t;
        Point::from_degrees(interpolate(self.hues)) * interpolate(self.chromas)
    }
}

const EMBER: PaletteSpec = PaletteSpec {
    background: [0x0d, 0x0b, 0x14],
    chromas: [0.05, 0.15, 0.20, 0.16, 0.07],
    hues: [290.0, 328.0, 378.0, 424.0, 468.0],
    first_vertex_hue: 25.0,
    vertex_hue_bias: 0.3,
};

const AURORA: PaletteSpec = PaletteSpec {
    background: [0x07, 0x0f, 0x17],
    chromas: [0.05, 0.10, 0.11, 0.19, 0.12],
    hues: [280.0, 255.0, 195.0, 150.0, 108.0],
    first_vertex_hue: 150.0,
    vertex_hue_bias: 0.4,
};

const GLACIER: PaletteSpec = PaletteSpec {
    background: [0x06, 0x0b, 0x18],
    chromas: [0.05, 0.14, 0.15, 0.11, 0.02],
    hues: [270.0, 265.0, 248.0, 215.0, 195.0],
    first_vertex_hue: 220.0,
    vertex_hue_bias: 0.5,
};

const ORCHID: PaletteSpec = PaletteSpec {
    background: [0x0f, 0x0a, 0x1a],
    chromas: [0.06, 0.18, 0.22, 0.14, 0.03],
    hues: [280.0, 285.0, 315.0, 360.0, 420.0],
    first_vertex_hue: 340.0,
    vertex_hue_bias: 0.5,
};

const GOLD: PaletteSpec = PaletteSpec {
    background: [0x10, 0x0d, 0x0a],
    chromas: [0.02, 0.08, 0.12, 0.14, 0.04],
    hues: [40.0, 50.0, 68.0, 86.0, 100.0],
    first_vertex_hue: 85.0,
    vertex_hue_bias: 0.5,
};

const CHALK: PaletteSpec = PaletteSpec {
    background: [0x00, 0x00, 0x00],
    chromas: [0.0; STOPS],
    hues: [0.0; STOPS],
    first_vertex_hue: 30.0,
    vertex_hue_bias: 0.0,
};

const INDIGO: PaletteSpec = PaletteSpec {
    background: [0xfb, 0xfa, 0xf6],
    chromas: [0.09, 0.17, 0.14, 0.09, 0.03],
    hues: [292.0, 272.0, 242.0, 200.0, 150.0],
    first_vertex_hue: 262.0,
    vertex_hue_bias: 0.1,
};

const INK: PaletteSpec = PaletteSpec {
    background: [0xff, 0xff, 0xff],
    chromas: [0.0; STOPS],
    hues: [0.0; STOPS],
    first_vertex_hue: 28.0,
    vertex_hue_bias: 0.0,
};

const SEPIA: PaletteSpec = PaletteSpec {
    background: [0xf7, 0xef, 0xdf],
    chromas: [0.04, 0.10, 0.12, 0.08, 0.02],
    hues: [20.0, 32.0, 50.0, 72.0, 90.0],
    first_vertex_hue: 40.0,
    vertex_hue_bias: 0.4,
};

const MOSS: PaletteSpec = PaletteSpec {
    background: [0xf6, 0xf7, 0xee],
    chromas: [0.04, 0.08, 0.12, 0.12, 0.03],
    hues: [215.0, 175.0, 145.0, 115.0, 100.0],
    first_vertex_hue: 150.0,
    vertex_hue_bias: 0.4,
};
