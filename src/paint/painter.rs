//! Selects the painter for a picture's style.

use super::blend::Rgba;
use super::colors::Colors;
use super::density::DensityPainter;
use super::hue_table::HueTable;
use super::stats::PictureStats;
use super::surface::SurfacePainter;
use crate::engine::Counts;
use crate::model::look::{ColorMode, Look, PaintStyle, Theme};

/// Paints the rows of one picture. Make a new one whenever the look or the counts change.
pub enum Painter {
    Density(Box<DensityPainter>),
    Surface(Box<SurfacePainter>),
}

impl Painter {
    /// `default_theme` applies if the look's theme is `auto`.
    pub fn new(look: &Look, style: PaintStyle, default_theme: Theme, stats: PictureStats) -> Self {
        let colors = Colors::new(look, default_theme);
        let hues = match look.color {
            ColorMode::Vertex => Some(HueTable::new(look, style, &colors)),
            ColorMode::Density => None,
        };

        if style == PaintStyle::Lit {
            let painter = SurfacePainter::new(look, colors, hues, stats);
            Self::Surface(Box::new(painter))
        } else {
            let painter = DensityPainter::new(look, style, colors, hues, stats);
            Self::Density(Box::new(painter))
        }
    }

    /// Overwrites `pixels`, which must be as wide as the picture. `counts` must hold `row` and the
    /// rows within the [`halo`](super::halo()) around it.
    pub fn paint_row(&self, counts: &Counts, row: u32, pixels: &mut [Rgba]) {
        match self {
            Self::Density(painter) => painter.paint_row(counts, row, pixels),
            Self::Surface(painter) => painter.paint_row(counts, row, pixels),
        }
    }
}
