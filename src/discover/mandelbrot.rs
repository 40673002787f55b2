//! The Mandelbrot set, which is the map of the Julia constants whose sets are connected.

use crate::engine::Viewport;
use crate::math::{Affine, Point};

const MOST_STEPS: u32 = 60;

/// From 0 for a constant that escapes at once, to 255 for one in the set.
pub fn shade(c: Point) -> u8 {
    let mut z = Point::ZERO;
    let escape = (0..MOST_STEPS).find(|_| {
        z = Affine::from_complex(z).apply_linear(z) + c;
        z.dot(z) > 4.0
    });
    escape.map_or(255, |steps| (steps * 6).min(160) as u8)
}

/// Row by row from the top.
pub fn shades(viewport: Viewport) -> impl Iterator<Item = u8> {
    let center = move |at: u32| {
        Point::new(
            f64::from(at % viewport.size.width) + 0.5,
            f64::from(at / viewport.size.width) + 0.5,
        )
    };
    (0..viewport.size.pixels() as u32).map(move |at| shade(viewport.to_world(center(at))))
}
