//! The sampler for a sweep, which overlays the attractors of a range of jump ratios.
//!
//! Each segment of its points is stamped at one ratio, with a small plan of its own.

use super::pieces::Projection;
use super::plan::Plan;
use super::rounds::Rounds;
use crate::engine::compile::system::System;
use crate::engine::sampler::{Sampler, WORK_SLICE, grain_for};
use crate::engine::segments::{SegmentLengths, SegmentParameters, Segments};
use crate::engine::sink::PointSink;
use crate::math::Affine;

// Costs are in the units of `Sampler::cost`.
const POINT_COST: u64 = 4;
const SEGMENT_SETUP_COST: i64 = 20_000;
const SEGMENT_SETUP_COST_PER_STATE: i64 = 1000;

/// A segment has enough points for each state of the chain to justify building a plan.
const MIN_POINTS_PER_STATE: u64 = 8;
const MIN_SEGMENT_LEN: u64 = 16;
const MAX_SEGMENT_LEN: u64 = 1 << 19;
/// A picture overlays at least this many ratios, with equal weights.
const MIN_RATIOS: u64 = 256;

/// The warm-up ends when this fraction of a walker's initial distance from the attractor is left.
const WARM_UP_TOLERANCE: f64 = 1e-8;

/// The maps at one end of the sweep.
struct EndMaps {
    chain: Vec<Affine>,
    quotient_chain: Vec<Affine>,
}

impl EndMaps {
    fn of(system: &System) -> Self {
        Self {
            chain: system.chain.maps.clone(),
            quotient_chain: system.quotient.chain.maps.clone(),
        }
    }
}

pub struct SweepSampler {
    /// The system at the current segment's ratio. It has no bounds, so that no piece is culled.
    /// Culling would give a ratio that is mostly out of view as many visible points as any other.
    system: System,
    start_maps: EndMaps,
    end_maps: EndMaps,
    projection: Projection<Affine>,
    segments: Segments,
    /// Generates the current segment's points. `None` before the first segment.
    rounds: Option<Rounds<Affine>>,
    /// The number of points generated.
    position: u64,
}

impl SweepSampler {
    /// `start` and `end` are the game's systems at the two ends of the sweep.
    pub fn new(start: &System, end: &System, projection: Projection<Affine>, seed: u64) -> Self {
        let mut system = start.clone();
        system.bounds = None;
        system.extent = start.extent.union(end.extent);
        system.warm_up.iterations = start.warm_up.iterations.max(end.warm_up.iterations);

        let min_points = MIN_POINTS_PER_STATE * system.chain.state_count() as u64;
        let lengths = SegmentLengths {
            min: min_points.next_power_of_two().max(MIN_SEGMENT_LEN),
            max: MAX_SEGMENT_LEN,
            per_doubling: MIN_RATIOS,
        };
        Self {
            system,
            start_maps: EndMaps::of(start),
            end_maps: EndMaps::of(end),
            projection,
            segments: Segments::new(seed, lengths),
            rounds: None,
            position: 0,
        }
    }

    fn begin_segment(&mut self) {
        let SegmentParameters { seed, phase } = self.segments.begin_next();
        self.set_phase(phase);

        let segment_len = self.segments.end - self.segments.start;
        let plan = Plan::for_segment(&self.system, self.projection, segment_len);
        let walkers = self.system.walkers_after(self.warm_up_iterations(), seed);
        self.rounds = Some(Rounds::with_plan(plan, walkers, self.projection, seed));
    }

    /// Interpolates the maps. That is exact, since a jump's map is linear in its ratio.
    fn set_phase(&mut self, phase: f64) {
        let start = &self.start_maps;
        let end = &self.end_maps;
        self.system.chain.maps = Affine::lerp_all(&start.chain, &end.chain, phase);
        self.system.quotient.chain.maps =
            Affine::lerp_all(&start.quotient_chain, &end.quotient_chain, phase);
    }

    /// The walkers start on the attractor of another ratio, so they need a full warm-up at this
    /// one.
    fn warm_up_iterations(&self) -> usize {
        let max_iterations = self.system.warm_up.iterations;
        let contraction = self.system.chain.max_operator_norm();
        if contraction < 1.0 {
            let needed = (libm::log(WARM_UP_TOLERANCE) / libm::log(contraction)) as usize + 1;
            needed.min(max_iterations)
        } else {
            max_iterations
        }
    }
}

impl Sampler for SweepSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let mut budget = WORK_SLICE;
        while self.position < goal && budget > 0 {
            if self.position == self.segments.end {
                self.begin_segment();
                let state_count = self.system.chain.state_count() as i64;
                budget -= SEGMENT_SETUP_COST + SEGMENT_SETUP_COST_PER_STATE * state_count;
            }

            if let Some(rounds) = &mut self.rounds {
                let Segments { start, end, .. } = self.segments;
                let goal_in_segment = goal.min(end) - start;
                let position =
                    start + rounds.advance(&self.system, goal_in_segment, i64::MAX, sink);
                budget -= (POINT_COST * (position - self.position)) as i64;
                self.position = position;
            }
        }
        self.position >= goal
    }

    fn grain(&self) -> Option<u64> {
        Some(grain_for(self.cost()))
    }

    fn seek(&mut self, points: u64) {
        self.position = self.segments.seek(self.position, points);
    }

    fn cost(&self) -> u64 {
        POINT_COST
    }
}
