//! Step mode: one walker from a given start, with every jump drawn, warm-up and all.

use std::ops::Range;
use std::sync::Arc;

use super::rulebook::{Rulebook, Walker};
use crate::engine::counts::Landings;
use crate::engine::play::Play;
use crate::engine::random::{Generator, generator, mix};
use crate::engine::tint::Tint;
use crate::game::geometry::{Affine, Point};

/// After this many jumps no single one can be told apart, and the kernel takes over.
pub const TRAIL_JUMPS: u64 = 1 << 17;

#[derive(Clone)]
pub struct Trail {
    pub rulebook: Arc<Rulebook>,
    pub walker: Walker,
    random: Generator,
    pub jumps: u64,
}

impl Trail {
    /// `start` is in the basis's coordinates.
    pub fn new(rulebook: Arc<Rulebook>, start: Point, seed: u64) -> Self {
        let mut random = generator(mix(seed, 2));
        Self { walker: rulebook.walker_at(start, &mut random), rulebook, random, jumps: 0 }
    }

    /// Returns the choice. From a start where the hole blocks every jump, the point stays.
    pub fn jump(&mut self) -> Option<usize> {
        self.jumps += 1;
        self.rulebook.jump(&self.rulebook.maps, &mut self.walker, &mut self.random)
    }

    /// The choices that are open for the next jump.
    #[cfg(site)]
    pub fn open_choices(&self) -> impl Iterator<Item = usize> {
        let Self { rulebook, walker, .. } = self;
        let transitions = rulebook.transitions[walker.state].iter();
        transitions
            .filter(|transition| rulebook.landing(&rulebook.maps, walker.point, transition).is_some())
            .map(|transition| transition.choice as usize)
    }

    /// How far the point is from the figure at most, and what each jump multiplies that by at most.
    ///
    /// A point of the figure that makes the same jumps stays on the figure, and each jump brings the two closer.
    #[cfg(site)]
    pub fn distance_bound(&self) -> Option<(f64, f64)> {
        let super::rulebook::Maps::Affine(maps) = &self.rulebook.maps else { return None };
        let used =
            self.rulebook.transitions.iter().flatten().map(|transition| maps[transition.choice as usize].stretch());
        let shrink =
            Some(used.fold(0.0, f64::max)).filter(|&shrink| shrink < 1.0 - 1e-9 && self.rulebook.hole.is_none())?;
        let mut scout = self.clone();
        let mut nearest = f64::INFINITY;
        for jump in 0..self.rulebook.warm_up + 20_000 {
            scout.jump();
            if jump >= self.rulebook.warm_up && scout.walker.state == self.walker.state {
                nearest = nearest.min((scout.walker.point - self.walker.point).length());
            }
        }
        nearest.is_finite().then_some((nearest, shrink))
    }
}

/// A trail, and after it the usual play.
pub struct TrailPlay {
    pub trail: Trail,
    pub to_pixels: Affine,
    pub rest: Box<dyn Play>,
}

impl Play for TrailPlay {
    fn advance(&mut self, goal: u64, landings: &mut dyn Landings) -> bool {
        let (mut points, mut hues) = (Vec::new(), Vec::new());
        while self.trail.jumps < goal.min(TRAIL_JUMPS) {
            self.trail.jump();
            points.push(self.trail.walker.point);
            hues.push(self.trail.walker.hue);
        }
        landings.land_all(&points, &self.to_pixels, &|at| Tint::new(hues[at]));
        self.rest.advance(goal.saturating_sub(TRAIL_JUMPS), landings)
    }

    fn cost(&self) -> u64 {
        self.rest.cost()
    }

    fn bands(&self, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        self.rest.bands(rows, workers)
    }
}
