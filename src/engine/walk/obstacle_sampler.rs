//! The sampler for a game with obstacles.
//!
//! Obstacles can split a game into parts that no walker can travel between. So the walkers restart
//! at random for each segment, and the picture is an average over many starts.

use std::sync::Arc;

use super::forward_game::ForwardGame;
use super::maps::Maps;
use super::walker_batch::{WALKER_COUNT, WalkerBatch};
use crate::engine::sampler::{Sampler, WORK_SLICE};
use crate::engine::segments::Segments;
use crate::engine::sink::PointSink;
use crate::math::Affine;
use crate::model::look::ColorMode;

/// Segments grow to this length, or to [`MIN_SEGMENT_GROWTH`] times their first length if that is
/// more.
const MAX_SEGMENT_LEN: u64 = 1 << 17;
const MIN_SEGMENT_GROWTH: u64 = 16;

/// The cost of a jump without its obstacle tests, in the units of [`Sampler::cost`].
const AFFINE_JUMP_COST: u64 = 4;
const JULIA_JUMP_COST: u64 = 12;

pub struct ObstacleSampler {
    game: Arc<ForwardGame>,
    to_pixels: Affine,
    segments: Segments,
    batch: WalkerBatch,
    /// The index of the batch's first point.
    batch_start: u64,
    /// The number of points generated.
    position: u64,
}

impl ObstacleSampler {
    pub fn new(
        game: Arc<ForwardGame>,
        to_pixels: Affine,
        color_mode: ColorMode,
        seed: u64,
    ) -> Self {
        // Even the first segment is at least half as long as the warm-up before it.
        let min_jumps = (game.warm_up_jumps / 2 + 1).next_power_of_two();
        let min_len = (min_jumps * WALKER_COUNT) as u64;
        let max_len = MAX_SEGMENT_LEN.max(MIN_SEGMENT_GROWTH * min_len);
        Self {
            batch: WalkerBatch::new(&game, color_mode),
            game,
            to_pixels,
            segments: Segments::new(seed, min_len, max_len),
            batch_start: 0,
            position: 0,
        }
    }

    fn begin_segment(&mut self) {
        let segment = self.segments.begin_next();
        let jumps_per_walker = (self.segments.end - self.position) / WALKER_COUNT as u64;
        self.batch
            .restart(&self.game, segment, jumps_per_walker as u32);
        self.batch_start = self.position;
    }

    fn batch_end(&self) -> u64 {
        self.batch_start + self.batch.points().len() as u64
    }
}

impl Sampler for ObstacleSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let mut budget = WORK_SLICE;
        while self.position < goal && budget > 0 {
            if self.position == self.segments.end {
                self.begin_segment();
                budget -= self.cost() as i64 * (self.game.warm_up_jumps * WALKER_COUNT) as i64;
            }
            if self.position == self.batch_end() {
                self.batch.next_batch(&self.game);
                self.batch_start = self.position;
            }

            let first = (self.position - self.batch_start) as usize;
            let count = goal.min(self.batch_end()) - self.position;
            let points = &self.batch.points()[first..first + count as usize];
            sink.add_points(points, &self.to_pixels, &|index| {
                self.batch.tint(first + index)
            });

            self.position += count;
            budget -= (self.cost() * count) as i64;
        }
        self.position >= goal
    }

    fn is_scattered(&self) -> bool {
        true
    }

    fn can_seek(&self) -> bool {
        true
    }

    fn seek(&mut self, points: u64) {
        self.position = self.segments.seek(self.position, points);
    }

    fn cost(&self) -> u64 {
        let jump_cost = match self.game.maps {
            Maps::Affine(_) => AFFINE_JUMP_COST,
            Maps::Julia(_) => JULIA_JUMP_COST,
        };
        jump_cost + self.game.obstacles.cost
    }
}
