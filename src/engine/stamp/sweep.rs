//! Plays a sweep: a short round of the kernel at each of many ratios.

use super::pieces::Projection;
use super::plan::Plan;
use super::rounds::Rounds;
use crate::engine::compile::system::System;
use crate::engine::random::hash;
use crate::engine::sampler::{Sampler, WORK_SLICE};
use crate::engine::segments::Segments;
use crate::engine::sink::PointSink;
use crate::math::Affine;

/// As [`Sampler::cost`].
const COST: u64 = 4;

pub struct SweepSampler {
    /// At the ratio of the current stretch. It has no bounds, so that no ratio's share is changed by the view.
    system: System,
    /// The maps of the chain, and of the folded chain, at the two ends.
    ends: [[Vec<Affine>; 2]; 2],
    sight: Projection<Affine>,
    segments: Segments,
    rounds: Option<Rounds<Affine>>,
    played: u64,
}

impl SweepSampler {
    pub fn new(near: &System, far: &System, sight: Projection<Affine>, seed: u64) -> Self {
        let mut system = System {
            bounds: None,
            extent: near.extent.union(far.extent),
            ..near.clone()
        };
        system.warm_up.iterations = near.warm_up.iterations.max(far.warm_up.iterations);
        // Long enough for the points to outweigh the making of a plan.
        let shortest = (8 * system.chain.state_count() as u64)
            .next_power_of_two()
            .max(16);
        let ends = [near, far].map(|end| [end.chain.maps.clone(), end.quotient.chain.maps.clone()]);
        let segments = Segments::new(hash(seed, 1), shortest, 1 << 19);
        Self {
            system,
            ends,
            sight,
            segments,
            rounds: None,
            played: 0,
        }
    }

    fn begin_stretch(&mut self) -> Rounds<Affine> {
        let (seed, phase) = self.segments.begin_next();
        let [near, far] = &self.ends;
        // A jump's map is linear in its ratio.
        self.system.chain.maps = Affine::lerp_all(&near[0], &far[0], phase);
        self.system.quotient.chain.maps = Affine::lerp_all(&near[1], &far[1], phase);
        let plan = Plan::brief(
            &self.system,
            self.sight,
            self.segments.end - self.segments.start,
        );
        // The anchors are on another ratio's figure, so the warm-up is a whole one.
        let stretch = self.system.chain.max_operator_norm();
        let enough = if stretch < 1.0 {
            (libm::log(1e-8) / libm::log(stretch)) as usize + 1
        } else {
            usize::MAX
        };
        let walkers = self
            .system
            .walkers_after(enough.min(self.system.warm_up.iterations), seed);
        Rounds::with(plan, walkers, self.sight, seed)
    }
}

impl Sampler for SweepSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let mut budget = WORK_SLICE;
        while self.played < goal && budget > 0 {
            if self.played == self.segments.end {
                self.rounds = Some(self.begin_stretch());
                budget -= 1000 * self.system.chain.state_count() as i64 + 20_000;
            }
            let Segments { start, end, .. } = self.segments;
            if let Some(rounds) = &mut self.rounds {
                let played =
                    start + rounds.advance(&self.system, goal.min(end) - start, i64::MAX, sink);
                budget -= (COST * (played - self.played)) as i64;
                self.played = played;
            }
        }
        self.played >= goal
    }

    fn can_seek(&self) -> bool {
        true
    }

    fn seek(&mut self, points: u64) {
        self.played = self.segments.seek(self.played, points);
    }

    fn cost(&self) -> u64 {
        COST
    }
}
