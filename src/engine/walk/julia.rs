//! Julia sets by inverse iteration: z → ±√(z − c).

use bytemuck::cast;
use rand::Rng;
use wide::{f64x2, u64x2};

use crate::engine::random::{Prng, hash, seeded_rng};
use crate::engine::sampler::{Sampler, WORK_SLICE};
use crate::engine::sink::PointSink;
use crate::engine::tint::{ColorWheel, Tint};
use crate::engine::viewport::Viewport;
use crate::math::{Affine, Point, Rect};

/// Pairs of walkers: enough to keep the square-root unit busy.
const PAIRS: usize = 8;
const WALKERS: usize = 2 * PAIRS;
pub const WARM_UP: usize = 100;
const BATCH: usize = 512;
/// The walkers start afresh after this many points, and there a worker can leap in.
const LAP: u64 = 1 << 18;
const MOST_PULLBACKS: usize = 2000;

/// One of the two square roots of each x + iy.
#[inline(always)]
fn root(x: f64x2, y: f64x2) -> (f64x2, f64x2) {
    let larger = (((x * x + y * y).sqrt() + x.abs()) * f64x2::splat(0.5)).sqrt();
    let smaller = y / (larger + larger + f64x2::splat(f64::MIN_POSITIVE));
    let is_left = x.simd_lt(f64x2::splat(0.0));
    (
        is_left.select(smaller, larger),
        is_left.select(larger, smaller),
    )
}

/// The square root that is not on the left.
pub fn right_root(z: Point) -> Point {
    let (x, y) = root(f64x2::splat(z.x), f64x2::splat(z.y));
    Point::new(x.to_array()[0], y.to_array()[0]) * 1f64.copysign(x.to_array()[0])
}

struct Walkers {
    c: Point,
    pairs: [(f64x2, f64x2); PAIRS],
    random: Prng,
}

impl Walkers {
    fn new(c: Point, seed: u64) -> Self {
        // They start on the set, at the repelling fixed point 1/2 + √(1/4 − c), and then spread over it.
        let start = right_root(Point::new(0.25, 0.0) - c) + Point::new(0.5, 0.0);
        let mut walkers = Self {
            c,
            pairs: [(f64x2::splat(start.x), f64x2::splat(start.y)); PAIRS],
            random: seeded_rng(seed),
        };
        walkers.fill(&mut [[Point::ZERO; WALKERS]; WARM_UP]);
        walkers
    }

    #[inline(never)]
    fn fill(&mut self, steps: &mut [[Point; WALKERS]]) {
        let (c_x, c_y) = (f64x2::splat(self.c.x), f64x2::splat(self.c.y));
        for points in steps {
            let draw = self.random.next_u64();
            let mut coins = u64x2::from_array([draw, draw << 32]);
            for ((x, y), points) in self.pairs.iter_mut().zip(points.as_chunks_mut().0) {
                let flip: f64x2 = cast::<_, f64x2>(coins) & f64x2::splat(-0.0);
                coins = coins + coins;
                let (re, im) = root(*x - c_x, *y - c_y);
                (*x, *y) = (re ^ flip, im ^ flip);
                let ([x0, x1], [y0, y1]) = (x.to_array(), y.to_array());
                *points = [Point::new(x0, y0), Point::new(x1, y1)];
            }
        }
    }
}

/// The tips of a Julia set are its most visited points, so a small sample finds them.
pub fn extent(c: Point, turn: Point) -> Rect {
    let mut sample = vec![[Point::ZERO; WALKERS]; 2048];
    Walkers::new(c, 0).fill(&mut sample);
    Rect::bounding(
        sample
            .as_flattened()
            .iter()
            .flat_map(|&z| [z, z * -1.0])
            .map(|z| z.complex_mul(turn)),
    )
}

/// Follows the disc around a view forward through z → z² + c while that is one to one, and the disc stays small.
/// The view is then a copy of a part of the last disc, with the same relative density, and points that land there
/// are carried back along this orbit. `None` if the disc escapes, and so holds nothing of the set.
fn orbit(c: Point, mut center: Point, mut radius: f64) -> Option<(Vec<Point>, f64)> {
    let escape = 0.5 + (0.25 + c.length()).sqrt();
    let mut orbit = vec![center];
    loop {
        let distance = center.length();
        if distance - radius > escape || !distance.is_finite() {
            return None;
        }
        if radius > 0.25 * distance || orbit.len() > MOST_PULLBACKS {
            // A disc that has shrunk to nothing was drawn into an attracting cycle, inside the set.
            return (radius > 0.0).then_some((orbit, radius));
        }
        center = center.complex_mul(center) + c;
        radius *= 2.0 * distance + radius;
        orbit.push(center);
    }
}

pub struct JuliaSampler {
    walkers: Walkers,
    /// `None` for a view with nothing in it.
    orbit: Option<(Vec<Point>, f64)>,
    /// From a point's offset from the orbit's start.
    to_pixels: Affine,
    /// The walkers' latest points, one step after another.
    batch: Vec<[Point; WALKERS]>,
    seed: u64,
    played: u64,
    /// For each run of the last three signs.
    tints: [Tint; 8],
}

impl JuliaSampler {
    pub fn new(c: Point, wheel: ColorWheel, turn: Point, viewport: Viewport, seed: u64) -> Self {
        let (picture, pixels_per_unit) = (viewport.size.rect(), viewport.pixels_per_unit());
        let (center, radius) = (
            viewport.view.center.complex_mul(turn.conjugate()),
            picture.half_size().length() / pixels_per_unit,
        );
        let to_pixels = Affine {
            a: pixels_per_unit,
            b: 0.0,
            c: 0.0,
            d: -pixels_per_unit,
            shift: picture.center(),
        };
        let to_pixels = to_pixels.after(&Affine::from_complex(turn));
        let hue = |signs: usize| {
            if wheel.colors > 0 {
                wheel.hue(1 - signs / 4, 2)
            } else {
                wheel.hue(signs, 8) * 0.8
            }
        };
        let tints = std::array::from_fn(|signs| Tint::new(hue(signs)));
        let batch = vec![[Point::ZERO; WALKERS]; BATCH / WALKERS];
        Self {
            walkers: Walkers::new(c, seed),
            orbit: orbit(c, center, radius),
            to_pixels,
            batch,
            seed,
            played: 0,
            tints,
        }
    }
}

impl Sampler for JuliaSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let mut budget = WORK_SLICE;
        let Some((orbit, radius)) = &self.orbit else {
            return true;
        };
        let Some((&end, way_back)) = orbit.split_last() else {
            return true;
        };
        let mut arrivals = Vec::with_capacity(BATCH);
        while self.played < goal && budget > 0 {
            let first = (self.played % BATCH as u64) as usize;
            if self.played.is_multiple_of(LAP) {
                self.walkers = Walkers::new(self.walkers.c, hash(self.seed, self.played));
            }
            if first == 0 {
                self.walkers.fill(&mut self.batch);
            }
            let count = ((BATCH - first) as u64).min(goal - self.played) as usize;
            let (c, points) = (
                self.walkers.c,
                &self.batch.as_flattened()[first..first + count],
            );
            if way_back.is_empty() {
                let map = Affine {
                    shift: self.to_pixels.apply(end * -1.0),
                    ..self.to_pixels
                };
                sink.add_points(points, &map, &|at| self.tints[last_signs(c, points[at])]);
            } else {
                arrivals.clear();
                arrivals.extend(
                    points
                        .iter()
                        .map(|&z| z - end)
                        .filter(|offset| offset.dot(*offset) <= radius * radius),
                );
                for &center in way_back.iter().rev() {
                    arrivals
                        .iter_mut()
                        .for_each(|offset| *offset = pull_back(center, *offset));
                }
                sink.add_points(&arrivals, &self.to_pixels, &|at| {
                    self.tints[last_signs(c, orbit[0] + arrivals[at])]
                });
            }
            self.played += count as u64;
            budget -= (8 * count + 15 * way_back.len() * arrivals.len()) as i64;
        }
        self.played >= goal
    }

    fn can_seek(&self) -> bool {
        true
    }

    fn seek(&mut self, points: u64) {
        let lap_start = points / LAP * LAP;
        if !(lap_start..=points).contains(&self.played) {
            self.played = lap_start;
        }
    }

    fn is_empty(&self) -> bool {
        self.orbit.is_none()
    }

    fn cost(&self) -> u64 {
        5 + self
            .orbit
            .as_ref()
            .map_or(0, |(orbit, _)| 4 * (orbit.len() as u64 - 1).min(100))
    }
}

/// The sign of each recent root can be read off the point, by squaring its way back.
fn last_signs(c: Point, mut z: Point) -> usize {
    let mut signs = 0;
    for _ in 0..3 {
        signs = 2 * signs + usize::from(z.x > 0.0);
        z = z.complex_mul(z) + c;
    }
    signs
}

/// The small d with (center + d)² = center² + offset, found without subtracting nearly equal numbers.
fn pull_back(center: Point, offset: Point) -> Point {
    let square = center.complex_mul(center) + offset;
    let either = right_root(square);
    let sum = center + either * 1f64.copysign(either.dot(center));
    Affine::from_complex(Point::new(sum.x, -sum.y) * (1.0 / sum.dot(sum))).apply_linear(offset)
}
