//! Plays a game with a block of walkers, and keeps a sample of their points.

use std::sync::Arc;

use wide::f64x4;

use super::failure::Failure;
use crate::engine::walk::block::{SLOT_COUNT, WALKER_COUNT, Walkers};
use crate::engine::walk::forward_game::ForwardGame;
use crate::math::{Point, Rect};

/// A stretch of play keeps about this many of its points.
const SAMPLE_SIZE: u64 = 1 << 14;

/// A game is refused if it needs more tries for a jump, or more jumps for a point that is drawn.
const MAX_TRIES_PER_JUMP: u64 = 200;
const MAX_JUMPS_PER_POINT: u64 = 50;

/// No game is refused for its tries before each walker has had this many.
const MIN_ROUNDS: u64 = 256;

/// Less than this, in local coordinates, is no distance.
const POINT_SIZE: f64 = 1e-6;

pub struct Trial {
    walkers: Walkers<f64x4>,
    tries: u64,
    drawn: u64,
}

/// Some of the points of a stretch of play.
pub struct Sample {
    pub points: Vec<Point>,
    /// The bounding box of each walker's points.
    ranges: Vec<Rect>,
}

impl Trial {
    pub fn new(game: &Arc<ForwardGame>, warm_up_jumps: usize) -> Self {
        Self {
            walkers: Walkers::for_trial(game.clone(), warm_up_jumps),
            tries: 0,
            drawn: 0,
        }
    }

    /// Plays until the walkers have each drawn about this many more points.
    pub fn play(&mut self, points_per_walker: usize) -> Result<Sample, Failure> {
        let count = (points_per_walker * WALKER_COUNT) as u64;
        let stride = count.div_ceil(SAMPLE_SIZE);
        let first = self.drawn;
        let mut sample = Sample {
            points: Vec::new(),
            ranges: vec![Rect::EMPTY; WALKER_COUNT],
        };
        while self.drawn < first + count {
            self.walkers.next_batch();
            self.tries += SLOT_COUNT as u64;
            self.drawn += self.walkers.batch.len;
            self.check()?;

            if sample.points.len() as u64 * stride < self.drawn - first {
                for (walker, point) in self.walkers.batch.points() {
                    sample.points.push(point);
                    let range = &mut sample.ranges[walker];
                    *range = range.union(Rect::centered(point, Point::ZERO));
                }
            }
        }
        // All have given up, and their jumps count as drawn.
        if sample.points.is_empty() {
            return Err(Failure::Lost);
        }
        Ok(sample)
    }

    fn check(&self) -> Result<(), Failure> {
        let tally = self.walkers.tally();
        let walker_count = WALKER_COUNT as u64;
        if self.tries >= MIN_ROUNDS * walker_count && self.tries > MAX_TRIES_PER_JUMP * tally.jumps
        {
            return Err(Failure::Blocked);
        }
        if tally.trapped_later > 0 {
            return Err(Failure::Trapped);
        }

        let restarts = tally.lost + tally.trapped_in_warm_up;
        let has_had_time = restarts > MAX_JUMPS_PER_POINT * walker_count;
        if !has_had_time || tally.jumps <= MAX_JUMPS_PER_POINT * self.drawn {
            Ok(())
        } else if tally.lost > tally.trapped_in_warm_up {
            Err(Failure::Lost)
        } else {
            Err(Failure::Trapped)
        }
    }

    pub fn has_lost_walkers(&self) -> bool {
        self.walkers.tally().lost > 0
    }

    /// The tries that were made for each point that was drawn, after the first warm-up.
    pub fn tries_per_point(&self, warm_up_jumps: usize) -> u64 {
        let first_jumps = (warm_up_jumps * WALKER_COUNT) as u64;
        (self.tries / (self.drawn + first_jumps)).max(1)
    }
}

impl Sample {
    /// Whether no walker moved. They need not all be at the same place.
    pub fn is_stuck(&self) -> bool {
        let is_point = |range: &Rect| range.half_size().x.max(range.half_size().y) < POINT_SIZE;
        self.ranges.iter().all(is_point)
    }

    /// The logarithm of the points' geometric mean distance from a center, which strays hardly
    /// change.
    pub fn log_distance(&self, center: Point) -> f64 {
        /// Logarithms are slow, and this many points give their mean well enough.
        const STRIDE: usize = 7;

        let points = self.points.iter().step_by(STRIDE);
        let count = points.len() as f64;
        let log_of = |&point: &Point| libm::log((point - center).max_norm() + POINT_SIZE);
        points.map(log_of).sum::<f64>() / count
    }
}
