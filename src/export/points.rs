//! The points themselves, as CSV or SVG. They are the very points that the same link counts at the same size.

use std::fmt::Write;
use std::ops::Range;

use rand::RngExt;

use crate::engine::{Landings, Size, Tint, generator};
use crate::game::Error;
use crate::game::geometry::{Affine, Point};
use crate::game::link::{Key, Link, number};
use crate::game::look::ColorMode;
use crate::paint::{Colors, Theme, dot_radius};
use crate::picture::Scene;

const MOST_POINTS: u64 = 1_000_000;
/// For a link with no count.
const USUAL_POINTS: u64 = 100_000;

/// The points that land in a picture, in pixels.
struct Dots {
    size: Size,
    dots: Vec<(Point, Tint)>,
}

impl Dots {
    fn play(scene: &Scene, count: Option<u64>) -> Result<Self, Error> {
        let count = count.unwrap_or(USUAL_POINTS);
        if count > MOST_POINTS {
            let message =
                format!("SVG and CSV take a `count` of at most 1M, and this link's is {count}. Lower it, or use PNG.");
            return Err(Error::at(Key::Count, message));
        }
        let (mut play, mut this) = (scene.play(), Self { size: scene.viewport.size, dots: Vec::new() });
        while !play.advance(count, &mut this) {}
        // The engine makes them region by region. Shuffled, any first part of the file is a fair sample.
        let mut random = generator(0);
        for last in 1..this.dots.len() {
            this.dots.swap(last, random.random_range(0..=last as u32) as usize);
        }
        Ok(this)
    }

    fn keep(&mut self, pixel: Point, tint: Tint) {
        if (0.0..f64::from(self.size.width)).contains(&pixel.x) && (0.0..f64::from(self.size.height)).contains(&pixel.y)
        {
            self.dots.push((pixel, tint));
        }
    }
}

impl Landings for Dots {
    fn rows(&self) -> Range<u32> {
        0..self.size.height
    }

    fn land_all(&mut self, points: &[Point], map: &Affine, tint: &dyn Fn(usize) -> Tint) {
        points.iter().enumerate().for_each(|(at, &point)| self.keep(map.apply(point), tint(at)));
    }
}

/// `x,y` in the game's own coordinates, to a millionth of a pixel.
pub fn csv(link: &Link, scene: &Scene) -> Result<String, Error> {
    let step = 1e-6 * scene.viewport.view.half / scene.viewport.size.shorter();
    let mut text = String::from("x,y\n");
    for (pixel, _) in Dots::play(scene, link.count)?.dots {
        let Point { x, y } = scene.viewport.to_world(pixel);
        let _ = writeln!(
            text,
            "{},{}",
            number::decimal(number::round_to(x, step)),
            number::decimal(number::round_to(y, step))
        );
    }
    Ok(text)
}

pub fn svg(link: &Link, scene: &Scene) -> Result<String, Error> {
    let Dots { size, dots } = Dots::play(scene, link.count)?;
    let (Size { width, height }, colors) = (size, Colors::new(&link.look, Theme::Light));
    let hex = |[r, g, b, _]: [u8; 4]| format!("#{r:02x}{g:02x}{b:02x}");
    let hundredths = |value: f64| number::decimal((value * 100.0).round() / 100.0);
    let radius = hundredths(dot_radius(dots.len() as f64, size).max(size.shorter() / 2400.0).max(0.05));
    // Many points look best translucent, where their overlaps show the density.
    let opacity = hundredths((150_000.0 / dots.len() as f64).sqrt().min(1.0));

    let mut groups: Vec<(Tint, String)> = Vec::new();
    for (Point { x, y }, tint) in dots {
        let tint = if link.look.color == ColorMode::Vertex { tint.coarsened() } else { Tint::default() };
        let at = groups.iter().position(|(other, _)| *other == tint).unwrap_or_else(|| {
            groups.push((tint, String::new()));
            groups.len() - 1
        });
        let _ = writeln!(groups[at].1, r#"<circle cx="{}" cy="{}" r="{radius}"/>"#, hundredths(x), hundredths(y));
    }

    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n\
         <desc>chaos-game ?{}</desc>\n",
        link.to_string().replace('&', "&amp;")
    );
    if colors.background[3] > 0 {
        let _ = writeln!(text, r#"<rect width="{width}" height="{height}" fill="{}"/>"#, hex(colors.background));
    }
    for (tint, circles) in groups {
        let color = if link.look.color == ColorMode::Vertex { colors.of_hue(tint.hue()) } else { colors.of_level(0.8) };
        let _ = write!(text, "<g fill=\"{}\" fill-opacity=\"{opacity}\">\n{circles}</g>\n", hex(color));
    }
    Ok(text + "</svg>\n")
}
