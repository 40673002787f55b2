//! A Julia set by forward iteration, z → z² + c, and how fast that spreads a pixel out.

use std::ops::Range;

use crate::engine::viewport::Viewport;
use crate::math::Point;

/// Blocks of this side are skipped if their corners are all far from the set, on the same side of it.
const BLOCK: usize = 8;
const FAR: f64 = 14.0;
/// In pixels. Ink fades out between these, to allow for the estimate's error.
const TOUCHING: f64 = 0.5;
const FADED: f64 = 0.9;
/// A point this far from the set is spread by up to 1/e over its distance, as the circle's are.
const SPREAD: f64 = 0.37;
/// One that circles for ever, as in a Siegel disc, is spread less.
const CIRCLING_SPREAD: f64 = 0.12;
const USUAL_JUMPS: u32 = 2000;
const MOST_JUMPS: u32 = 20_000;

#[derive(Clone, Copy)]
struct Fate {
    escapes: bool,
    /// From the set, in pixels. An upper bound for a point that stays.
    distance: f64,
    /// What the most that it was spread says of the distance. Unlike the other, it has no blind spots outside the set.
    by_spread: f64,
}

struct Tracer {
    c: Point,
    pixel: f64,
    jumps: u32,
    /// The square of a distance from which there is no way back.
    horizon: f64,
}

impl Tracer {
    fn new(c: Point, pixel: f64) -> Self {
        let mut tracer = Self {
            c,
            pixel,
            jumps: MOST_JUMPS,
            horizon: 1e4 * (1.0 + c.dot(c)),
        };
        // Where the critical point is slow to escape, so is much else. And each halving of the view takes more jumps.
        let orbit = std::iter::successors(Some(c), |z| Some(z.complex_mul(*z) + c));
        let slow = orbit
            .take(MOST_JUMPS as usize / 8)
            .position(|z| z.dot(z) > tracer.horizon)
            .unwrap_or(0) as u32;
        tracer.jumps = (USUAL_JUMPS + 8 * slow + 150 * (-libm::ilogb(pixel) - 9).max(0) as u32)
            .min(MOST_JUMPS);
        tracer
    }

    #[inline(never)]
    fn fate(&self, z: Point) -> Fate {
        let (Point { mut x, mut y }, mut dx, mut dy) = (z, self.pixel, 0.0);
        let (mut square, mut spread, mut widest, mut jump) =
            (x * x + y * y, 0.0, self.pixel * self.pixel, 0);
        let nearby = 4.0 + self.c.max_norm();
        while jump < self.jumps && square < self.horizon {
            (dx, dy) = (2.0 * (x * dx - y * dy), 2.0 * (x * dy + y * dx));
            (x, y) = (x * x - y * y + self.c.x, 2.0 * x * y + self.c.y);
            (square, spread, jump) = (x * x + y * y, dx * dx + dy * dy, jump + 1);
            if spread > widest && square < nearby {
                widest = spread;
            }
            // It has been drawn into an attracting cycle, or else is as near to the set as makes no difference.
            if spread < 1e-10 * widest || spread > 1e30 {
                break;
            }
        }
        let escapes = square >= self.horizon;
        let by_spread = if jump == self.jumps {
            CIRCLING_SPREAD
        } else {
            SPREAD
        } / widest.sqrt();
        let outside = || {
            if jump == 0 {
                f64::INFINITY
            } else {
                0.5 * libm::log(square) * (square / spread).sqrt()
            }
        };
        Fate {
            escapes,
            distance: if escapes { outside() } else { by_spread },
            by_spread,
        }
    }
}

fn strength(distance: f64) -> u8 {
    let fade = ((FADED - distance) / (FADED - TOUCHING)).clamp(0.0, 1.0);
    // A plain mask would turn a dense set into a blot.
    let nearness = if distance < TOUCHING {
        libm::log(TOUCHING / distance)
    } else {
        0.0
    };
    (fade * (100.0 + 155.0 * (1.0 - 4.0 / (4.0 + nearness)))) as u8
}

pub fn julia(c: Point, turn: Point, viewport: Viewport, rows: Range<u32>) -> Vec<u8> {
    let tracer = Tracer::new(c, 1.0 / viewport.pixels_per_unit());
    let width = viewport.size.width as usize;
    // These count from the pixel above and to the left of the strip's first, since each pixel needs its neighbors.
    let fate_at = |column: usize, row: usize| {
        let pixel = Point::new(
            column as f64 - 0.5,
            f64::from(rows.start) + row as f64 - 0.5,
        );
        tracer.fate(viewport.to_world(pixel).complex_mul(turn.conjugate()))
    };
    let (across, down) = (width.div_ceil(BLOCK) + 1, rows.len().div_ceil(BLOCK) + 1);
    let corners: Vec<Fate> = (0..across * down)
        .map(|at| fate_at(at % across * BLOCK, at / across * BLOCK))
        .collect();

    let (mut strengths, mut fates) = (
        vec![0; width * rows.len()],
        vec![None; (width + 2) * (rows.len() + 2)],
    );
    let mut known = |column: usize, row: usize| {
        *fates[row * (width + 2) + column].get_or_insert_with(|| fate_at(column, row))
    };
    for block in (0..across * (down - 1)).filter(|block| block % across < across - 1) {
        let is_far = |fate: &Fate| {
            fate.distance.min(8.0 * fate.by_spread) > FAR && fate.escapes == corners[block].escapes
        };
        if [0, 1, across, across + 1]
            .iter()
            .all(|offset| is_far(&corners[block + offset]))
        {
            continue;
        }
        let (left, top) = (block % across * BLOCK, block / across * BLOCK);
        for row in top..(top + BLOCK).min(rows.len()) {
            for column in left..(left + BLOCK).min(width) {
                let mut fate = known(column + 1, row + 1);
                // From inside, a cusp or a Siegel disc does not spread. But if a neighbor escapes, the edge is between.
                for (x, y) in if fate.escapes {
                    &[][..]
                } else {
                    &[(0, 1), (2, 1), (1, 0), (1, 2)]
                } {
                    let neighbor = known(column + x, row + y);
                    if neighbor.escapes {
                        fate.distance =
                            fate.distance.min((1.0 - neighbor.distance).clamp(0.1, 0.6));
                    }
                }
                strengths[row * width + column] = strength(fate.distance);
            }
        }
    }
    strengths
}
