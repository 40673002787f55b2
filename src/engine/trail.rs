//! Step mode: one walker from a given start, with every jump drawn, warm-up and all.

use std::sync::Arc;

use super::counts::Landings;
use super::course::{Course, Jumps, Walker};
use super::random::{Generator, generator, mix};
use super::tint::Tint;
use crate::game::geometry::{Affine, Point};

/// After this many jumps no single one can be told apart, and the kernel takes over.
pub const TRAIL_JUMPS: u64 = 1 << 17;

#[derive(Clone)]
pub struct Trail {
    pub course: Arc<Course>,
    pub walker: Walker,
    random: Generator,
    pub jumps: u64,
}

impl Trail {
    /// `start` is in the frame's coordinates.
    pub fn new(course: Arc<Course>, start: Point, seed: u64) -> Self {
        let mut random = generator(mix(seed, 2));
        Self { walker: course.walker_at(start, &mut random), course, random, jumps: 0 }
    }

    /// Returns the choice. From a start where the hole blocks every jump, the point stays.
    pub fn jump(&mut self) -> Option<usize> {
        self.jumps += 1;
        self.course.jump(&self.course.jumps, &mut self.walker, &mut self.random)
    }

    pub fn advance(&mut self, goal: u64, to_pixels: &Affine, landings: &mut impl Landings) {
        let (mut points, mut hues) = (Vec::new(), Vec::new());
        while self.jumps < goal {
            self.jump();
            points.push(self.walker.point);
            hues.push(self.walker.hue);
        }
        landings.land_all(&points, to_pixels, |at| Tint::new(hues[at]));
    }

    /// The choices that are open for the next jump.
    pub fn open_choices(&self) -> impl Iterator<Item = usize> {
        let Self { course, walker, .. } = self;
        let steps = course.steps[walker.state].iter();
        steps
            .filter(|step| course.landing(&course.jumps, walker.point, step).is_some())
            .map(|step| step.choice as usize)
    }

    /// How far the point is from the figure at most, and what each jump multiplies that by at most.
    ///
    /// A point of the figure that makes the same jumps stays on the figure, and each jump brings the two closer.
    pub fn distance_bound(&self) -> Option<(f64, f64)> {
        let Jumps::Affine(maps) = &self.course.jumps else { return None };
        let used = self.course.steps.iter().flatten().map(|step| maps[step.choice as usize].stretch());
        let shrink =
            Some(used.fold(0.0, f64::max)).filter(|&shrink| shrink < 1.0 - 1e-9 && self.course.hole.is_none())?;
        let mut scout = self.clone();
        let mut nearest = f64::INFINITY;
        for jump in 0..self.course.warm_up + 20_000 {
            scout.jump();
            if jump >= self.course.warm_up && scout.walker.state == self.walker.state {
                nearest = nearest.min((scout.walker.point - self.walker.point).length());
            }
        }
        nearest.is_finite().then_some((nearest, shrink))
    }
}
