//! Generates the points of a limit set, in runs that each go through one stamp.
//!
//! Stamps are picked by a low-discrepancy sequence, so each gets its share of any number of points.

use std::sync::Arc;

use super::stamps::{Stamp, stamps_in_view};
use crate::engine::compile::mobius::{MobiusSystem, Population};
use crate::engine::random::{GOLDEN_GAMMA, SplitMix64};
use crate::engine::sampler::{Sampler, WORK_SLICE, grain_for};
use crate::engine::segments::{SegmentLengths, Segments};
use crate::engine::sink::PointSink;
use crate::engine::tint::Tint;
use crate::math::{Affine, Mobius, Point, Rect};

/// The number of walkers, unless the rule has more states. It is a power of two.
const POPULATION_SIZE: usize = 4096;
/// How many times a walker's point is stamped, on average, before it jumps again.
const REUSE: usize = 8;

/// The number of points that are generated at once.
const BATCH_LEN: usize = 2048;
/// A run has up to this many points. Early runs are shorter, so that few points do not clump.
const MAX_RUN_LEN: usize = 64;
const MIN_RUNS: u64 = 1 << 15;

const MAX_SEGMENT_LEN: u64 = 1 << 22;
const SEGMENTS_PER_DOUBLING: u64 = 2;

/// In the units of [`Sampler::cost`].
const POINT_COST: u64 = 9;

pub struct MobiusSampler {
    system: Arc<MobiusSystem>,
    stamps: Vec<Stamp>,
    segments: Segments,
    rng: SplitMix64,

    population: Population,
    remaining_warm_up_jumps: usize,
    points_since_jump: usize,
    /// Picks the stamp of the next run, as a fraction of 2^64.
    phase: u64,
    run_len: usize,

    /// The points in pixels, and the tint of each run.
    batch: Vec<Point>,
    tints: Vec<Tint>,
    /// The number of points handed out.
    position: u64,
}

impl MobiusSampler {
    pub fn new(system: Arc<MobiusSystem>, to_pixels: Mobius, picture: Rect, seed: u64) -> Self {
        let state_count = system.chain.state_count();
        let walkers_per_state = (POPULATION_SIZE / state_count).next_power_of_two();
        let population = Population::new(state_count, walkers_per_state);
        // Even the first segment is at least as long as the warm-up before it.
        let warm_up_len = (system.warm_up_jumps * population.walker_count()).next_power_of_two();
        let lengths = SegmentLengths {
            min: warm_up_len.max(BATCH_LEN) as u64,
            max: MAX_SEGMENT_LEN,
            per_doubling: SEGMENTS_PER_DOUBLING,
        };
        Self {
            stamps: stamps_in_view(&system, to_pixels, picture),
            system,
            segments: Segments::new(seed, lengths),
            rng: SplitMix64::new(0),
            population,
            remaining_warm_up_jumps: 0,
            points_since_jump: 0,
            phase: 0,
            run_len: 1,
            batch: Vec::new(),
            tints: Vec::new(),
            position: 0,
        }
    }

    fn begin_segment(&mut self) {
        self.rng = SplitMix64::new(self.segments.begin_next().seed);
        self.phase = self.rng.next_u64();
        self.population.restart();
        self.remaining_warm_up_jumps = self.system.warm_up_jumps;

        let max_run_len = self.population.points_of(0).len().min(MAX_RUN_LEN);
        let run_len = (self.segments.start / MIN_RUNS).clamp(1, max_run_len as u64);
        self.run_len = 1 << run_len.ilog2();
    }

    fn jump(&mut self) {
        let system = &self.system;
        self.population
            .jump(&system.chain.maps, &system.tables, &mut self.rng);
        self.points_since_jump = 0;
    }

    fn next_batch(&mut self) {
        if self.points_since_jump >= REUSE * self.population.walker_count() {
            self.jump();
        }
        self.points_since_jump += BATCH_LEN;

        self.batch.resize(BATCH_LEN, Point::ZERO);
        self.tints.clear();
        for run in self.batch.chunks_mut(self.run_len) {
            self.phase = self.phase.wrapping_add(GOLDEN_GAMMA);
            let stamp = stamp_at(&self.stamps, self.phase as f64 / u64::MAX as f64);
            let pool = self.population.points_of(stamp.piece.state);
            // Both lengths are powers of two.
            let first = self.rng.next_u64() as usize & (pool.len() - run.len());
            apply_to_all(stamp.piece.map, &pool[first..], run);
            self.tints.push(stamp.tint);
        }
    }

    /// Hands out the rest of the batch, up to the goal.
    fn plot(&mut self, goal: u64, sink: &mut dyn PointSink) {
        let first = (self.position % BATCH_LEN as u64) as usize;
        if first == 0 {
            self.next_batch();
        }
        let len = (goal - self.position).min((BATCH_LEN - first) as u64);
        let points = &self.batch[first..][..len as usize];
        let tint = |index: usize| self.tints[(first + index) >> self.run_len.ilog2()];
        sink.add_points(points, &Affine::IDENTITY, &tint);
        self.position += len;
    }
}

fn stamp_at(stamps: &[Stamp], fraction: f64) -> &Stamp {
    let index = stamps.partition_point(|stamp| stamp.cumulative_weight < fraction);
    // The last weight may be just under 1.
    &stamps[index.min(stamps.len() - 1)]
}

#[inline(never)]
fn apply_to_all(map: Mobius, points: &[Point], images: &mut [Point]) {
    for (image, &point) in images.iter_mut().zip(points) {
        *image = map.apply(point);
    }
}

impl Sampler for MobiusSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        if self.stamps.is_empty() {
            return true;
        }
        let mut work = 0;
        while self.position < goal && POINT_COST * work < WORK_SLICE as u64 {
            if self.position == self.segments.end {
                self.begin_segment();
            } else if self.remaining_warm_up_jumps > 0 {
                self.remaining_warm_up_jumps -= 1;
                self.jump();
                work += self.population.walker_count() as u64;
            } else {
                self.plot(goal, sink);
                work += BATCH_LEN as u64;
            }
        }
        self.position >= goal
    }

    fn grain(&self) -> Option<u64> {
        Some(grain_for(POINT_COST))
    }

    fn seek(&mut self, points: u64) {
        self.position = self.segments.seek(self.position, points);
    }

    fn cost(&self) -> u64 {
        POINT_COST
    }

    fn is_empty(&self) -> bool {
        self.stamps.is_empty()
    }
}
