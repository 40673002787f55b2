//! The points themselves, for CSV or SVG. They are the very points that the same link counts at the same size.

use std::fmt::Write;
use std::ops::Range;

use rand::RngExt;

use crate::engine::{Landings, Size, Tint, generator};
use crate::game::Error;
use crate::game::geometry::{Affine, Point};
use crate::game::link::{Key, Link, number};
use crate::picture::Scene;

const MOST_POINTS: u64 = 1_000_000;
/// For a link with no count.
const USUAL_POINTS: u64 = 100_000;

/// The points that land in a picture, in pixels.
pub struct Dots {
    size: Size,
    pub dots: Vec<Point>,
}

impl Dots {
    pub fn play(link: &Link, scene: &Scene) -> Result<Self, Error> {
        let count = link.still_count().unwrap_or(USUAL_POINTS);
        if count > MOST_POINTS {
            let message =
                format!("SVG and CSV take a `count` of at most 1M, and this link's is {count}. Lower it, or use PNG.");
            return Err(Error::at(Key::Count, message));
        }
        let (mut play, mut this) = (scene.play(), Self { size: scene.viewport.size, dots: Vec::new() });
        while !play.advance(count, &mut this) {}
        #[cfg(native)]
        scene.figure.script.iter().try_for_each(|script| script.check_file())?;
        Ok(this)
    }
}

impl Landings for Dots {
    fn rows(&self) -> Range<u32> {
        0..self.size.height
    }

    fn land_all(&mut self, points: &[Point], map: &Affine, _: &dyn Fn(usize) -> Tint) {
        let Point { x: width, y: height } = self.size.rect().max;
        let pixels = points.iter().map(|&point| map.apply(point));
        self.dots.extend(pixels.filter(|pixel| (0.0..width).contains(&pixel.x) && (0.0..height).contains(&pixel.y)));
    }
}

/// `x,y` in the game's own coordinates, to a millionth of a pixel.
pub fn csv(link: &Link, scene: &Scene) -> Result<String, Error> {
    let step = 1e-6 * scene.viewport.view.half / scene.viewport.size.shorter();
    let mut text = String::from("x,y\n");
    let Dots { mut dots, .. } = Dots::play(link, scene)?;
    // The engine makes them region by region. Shuffled, any first part of the file is a fair sample.
    // A sequence's points stay in its order.
    let mut random = generator(0);
    for last in (1..dots.len()).filter(|_| link.sequence.is_none()) {
        dots.swap(last, random.random_range(0..=last as u32) as usize);
    }
    for pixel in dots {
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
