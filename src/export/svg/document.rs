//! Writes the SVG markup, with one group of dots for each color.

use super::preview::Preview;
use crate::engine::Size;
use crate::export::hits::collect_hits;
use crate::math::{Point, number};
use crate::model::look::{Background, Rgb, format_hex};
use crate::model::{Error, Link};
use crate::picture::Scene;
use crate::picture::cooperative::yield_now;

/// Circles are easy to edit, but SVG readers limit the number of elements. With more dots than
/// this, the dots are drawn as the round caps of paths.
const MAX_CIRCLES: usize = 10_000;
const DOTS_PER_PATH: usize = 2000;

/// Positions are whole numbers of units.
const UNITS_PER_PIXEL: f64 = 10.0;

/// The order of the fields is the drawing order. Stronger colors are drawn on top, as in a painted
/// picture. Within a color, nearby dots follow each other, which keeps relative coordinates short.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Dot {
    /// The distance of `color` from the background.
    contrast: u32,
    color: Rgb,
    y: i32,
    x: i32,
}

impl Dot {
    fn new(position: Point, preview: &Preview) -> Self {
        let color = preview.color_at(position);
        let difference =
            |channel: usize| u32::from(color[channel].abs_diff(preview.background[channel]));
        Self {
            contrast: (0..3).map(difference).sum(),
            color,
            y: (position.y * UNITS_PER_PIXEL).round() as i32,
            x: (position.x * UNITS_PER_PIXEL).round() as i32,
        }
    }
}

pub async fn write_svg(link: &Link, scene: &Scene) -> Result<String, Error> {
    let hits = collect_hits(link, scene, scene.sampler()).await?;
    let preview = Preview::render(link, scene).await?;
    let radius = preview.dot_radius(hits.len());

    let mut dots: Vec<Dot> = hits
        .iter()
        .map(|hit| Dot::new(hit.xy(), &preview))
        .collect();
    dots.sort_unstable();

    let mut markup = header(link, scene.viewport.size, preview.background);
    for group in dots.chunk_by(|a, b| a.color == b.color) {
        if dots.len() <= MAX_CIRCLES {
            markup += &circle_group(group, radius);
        } else {
            markup += &path_group(group, radius);
        }
        yield_now().await;
    }
    Ok(markup + "</svg>\n")
}

/// The opening tag, the link, and the background.
fn header(link: &Link, size: Size, background: Rgb) -> String {
    let Size { width, height } = size;
    let size_attributes = format!("width=\"{width}\" height=\"{height}\"");
    let escaped_link = link.to_string().replace('&', "&amp;");

    let mut markup = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" {size_attributes} \
         viewBox=\"0 0 {width} {height}\">\n\
         <desc>chaos-game ?{escaped_link}</desc>\n"
    );
    if !matches!(link.look.background, Background::Transparent(_)) {
        markup += &format!(
            "<rect {size_attributes} fill=\"#{}\"/>\n",
            format_hex(background)
        );
    }
    markup
}

/// `dots` all have the same color.
fn circle_group(dots: &[Dot], radius: f64) -> String {
    let radius = format_length(radius);
    let mut markup = format!("<g fill=\"#{}\">\n", format_hex(dots[0].color));
    for dot in dots {
        let x = format_length(f64::from(dot.x) / UNITS_PER_PIXEL);
        let y = format_length(f64::from(dot.y) / UNITS_PER_PIXEL);
        markup += &format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"/>\n");
    }
    markup + "</g>\n"
}

/// `dots` all have the same color. The group is scaled by 1 / [`UNITS_PER_PIXEL`], so that its
/// coordinates are in units.
fn path_group(dots: &[Dot], radius: f64) -> String {
    let color = format_hex(dots[0].color);
    let diameter = format_length(2.0 * UNITS_PER_PIXEL * radius);
    let mut markup = format!(
        "<g transform=\"scale(.1)\" fill=\"none\" stroke=\"#{color}\" \
         stroke-width=\"{diameter}\" stroke-linecap=\"round\">\n"
    );
    for chunk in dots.chunks(DOTS_PER_PATH) {
        markup += &path(chunk);
    }
    markup + "</g>\n"
}

/// Each dot is a stroke one unit long, because some editors drop strokes of zero length.
fn path(dots: &[Dot]) -> String {
    let mut commands = String::new();
    let mut pen_x = 0;
    let mut pen_y = 0;
    for dot in dots {
        commands += &format!("m{} {}h1", dot.x - pen_x, dot.y - pen_y);
        pen_x = dot.x + 1;
        pen_y = dot.y;
    }
    format!("<path d=\"{commands}\"/>\n")
}

/// With at most two decimal places.
fn format_length(length: f64) -> String {
    number::format_decimal((length * 100.0).round() / 100.0)
}
