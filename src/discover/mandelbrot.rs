//! The Mandelbrot set, by the escape-time algorithm. It is the set of constants whose Julia sets
//! are connected, so it serves as a map for choosing one.

use crate::engine::Viewport;
use crate::math::{Affine, Point};

const MAX_ITERATIONS: u32 = 60;
const ESCAPE_RADIUS: f64 = 2.0;

const SHADE_PER_ITERATION: u32 = 6;
/// Well below the shade of the set itself, so that its outline is clear.
const MAX_OUTSIDE_SHADE: u32 = 160;

/// How many iterations of z² + c, from z = 0, stay within the escape radius. Returns `None` if all
/// do, which means that `c` is in the set or very near it.
pub fn escape_time(c: Point) -> Option<u32> {
    let mut z = Point::ZERO;
    for iteration in 0..MAX_ITERATIONS {
        let z_squared = Affine::from_complex(z).apply_linear(z);
        z = z_squared + c;
        if z.dot(z) > ESCAPE_RADIUS * ESCAPE_RADIUS {
            return Some(iteration);
        }
    }
    None
}

/// A shade for each pixel, row by row from the top: from 0 for a constant that escapes at once, to
/// 255 for one in the set.
pub fn shades(viewport: Viewport) -> impl Iterator<Item = u8> {
    let width = viewport.size.width;
    (0..viewport.size.pixel_count() as u32).map(move |index| {
        let x = f64::from(index % width) + 0.5;
        let y = f64::from(index / width) + 0.5;
        match escape_time(viewport.to_world(Point::new(x, y))) {
            Some(time) => (time * SHADE_PER_ITERATION).min(MAX_OUTSIDE_SHADE) as u8,
            None => u8::MAX,
        }
    })
}
