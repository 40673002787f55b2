//! Plays a game with obstacles. They can split it into parts that never meet, so play keeps starting afresh.

use std::sync::Arc;

use super::crowd::{Crowd, WALKERS};
use super::rulebook::{Maps, Rulebook};
use crate::engine::compile::chain::Arrival;
use crate::engine::compile::walkers::AliasTables;
use crate::engine::landings::Landings;
use crate::engine::play::{Play, SLICE};
use crate::engine::random::mix;
use crate::engine::stretches::Stretches;
use crate::math::Affine;

const LONGEST_STRETCH: u64 = 1 << 17;

pub struct CrowdPlay {
    rulebook: Arc<Rulebook>,
    tables: AliasTables,
    to_pixels: Affine,
    stretches: Stretches,
    crowd: Crowd,
    /// The points played before the crowd's latest batch.
    batch_start: u64,
    played: u64,
}

impl CrowdPlay {
    pub fn new(rulebook: Arc<Rulebook>, to_pixels: Affine, is_tinted: bool, seed: u64) -> Self {
        let forward = rulebook.transitions.iter().map(|out| {
            out.iter().map(|one| Arrival { from: one.to as u16, map: one.choice as u16, odds: one.odds }).collect()
        });
        let tables = AliasTables::new(&forward.collect::<Vec<_>>());
        let shortest = ((rulebook.warm_up / 2 + 1).next_power_of_two() * WALKERS) as u64;
        let stretches = Stretches::new(mix(seed, 1), shortest, LONGEST_STRETCH.max(16 * shortest));
        Self {
            crowd: Crowd::new(&rulebook, is_tinted),
            rulebook,
            tables,
            to_pixels,
            stretches,
            batch_start: 0,
            played: 0,
        }
    }
}

impl Play for CrowdPlay {
    fn advance(&mut self, goal: u64, landings: &mut dyn Landings) -> bool {
        let mut budget = SLICE;
        while self.played < goal && budget > 0 {
            if self.played == self.stretches.end {
                let (seed, phase) = self.stretches.begin_next();
                let jumps = (self.stretches.end - self.played) / WALKERS as u64;
                self.crowd.start(&self.rulebook, &self.tables, phase, seed, jumps as u32);
                self.batch_start = self.played;
                budget -= self.cost() as i64 * (self.rulebook.warm_up * WALKERS) as i64;
            }
            if self.played == self.batch_start + self.crowd.points().len() as u64 {
                self.crowd.next_batch(&self.rulebook, &self.tables);
                self.batch_start = self.played;
            }
            let (first, end) = (
                (self.played - self.batch_start) as usize,
                goal.min(self.batch_start + self.crowd.points().len() as u64),
            );
            let points = &self.crowd.points()[first..(end - self.batch_start) as usize];
            landings.land_all(points, &self.to_pixels, &|at| self.crowd.tint(first + at));
            budget -= (self.cost() * (end - self.played)) as i64;
            self.played = end;
        }
        self.played >= goal
    }

    fn is_scattered(&self) -> bool {
        true
    }

    fn can_leap(&self) -> bool {
        true
    }

    fn leap(&mut self, points: u64) {
        self.played = self.stretches.leap(self.played, points);
    }

    fn cost(&self) -> u64 {
        self.rulebook.barriers.cost + if let Maps::Julia(..) = self.rulebook.maps { 12 } else { 4 }
    }
}
