//! The sampler for a game that a block of walkers plays.
//!
//! Obstacles can split a game into parts that no walker can travel between. So the walkers restart
//! at random for each segment, and the picture is an average over many starts.

use std::sync::Arc;

use wide::{f32x4, f64x4};

use super::batch::{ROUNDS, SLOT_COUNT};
use super::plotter::{Plotter, Scratch};
use super::precision::is_f32_enough;
use super::size::WALKER_COUNT;
use super::walkers::Walkers;
use crate::engine::sampler::{Sampler, WORK_SLICE, grain_for};
use crate::engine::segments::{SegmentLengths, Segments};
use crate::engine::sink::PointSink;
use crate::engine::walk::forward_game::ForwardGame;
use crate::engine::walk::machine::Lanes;

/// Segments grow to this length, or to [`MIN_SEGMENT_GROWTH`] times their first length if that is
/// more.
const MAX_SEGMENT_LEN: u64 = 1 << 20;
const MIN_SEGMENT_GROWTH: u64 = 16;

/// Until a segment is complete, the walkers that are blocked least are ahead of the others. So a
/// picture has at least this many complete ones.
const MIN_SEGMENTS: u64 = 16;

/// The cost of drawing a choice and counting a point, in the units of [`Sampler::cost`].
const BASE_COST: u64 = 4;
/// A program of this cost adds one such unit.
const PROGRAM_COST_PER_UNIT: u64 = 6;

/// Creates the sampler, in `f32` if that is precise enough.
pub fn block_sampler(game: &Arc<ForwardGame>, plotter: Plotter, seed: u64) -> Box<dyn Sampler> {
    if is_f32_enough(game, plotter.pixel_size()) {
        Box::new(BlockSampler::<f32x4>::new(game, plotter, seed))
    } else {
        Box::new(BlockSampler::<f64x4>::new(game, plotter, seed))
    }
}

struct BlockSampler<L: Lanes> {
    walkers: Walkers<L>,
    plotter: Plotter,
    scratch: Scratch,
    segments: Segments,
    /// The cost of one try at a jump, without the plotter's.
    jump_cost: u64,
    tries_per_point: u64,

    is_warming_up: bool,
    /// The index of the batch's first point.
    batch_start: u64,
    /// The number of points generated.
    position: u64,
}

impl<L: Lanes> BlockSampler<L> {
    fn new(game: &Arc<ForwardGame>, plotter: Plotter, seed: u64) -> Self {
        // Even the first segment is at least as long as the warm-up before it.
        let min_jumps = game.warm_up_jumps.max(ROUNDS).next_power_of_two();
        let min_len = (min_jumps * WALKER_COUNT) as u64;
        let lengths = SegmentLengths {
            min: min_len,
            max: MAX_SEGMENT_LEN.max(MIN_SEGMENT_GROWTH * min_len),
            per_doubling: MIN_SEGMENTS,
        };
        Self {
            walkers: Walkers::new(game.clone(), seed),
            plotter,
            scratch: Scratch::default(),
            segments: Segments::new(seed, lengths),
            jump_cost: BASE_COST + game.program.instructions.cost() / PROGRAM_COST_PER_UNIT,
            tries_per_point: game.tries_per_point,
            is_warming_up: false,
            batch_start: 0,
            position: 0,
        }
    }

    fn begin_segment(&mut self) {
        self.walkers.restart(self.segments.begin_next());
        self.is_warming_up = true;
        self.batch_start = self.position;
    }

    fn warm_up(&mut self) {
        self.walkers.next_batch();
        if !self.walkers.have_jumps_left() {
            let segment_len = self.segments.end - self.segments.start;
            self.walkers
                .allow_jumps(&|_| segment_len as usize / WALKER_COUNT);
            self.is_warming_up = false;
        }
    }

    /// Plots the batch's remaining points, up to the goal. Returns the plotter's work.
    fn plot(&mut self, goal: u64, sink: &mut dyn PointSink) -> u64 {
        let batch = &self.walkers.batch;
        let end = goal.min(self.batch_start + batch.len);
        let slots = batch.slots_of(self.position - self.batch_start..end - self.batch_start);
        self.position = end;
        self.plotter.plot(batch, slots, &mut self.scratch, sink)
    }
}

impl<L: Lanes> Sampler for BlockSampler<L> {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let batch_cost = self.jump_cost * SLOT_COUNT as u64;
        let mut work = 0;
        while self.position < goal && work < WORK_SLICE as u64 {
            if self.position == self.segments.end {
                self.begin_segment();
            } else if self.is_warming_up {
                self.warm_up();
                work += batch_cost;
            } else if self.position == self.batch_start + self.walkers.batch.len {
                self.batch_start = self.position;
                self.walkers.next_batch();
                work += batch_cost;
            } else {
                work += self.plot(goal, sink);
            }
        }
        self.position >= goal
    }

    fn is_scattered(&self) -> bool {
        true
    }

    fn grain(&self) -> Option<u64> {
        Some(grain_for(self.cost()))
    }

    fn seek(&mut self, points: u64) {
        self.position = self.segments.seek(self.position, points);
    }

    fn cost(&self) -> u64 {
        self.jump_cost * self.tries_per_point + self.plotter.cost()
    }
}
