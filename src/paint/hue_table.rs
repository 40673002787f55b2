//! The lookup table for `color=vertex`, from a position on the color wheel to a color.
//!
//! The engine gives each sample a [`Tint`]: a point in the unit disc that depends on its latest
//! choices. A pixel's hue is that of the mean of its tints.

use super::blend::{self, Rgba};
use super::colors::Colors;
use super::oklab::Oklab;
use crate::engine::{ColorWheel, Tint, WHEEL_SIZE};
use crate::math::{Affine, Point};
use crate::model::look::{Look, PaintStyle};

const TABLE_LEN: usize = WHEEL_SIZE * WHEEL_SIZE;

/// The Oklab lightness of all hues, on a dark and on a light background.
const BRIGHT_LIGHTNESS: f64 = 0.77;
const DIM_LIGHTNESS: f64 = 0.54;

/// Hues are biased toward the palette's color of this lightness.
const BIAS_LIGHTNESS: f64 = 0.65;

/// Opaque colors for a square grid over the unit disc, row by row.
pub struct HueTable(Box<[Rgba; TABLE_LEN]>);

impl HueTable {
    pub fn new(look: &Look, style: PaintStyle, colors: &Colors) -> Self {
        // Shading darkens a lit surface enough for it to show on any background.
        let lightness = if colors.has_dark_background() || style == PaintStyle::Lit {
            BRIGHT_LIGHTNESS
        } else {
            DIM_LIGHTNESS
        };

        let mut table = Box::new([Rgba::default(); TABLE_LEN]);
        for (index, entry) in table.iter_mut().enumerate() {
            let position = cell_center(index);
            let color = if colors.custom.is_empty() {
                palette_hue(colors, position, lightness)
            } else {
                mix_custom_colors(colors, position)
            };
            *entry = blend::opaque(color.to_srgb());
        }

        // The cell that contains a custom color gets exactly that color.
        for (index, &rgb) in look.colors.iter().enumerate() {
            let tint = Tint::new(custom_color_position(colors, index));
            table[tint.wheel_index(1)] = blend::opaque(rgb);
        }
        Self(table)
    }

    /// `index` is a result of [`Tint::wheel_index`].
    pub fn get(&self, index: usize) -> Rgba {
        self.0[index]
    }

    /// The color of the mean of `count` tints, given their sum.
    pub fn mean(&self, tint_sum: u64, count: u32) -> Rgba {
        self.get(Tint(tint_sum).wheel_index(count))
    }

    /// The color of a traced pixel. One with no hue gets the color at the center of the wheel.
    pub fn traced(&self, hue: u16) -> Rgba {
        match hue {
            0 => self.get(Tint::new(Point::ZERO).wheel_index(1)),
            _ => self.get(hue.into()),
        }
    }
}

/// The center of a cell of the table. Both coordinates are from −1 to 1.
fn cell_center(index: usize) -> Point {
    let coordinate = |cell: usize| (cell as f64 + 0.5) / WHEEL_SIZE as f64 * 2.0 - 1.0;
    Point::new(
        coordinate(index % WHEEL_SIZE),
        coordinate(index / WHEEL_SIZE),
    )
}

fn palette_hue(colors: &Colors, position: Point, lightness: f64) -> Oklab {
    let spec = colors.spec;

    // Means of several tints lie near the center, where they would all be gray. Move them outward.
    let saturated = position * (1.0 / (0.35 + 0.65 * position.length()));

    // The more the wheel is biased, the less chroma is left for the differences between hues.
    let chroma = 0.23 - 0.08 * spec.vertex_hue_bias;
    let wheel_to_ab = Affine::from_complex(Point::from_degrees(spec.first_vertex_hue) * chroma);
    let bias = spec.ab_at(BIAS_LIGHTNESS) * spec.vertex_hue_bias;
    Oklab {
        lightness,
        ab: wheel_to_ab.apply_linear(saturated) + bias,
    }
}

/// Custom colors are evenly spaced around the rim of the wheel.
fn custom_color_position(colors: &Colors, index: usize) -> Point {
    let color_count = colors.custom.len();
    let wheel = ColorWheel {
        custom_colors: color_count,
    };
    wheel.hue(index, color_count)
}

/// Interpolates between the custom colors by inverse distance weighting (Shepard's method).
fn mix_custom_colors(colors: &Colors, position: Point) -> Oklab {
    // Prevents a division by zero.
    const EPSILON: f64 = 1e-12;

    // A running weighted mean. The first color replaces the initial value.
    let mut mean = colors.background_oklab;
    let mut total_weight = 0.0;
    for (index, &color) in colors.custom.iter().enumerate() {
        let offset = custom_color_position(colors, index) - position;
        let weight = 1.0 / (offset.dot(offset) + EPSILON);
        total_weight += weight;
        mean = mean.lerp(color, weight / total_weight);
    }
    mean
}
