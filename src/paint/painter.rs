//! Chooses how a picture is painted.

use super::colors::{Colors, Rgba};
use super::density::DensityPainter;
use super::histogram::Histogram;
use super::surface::SurfacePainter;
use crate::engine::{ColorWheel, Counts, Size, Tint, WHEEL_SIZE};
use crate::math::Point;
use crate::model::look::{ColorMode, Look, PaintStyle, Theme};

/// How a whole picture stands, so that all its bands are painted alike.
pub struct PictureStats<'a> {
    pub histogram: &'a Histogram,
    pub size: Size,
    /// The part of the points that marked ninths.
    pub coverage_fraction: f64,
    /// How many pixels a figure in space reaches before and behind its middle.
    pub depth_radius: f64,
    pub is_draft: bool,
}

pub enum Painter {
    DensityPainter(Box<DensityPainter>),
    SurfacePainter(Box<SurfacePainter>),
}

fn wheel_of(look: &Look, style: PaintStyle, colors: &Colors) -> Vec<Rgba> {
    let place = |index: usize| (index as f64 + 0.5) / WHEEL_SIZE as f64 * 2.0 - 1.0;
    let mut wheel: Vec<Rgba> = (0..WHEEL_SIZE * WHEEL_SIZE)
        .map(|at| {
            colors.of_hue(
                Point::new(place(at % WHEEL_SIZE), place(at / WHEEL_SIZE)),
                style == PaintStyle::Lit,
            )
        })
        .collect();
    // A user's colors come out just as they were given.
    for (place, &[r, g, b]) in look.colors.iter().enumerate() {
        wheel[Tint::new(
            ColorWheel {
                colors: look.colors.len(),
            }
            .hue(place, 0),
        )
        .wheel_index(1)] = [r, g, b, 255];
    }
    wheel
}

impl Painter {
    pub fn new(look: &Look, style: PaintStyle, theme: Theme, exposure: PictureStats) -> Self {
        let colors = Colors::new(look, theme);
        let wheel = if look.color == ColorMode::Vertex {
            wheel_of(look, style, &colors)
        } else {
            Vec::new()
        };
        if style == PaintStyle::Lit {
            Self::SurfacePainter(Box::new(SurfacePainter::new(look, colors, wheel, exposure)))
        } else {
            Self::DensityPainter(Box::new(DensityPainter::new(
                look, style, colors, wheel, exposure,
            )))
        }
    }

    pub fn paint_row(&self, counts: &Counts, row: u32, out: &mut [Rgba]) {
        match self {
            Self::DensityPainter(glow) => glow.paint_row(counts, row, out),
            Self::SurfacePainter(lit) => lit.paint_row(counts, row, out),
        }
    }
}
