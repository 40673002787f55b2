//! A small raster rendering of a picture, from which an SVG's dots take their colors and size.

use std::f64::consts::PI;

use crate::engine::Size;
use crate::export::hits::sample_count;
use crate::math::{Point, number};
use crate::model::look::{Rgb, Theme, format_hex};
use crate::model::{Error, Link};
use crate::paint::{Colors, Painter, Rgba, dot_radius};
use crate::picture::{Band, Scene};

const MAX_SIDE: f64 = 1024.0;

/// For a link with no `count`.
const DEFAULT_SAMPLES: u64 = 1 << 24;

/// Where the dots stand for a finished picture, their total area is this many times its lit area.
const DOT_OVERLAP: f64 = 2.5;

/// In preview pixels.
const MIN_DOT_RADIUS: f64 = 0.5;

/// Color channels are rounded to multiples of this, so that the dots fall into few groups.
const CHANNEL_STEP: u8 = 5;

pub struct Preview {
    pub background: Rgb,
    size: Size,
    /// Preview pixels per SVG pixel.
    scale: f64,
    pixels: Vec<Rgba>,
    lit_pixels: f64,
    /// Whether the link has a `count`. Otherwise its picture is sampled until it converges.
    has_fixed_count: bool,
}

impl Preview {
    pub async fn render(link: &Link, scene: &Scene) -> Result<Self, Error> {
        let full_width = f64::from(scene.viewport.size.width);
        let full_height = f64::from(scene.viewport.size.height);
        let scale = (MAX_SIDE / full_width.max(full_height)).min(1.0);
        let size = Size::new((full_width * scale).ceil(), (full_height * scale).ceil())?;

        // The preview has an opaque background, and exactly the view of the full-size scene.
        let background = Colors::new(&link.look, Theme::Light).background_rgb();
        let view = number::format_list(&scene.viewport.view.to_array(), ",");
        let preview_link = link.with(&format!("bg={}&view={view}", format_hex(background)))?;
        let mut preview_scene = Scene::new(&preview_link, size, scene.seed)?;
        // This turns off edge smoothing, since an SVG viewer anti-aliases the dots itself.
        preview_scene.planes.coverage_masks = false;

        let has_fixed_count = link.still_count().is_some();
        let samples = if has_fixed_count {
            sample_count(link)?
        } else {
            DEFAULT_SAMPLES
        };
        let band = Band::render_whole(&preview_scene, samples).await?;
        let histogram = band.histogram();
        let stats = preview_scene.stats(&histogram, samples);
        let painter = Painter::new(
            &preview_link.look,
            preview_link.paint_style(),
            Theme::Light,
            stats,
        );

        let mut pixels = vec![Rgba::default(); size.pixel_count() as usize];
        for (row, row_pixels) in (0..).zip(pixels.chunks_mut(size.width as usize)) {
            painter.paint_row(&band.counts, row, row_pixels);
        }
        Ok(Self {
            background,
            size,
            scale,
            pixels,
            lit_pixels: histogram.lit_pixels(),
            has_fixed_count,
        })
    }

    /// The radius, in SVG pixels, at which this many dots resemble the painted picture.
    pub fn dot_radius(&self, dot_count: usize) -> f64 {
        let radius = if self.has_fixed_count {
            dot_radius(dot_count as f64, self.size)
        } else {
            let total_area = DOT_OVERLAP * self.lit_pixels;
            (total_area / (PI * dot_count.max(1) as f64)).sqrt()
        };
        radius.max(MIN_DOT_RADIUS) / self.scale
    }

    /// The rounded color at a position in SVG pixels.
    pub fn color_at(&self, position: Point) -> Rgb {
        let column = (position.x * self.scale) as usize;
        let row = (position.y * self.scale) as usize;
        let index = row * self.size.width as usize + column;
        let [r, g, b, _] = self.pixels[index.min(self.pixels.len() - 1)];
        [r, g, b]
            .map(|channel| channel.saturating_add(CHANNEL_STEP / 2) / CHANNEL_STEP * CHANNEL_STEP)
    }
}
