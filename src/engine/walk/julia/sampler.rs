//! The sampler for a Julia set without obstacles.

use super::maps::JuliaMaps;
use super::orbit::Orbit;
use super::walkers::{WALKER_COUNT, Walkers};
use crate::engine::random::hash;
use crate::engine::sampler::{Sampler, WORK_SLICE};
use crate::engine::sink::PointSink;
use crate::engine::tint::{ColorWheel, Tint};
use crate::engine::viewport::Viewport;
use crate::math::{Affine, Point};

const BATCH_LEN: usize = 512;

/// The walkers are reseeded at each multiple of this many points, so `seek` can go straight there.
const RESTART_INTERVAL: u64 = 1 << 18;

/// A point's tint depends on the signs of this many of its latest square roots.
const TINTED_SIGNS: usize = 3;
const SIGN_PATTERNS: usize = 1 << TINTED_SIGNS;

/// With a palette, hues lie this far from the center of the color wheel.
const PALETTE_SATURATION: f64 = 0.8;

/// What [`Sampler::cost`] estimates: the cost of a point, and the mean extra cost for each step of
/// the orbit.
const POINT_COST: u64 = 5;
const ORBIT_STEP_COST: u64 = 4;
const MAX_COSTED_STEPS: u64 = 100;

/// What [`Sampler::advance`] charges to its budget: for a point, and for pulling a point back by
/// one step.
const POINT_WORK: usize = 8;
const PULLBACK_WORK: usize = 15;

pub struct JuliaSampler {
    c: Point,
    seed: u64,
    /// `None` if the view contains no point of the set.
    orbit: Option<Orbit>,
    /// Takes an offset from the view's center to pixels.
    offset_to_pixels: Affine,
    /// Indexed by [`latest_signs`].
    tints: [Tint; SIGN_PATTERNS],

    walkers: Walkers,
    /// The walkers' latest points.
    batch: Vec<[Point; WALKER_COUNT]>,
    /// The number of points generated, including those that miss the view.
    position: u64,
}

impl JuliaSampler {
    pub fn new(maps: JuliaMaps, wheel: ColorWheel, viewport: Viewport, seed: u64) -> Self {
        let JuliaMaps { c, rotation } = maps;
        let picture = viewport.size.rect();
        let pixels_per_unit = viewport.pixels_per_unit();

        let view_center = viewport.view.center.complex_mul(rotation.conjugate());
        let view_radius = picture.half_size().length() / pixels_per_unit;
        let rotated_to_pixels = Affine {
            a: pixels_per_unit,
            b: 0.0,
            c: 0.0,
            d: -pixels_per_unit,
            translation: picture.center(),
        };

        Self {
            c,
            seed,
            orbit: Orbit::new(c, view_center, view_radius),
            offset_to_pixels: rotated_to_pixels.after(&Affine::from_complex(rotation)),
            tints: std::array::from_fn(|signs| Tint::new(hue_of_signs(signs, wheel))),
            walkers: Walkers::new(c, seed),
            batch: vec![[Point::ZERO; WALKER_COUNT]; BATCH_LEN / WALKER_COUNT],
            position: 0,
        }
    }

    fn tint_at(&self, z: Point) -> Tint {
        self.tints[latest_signs(self.c, z)]
    }
}

impl Sampler for JuliaSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let Some(orbit) = &self.orbit else {
            return true;
        };
        let view_center = orbit.start();
        let to_pixels = Affine {
            translation: self.offset_to_pixels.apply(view_center * -1.0),
            ..self.offset_to_pixels
        };

        let mut offsets = Vec::with_capacity(BATCH_LEN);
        let mut budget = WORK_SLICE;
        while self.position < goal && budget > 0 {
            if self.position.is_multiple_of(RESTART_INTERVAL) {
                self.walkers = Walkers::new(self.c, hash(self.seed, self.position));
            }
            let first = (self.position % BATCH_LEN as u64) as usize;
            if first == 0 {
                self.walkers.fill(&mut self.batch);
            }

            let count = ((BATCH_LEN - first) as u64).min(goal - self.position) as usize;
            let points = &self.batch.as_flattened()[first..first + count];
            if orbit.step_count() == 0 {
                sink.add_points(points, &to_pixels, &|index| self.tint_at(points[index]));
            } else {
                orbit.pull_back(points, &mut offsets);
                let tint = |index: usize| self.tint_at(view_center + offsets[index]);
                sink.add_points(&offsets, &self.offset_to_pixels, &tint);
            }

            self.position += count as u64;
            let pullbacks = orbit.step_count() * offsets.len();
            budget -= (POINT_WORK * count + PULLBACK_WORK * pullbacks) as i64;
        }
        self.position >= goal
    }

    fn can_seek(&self) -> bool {
        true
    }

    fn seek(&mut self, points: u64) {
        let restart = points - points % RESTART_INTERVAL;
        if !(restart..=points).contains(&self.position) {
            self.position = restart;
        }
    }

    fn is_empty(&self) -> bool {
        self.orbit.is_none()
    }

    fn cost(&self) -> u64 {
        let steps = self.orbit.as_ref().map_or(0, Orbit::step_count) as u64;
        POINT_COST + ORBIT_STEP_COST * steps.min(MAX_COSTED_STEPS)
    }
}

/// Recovers the signs of the square roots that led to `z`, by iterating forward. The latest is the
/// highest bit, and a bit is set for the principal root.
fn latest_signs(c: Point, mut z: Point) -> usize {
    let mut signs = 0;
    for _ in 0..TINTED_SIGNS {
        signs = 2 * signs + usize::from(z.x > 0.0);
        z = z.complex_mul(z) + c;
    }
    signs
}

/// Custom colors show only the latest choice. A palette has a hue for each pattern of signs.
fn hue_of_signs(signs: usize, wheel: ColorWheel) -> Point {
    if wheel.custom_colors > 0 {
        let is_principal = signs >> (TINTED_SIGNS - 1) == 1;
        let choice = if is_principal { 0 } else { 1 };
        wheel.hue(choice, JuliaMaps::COUNT)
    } else {
        wheel.hue(signs, SIGN_PATTERNS) * PALETTE_SATURATION
    }
}
