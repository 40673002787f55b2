//! Julia sets by inverse iteration: z → ±√(z − c).

use bytemuck::cast;
use rand::Rng;
use wide::{f64x2, u64x2};

use super::counts::Landings;
use super::random::{Generator, generator};
use super::tint::Tint;
use crate::game::geometry::{Affine, Point, Rect};

/// Pairs of walkers: enough to keep the square-root unit busy.
const PAIRS: usize = 8;
const WALKERS: usize = 2 * PAIRS;
const MOST_PULLBACKS: usize = 2000;

/// One of the two square roots of each x + iy.
#[inline(always)]
fn root(x: f64x2, y: f64x2) -> (f64x2, f64x2) {
    let larger = (((x * x + y * y).sqrt() + x.abs()) * 0.5).sqrt();
    let smaller = y / (larger + larger + f64::MIN_POSITIVE);
    let is_left = x.simd_lt(f64x2::ZERO);
    (is_left.select(smaller, larger), is_left.select(larger, smaller))
}

struct Walkers {
    c: Point,
    pairs: [(f64x2, f64x2); PAIRS],
    random: Generator,
}

impl Walkers {
    fn new(c: Point, seed: u64) -> Self {
        // They start on the set, at the repelling fixed point 1/2 + √(1/4 − c), and then spread over it.
        let (x, y) = root(f64x2::splat(0.25 - c.x), f64x2::splat(-c.y));
        let sign = f64x2::splat(1f64.copysign(x.to_array()[0]));
        let mut walkers = Self { c, pairs: [(x * sign + 0.5, y * sign); PAIRS], random: generator(seed) };
        (0..100).for_each(|_| walkers.step());
        walkers
    }

    #[inline(always)]
    fn step(&mut self) {
        let draw = self.random.next_u64();
        let mut coins = u64x2::from_array([draw, draw << 32]);
        for (x, y) in &mut self.pairs {
            let flip: f64x2 = cast(coins & u64x2::splat(1 << 63));
            coins = coins + coins;
            let (re, im) = root(*x - self.c.x, *y - self.c.y);
            (*x, *y) = (re ^ flip, im ^ flip);
        }
    }

    #[inline(always)]
    fn point(&self, walker: usize) -> Point {
        let (x, y) = &self.pairs[walker / 2];
        Point::new(x.as_array()[walker % 2], y.as_array()[walker % 2])
    }
}

/// The tips of a Julia set are its most visited points, so a small sample finds them.
pub fn extent(c: Point) -> Rect {
    let mut walkers = Walkers::new(c, 0);
    let half = (0..2048).fold(Point::ZERO, |half, _| {
        walkers.step();
        (0..WALKERS).map(|walker| walkers.point(walker)).fold(half, |half, z| Point::new(half.x.max(z.x.abs()), half.y.max(z.y.abs())))
    });
    Rect::centered(Point::ZERO, half)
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
        center = Affine::times(center).linear(center) + c;
        radius *= 2.0 * distance + radius;
        orbit.push(center);
    }
}

pub struct JuliaPlay {
    walkers: Walkers,
    /// `None` for a view with nothing in it.
    orbit: Option<(Vec<Point>, f64)>,
    /// From a point's offset from the orbit's start.
    to_pixels: Affine,
    /// Whether each walker was on the right, for its last three positions.
    sides: [u8; WALKERS],
    tints: [Tint; 8],
    played: u64,
}

impl JuliaPlay {
    pub fn new(c: Point, center: Point, pixels_per_unit: f64, picture: Rect, seed: u64) -> Self {
        let radius = picture.half().length() / pixels_per_unit;
        let to_pixels = Affine { a: pixels_per_unit, b: 0.0, c: 0.0, d: -pixels_per_unit, shift: picture.center() };
        let tints = std::array::from_fn(|sides| {
            let eighths = (sides & 1) * 4 + (sides & 2) + (sides >> 2);
            Tint::new(Point::at_degrees(45.0 * eighths as f64) * 0.8)
        });
        let (walkers, orbit) = (Walkers::new(c, seed), orbit(c, center, radius));
        Self { walkers, orbit, to_pixels, sides: [0; WALKERS], tints, played: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.orbit.is_none()
    }

    /// As [`super::Play::cost`].
    pub fn cost(&self) -> u64 {
        6 + self.orbit.as_ref().map_or(0, |(orbit, _)| 4 * (orbit.len() as u64 - 1).min(100))
    }

    /// As [`super::rounds::Rounds::advance`].
    pub fn advance(&mut self, goal: u64, mut budget: i64, landings: &mut impl Landings) -> u64 {
        let Some((orbit, radius)) = &self.orbit else { return goal };
        let Some((&end, way_back)) = orbit.split_last() else { return goal };
        while self.played < goal && budget > 0 {
            let first = (self.played % WALKERS as u64) as usize;
            if first == 0 {
                self.walkers.step();
            }
            let count = ((WALKERS - first) as u64).min(goal - self.played) as usize;
            for walker in first..first + count {
                let z = self.walkers.point(walker);
                let mut sides = self.sides[walker] << 1 | u8::from(z.x > 0.0);
                self.sides[walker] = sides;
                let mut offset = z - end;
                if offset.dot(offset) > radius * radius {
                    continue;
                }
                for &center in way_back.iter().rev() {
                    offset = pull_back(center, offset);
                    sides = sides << 1 | u8::from(center.x + offset.x > 0.0);
                }
                budget -= 20 * way_back.len() as i64;
                landings.land(self.to_pixels.apply(offset), self.tints[usize::from(sides & 7)]);
            }
            self.played += count as u64;
            budget -= 6 * WALKERS as i64;
        }
        self.played
    }
}

/// The small d with (center + d)² = center² + offset, found without subtracting nearly equal numbers.
fn pull_back(center: Point, offset: Point) -> Point {
    let square = Affine::times(center).linear(center) + offset;
    let (x, y) = root(f64x2::splat(square.x), f64x2::splat(square.y));
    let either = Point::new(x.to_array()[0], y.to_array()[0]);
    let sum = center + either * 1f64.copysign(either.dot(center));
    Affine::times(Point::new(sum.x, -sum.y) * (1.0 / sum.dot(sum))).linear(offset)
}
