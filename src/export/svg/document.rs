//! A dot for each point, in the color that the screen has there.

use std::fmt::Write;

use super::points;
use crate::engine::{Size, Viewport};
use crate::math::Point;
use crate::math::number;
use crate::model::Error;
use crate::model::Link;
use crate::model::look::{Background, Rgb, hex};
use crate::paint::{Colors, Painter, Theme, dot_radius};
use crate::picture::{Band, Scene};

/// The longer side of the picture that the colors are taken from, and its points where the link has no count.
const SCREEN_SIDE: f64 = 1024.0;
const SCREEN_POINTS: u64 = 1 << 24;
/// How many times over the dots cover the lit area, when they stand for a finished picture.
const COVERINGS: f64 = 2.5;
/// A circle each is easy to edit, but readers limit the number of elements. More become the caps of paths.
const MOST_CIRCLES: usize = 10_000;
const DOTS_PER_PATH: usize = 2000;

/// The picture as a screen would show it.
struct Screen {
    width: usize,
    /// Its pixels to one of the file's.
    scale: f64,
    ground: Rgb,
    pixels: Vec<[u8; 4]>,
    /// In the file's pixels, for this many dots.
    radius: f64,
}

impl Screen {
    fn new(link: &Link, scene: &Scene, dots: usize) -> Result<Self, Error> {
        let Viewport { view, size: full } = scene.viewport;
        let scale = (SCREEN_SIDE / f64::from(full.width.max(full.height))).min(1.0);
        let size = Size::new(
            (f64::from(full.width) * scale).ceil(),
            (f64::from(full.height) * scale).ceil(),
        )?;
        let [r, g, b, _] = Colors::new(&link.look, Theme::Light).background;
        let opaque = link.with(&format!(
            "bg={}&view={}",
            hex([r, g, b]),
            number::format_list(&view.to_array(), ",")
        ))?;
        let (mut small, points) = (
            Scene::new(&opaque, size, scene.seed)?,
            link.still_count().unwrap_or(SCREEN_POINTS),
        );
        // Dots have smooth edges of their own.
        small.planes.coverage_masks = false;
        let band = Band::render_whole(&small, points)?;
        let histogram = band.histogram();
        let painter = Painter::new(
            &opaque.look,
            opaque.paint_style(),
            Theme::Light,
            small.stats(&histogram, points),
        );
        let mut pixels = vec![[0; 4]; size.pixels() as usize];
        pixels
            .chunks_mut(size.width as usize)
            .zip(0..)
            .for_each(|(out, row)| painter.paint_row(&band.counts, row, out));
        let covering = (COVERINGS * histogram.lit_pixels()
            / (std::f64::consts::PI * dots.max(1) as f64))
            .sqrt();
        let radius = link
            .still_count()
            .map_or(covering, |_| dot_radius(dots as f64, size))
            .max(0.5)
            / scale;
        Ok(Self {
            width: size.width as usize,
            scale,
            ground: [r, g, b],
            pixels,
            radius,
        })
    }

    /// Rounded, so that the dots fall into few groups.
    fn color_at(&self, dot: Point) -> Rgb {
        let at = (dot.y * self.scale) as usize * self.width + (dot.x * self.scale) as usize;
        let [r, g, b, _] = self.pixels[at.min(self.pixels.len() - 1)];
        [r, g, b].map(|channel| channel.saturating_add(2) / 5 * 5)
    }

    fn contrast(&self, color: Rgb) -> u32 {
        color
            .iter()
            .zip(self.ground)
            .map(|(&channel, ground)| u32::from(channel.abs_diff(ground)))
            .sum()
    }
}

pub fn svg(link: &Link, scene: &Scene) -> Result<String, Error> {
    let dots: Vec<Point> = points::dots(link, scene, scene.sampler())?
        .iter()
        .map(|dot| dot.xy())
        .collect();
    let (screen, Size { width, height }) =
        (Screen::new(link, scene, dots.len())?, scene.viewport.size);
    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n\
         <desc>chaos-game ?{}</desc>\n",
        link.to_string().replace('&', "&amp;")
    );
    if !matches!(link.look.background, Background::Transparent(_)) {
        let _ = writeln!(
            text,
            r##"<rect width="{width}" height="{height}" fill="#{}"/>"##,
            hex(screen.ground)
        );
    }

    // Strong colors go on top, as on the screen. Within one, neighbors follow each other, which keeps the numbers short.
    let tenths = |value: f64| (value * 10.0).round() as i32;
    let place = |&dot: &Point| (screen.color_at(dot), [tenths(dot.y), tenths(dot.x)]);
    let mut placed: Vec<_> = dots
        .iter()
        .map(place)
        .map(|(color, at)| (screen.contrast(color), color, at))
        .collect();
    placed.sort_unstable();
    let short = |value: f64| number::decimal((value * 100.0).round() / 100.0);
    let (radius, units) = (short(screen.radius), |tenths: i32| {
        short(f64::from(tenths) / 10.0)
    });
    for group in placed.chunk_by(|a, b| a.1 == b.1) {
        let color = hex(group[0].1);
        if dots.len() <= MOST_CIRCLES {
            let _ = writeln!(text, r##"<g fill="#{color}">"##);
            for (.., [y, x]) in group {
                let _ = writeln!(
                    text,
                    r#"<circle cx="{}" cy="{}" r="{radius}"/>"#,
                    units(*x),
                    units(*y)
                );
            }
        } else {
            let across = short(20.0 * screen.radius);
            let _ = writeln!(
                text,
                r##"<g transform="scale(.1)" fill="none" stroke="#{color}" stroke-width="{across}" stroke-linecap="round">"##
            );
            group
                .chunks(DOTS_PER_PATH)
                .for_each(|dots| write_path(&mut text, dots.iter().map(|&(.., at)| at)));
        }
        text += "</g>\n";
    }
    Ok(text + "</svg>\n")
}

/// Each dot is a stroke of a tenth of a pixel: some editors leave out strokes of no length.
fn write_path(text: &mut String, dots: impl Iterator<Item = [i32; 2]>) {
    *text += "<path d=\"";
    let mut pen = [0, 0];
    for [y, x] in dots {
        let _ = write!(text, "m{} {}h1", x - pen[1], y - pen[0]);
        pen = [y, x + 1];
    }
    *text += "\"/>\n";
}
