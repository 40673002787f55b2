//! The points themselves, for CSV, PLY or SVG. They are the very points that the same link counts at the same size.

use std::fmt::Write;
use std::ops::Range;

use rand::RngExt;

use crate::engine::{PointSink, Sampler, Size, Tint, seeded_rng};
use crate::math::AffineMap;
use crate::math::number;
use crate::math::{Affine, Point};
use crate::math::{Affine3, Point3};
use crate::model::Error;
use crate::model::{Key, Link};
use crate::picture::Scene;

const MOST_POINTS: u64 = 1_000_000;
/// For a link with no count.
const USUAL_POINTS: u64 = 100_000;

/// The points that land in a picture, in pixels.
struct Dots {
    size: Size,
    dots: Vec<Point3>,
}

pub fn dots(link: &Link, scene: &Scene, mut play: Box<dyn Sampler>) -> Result<Vec<Point3>, Error> {
    let count = link.still_count().unwrap_or(USUAL_POINTS);
    if count > MOST_POINTS {
        let message = format!(
            "SVG, CSV and PLY take a `count` of at most 1M, and this link's is {count}. Lower it, or use PNG."
        );
        return Err(Error::for_key(Key::Count, message));
    }
    let mut landed = Dots {
        size: scene.viewport.size,
        dots: Vec::new(),
    };
    while !play.advance(count, &mut landed) {}
    scene.figure.check_sequence_file()?;
    Ok(landed.dots)
}

impl Dots {
    fn add(&mut self, pixels: impl Iterator<Item = Point3>) {
        let Point {
            x: width,
            y: height,
        } = self.size.rect().max;
        self.dots.extend(
            pixels.filter(|pixel| {
                (0.0..width).contains(&pixel.x) && (0.0..height).contains(&pixel.y)
            }),
        );
    }
}

impl PointSink for Dots {
    fn rows(&self) -> Range<u32> {
        0..self.size.height
    }

    fn add_points(&mut self, points: &[Point], map: &Affine, _: &dyn Fn(usize) -> Tint) {
        self.add(points.iter().map(|&point| map.apply(point).into()));
    }

    fn add_points_3d(&mut self, points: &[Point3], map: &Affine3, _: &dyn Fn(usize) -> Tint) {
        self.add(points.iter().map(|&point| map.apply(point)));
    }
}

/// A line for each point, with this many of its coordinates, to a millionth of a pixel. Those of a flat game are the
/// view's, and those of a game in space its own, whatever the camera.
fn lines(
    link: &Link,
    scene: &Scene,
    axes: usize,
    separator: &str,
) -> Result<(usize, String), Error> {
    let mut dots = dots(
        link,
        scene,
        scene.figure.sampler(
            scene.viewport,
            scene.seed,
            crate::engine::HiddenPoints::Keep,
        ),
    )?;
    // The engine makes them region by region. Shuffled, any first part of the file is a fair sample.
    // A sequence's points stay in its order.
    let mut random = seeded_rng(0);
    for last in (1..dots.len()).filter(|_| link.sequence.is_none()) {
        dots.swap(last, random.random_range(0..=last as u32) as usize);
    }
    let (step, to_basis) = (
        1e-6 * scene.viewport.view.half_side / scene.viewport.size.shorter(),
        scene.figure.to_pixels(scene.viewport).inverse(),
    );
    let mut text = String::new();
    for &pixel in &dots {
        let point = if link.game.is_3d() {
            scene.figure.to_world(to_basis.apply(pixel))
        } else {
            scene.viewport.to_world(pixel.xy()).into()
        };
        let numbers = point
            .to_array()
            .into_iter()
            .take(axes)
            .map(|value| number::decimal(number::round_to(value, step)));
        let _ = writeln!(text, "{}", numbers.collect::<Vec<_>>().join(separator));
    }
    Ok((dots.len(), text))
}

pub fn csv(link: &Link, scene: &Scene) -> Result<String, Error> {
    let (header, axes) = if link.game.is_3d() {
        ("x,y,z", 3)
    } else {
        ("x,y", 2)
    };
    Ok(format!("{header}\n{}", lines(link, scene, axes, ",")?.1))
}

/// A point cloud, in the Stanford format's plain text. A flat game lies at z = 0.
pub fn ply(link: &Link, scene: &Scene) -> Result<String, Error> {
    let (count, lines) = lines(link, scene, 3, " ")?;
    // Some readers take only short lines in the header.
    let source = Some(format!(" ?{link}"))
        .filter(|text| text.len() <= 200)
        .unwrap_or_default();
    Ok(format!(
        "ply\nformat ascii 1.0\ncomment chaos-game{source}\nelement vertex {count}\n\
         property double x\nproperty double y\nproperty double z\nend_header\n{lines}"
    ))
}
