//! Plays a sweep: a short round of the kernel at each of many ratios.

use super::pieces::Sight;
use super::plan::Plan;
use super::rounds::Rounds;
use crate::engine::compile::system::System;
use crate::engine::landings::Landings;
use crate::engine::play::{Play, SLICE};
use crate::engine::random::mix;
use crate::engine::stretches::Stretches;
use crate::math::Affine;

/// As [`Play::cost`].
const COST: u64 = 4;

pub struct SweepPlay {
    /// At the ratio of the current stretch. It has no bounds, so that no ratio's share is changed by the view.
    system: System,
    /// The maps of the chain, and of the folded chain, at the two ends.
    ends: [[Vec<Affine>; 2]; 2],
    sight: Sight<Affine>,
    stretches: Stretches,
    rounds: Option<Rounds<Affine>>,
    played: u64,
}

impl SweepPlay {
    pub fn new(near: &System, far: &System, sight: Sight<Affine>, seed: u64) -> Self {
        let mut system = System { bounds: None, extent: near.extent.union(far.extent), ..near.clone() };
        system.settled.ticks = near.settled.ticks.max(far.settled.ticks);
        // Long enough for the points to outweigh the making of a plan.
        let shortest = (8 * system.chain.states() as u64).next_power_of_two().max(16);
        let ends = [near, far].map(|end| [end.chain.maps.clone(), end.folded.chain.maps.clone()]);
        let stretches = Stretches::new(mix(seed, 1), shortest, 1 << 19);
        Self { system, ends, sight, stretches, rounds: None, played: 0 }
    }

    fn begin_stretch(&mut self) -> Rounds<Affine> {
        let (seed, phase) = self.stretches.begin_next();
        let [near, far] = &self.ends;
        // A jump's map is linear in its ratio.
        self.system.chain.maps = Affine::blend_all(&near[0], &far[0], phase);
        self.system.folded.chain.maps = Affine::blend_all(&near[1], &far[1], phase);
        let plan = Plan::brief(&self.system, self.sight, self.stretches.end - self.stretches.start);
        // The anchors are on another ratio's figure, so the warm-up is a whole one.
        let stretch = self.system.chain.stretch();
        let enough = if stretch < 1.0 { (libm::log(1e-8) / libm::log(stretch)) as usize + 1 } else { usize::MAX };
        let walkers = self.system.walkers_after(enough.min(self.system.settled.ticks), seed);
        Rounds::with(plan, walkers, self.sight, seed)
    }
}

impl Play for SweepPlay {
    fn advance(&mut self, goal: u64, landings: &mut dyn Landings) -> bool {
        let mut budget = SLICE;
        while self.played < goal && budget > 0 {
            if self.played == self.stretches.end {
                self.rounds = Some(self.begin_stretch());
                budget -= 1000 * self.system.chain.states() as i64 + 20_000;
            }
            let Stretches { start, end, .. } = self.stretches;
            if let Some(rounds) = &mut self.rounds {
                let played = start + rounds.advance(&self.system, goal.min(end) - start, i64::MAX, landings);
                budget -= (COST * (played - self.played)) as i64;
                self.played = played;
            }
        }
        self.played >= goal
    }

    fn can_leap(&self) -> bool {
        true
    }

    fn leap(&mut self, points: u64) {
        self.played = self.stretches.leap(self.played, points);
    }

    fn cost(&self) -> u64 {
        COST
    }
}
