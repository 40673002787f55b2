//! Plays a game with obstacles. They can split it into parts that never meet, so play keeps starting afresh.

use std::sync::Arc;

use super::crowd::{Crowd, MOST_JUMPS, WALKERS};
use super::rulebook::{Maps, Rulebook};
use crate::engine::compile::chain::Arrival;
use crate::engine::compile::walkers::AliasTables;
use crate::engine::landings::Landings;
use crate::engine::play::{Play, SLICE};
use crate::engine::random::mix;
use crate::engine::stretches::Stretches;
use crate::game::geometry::Affine;

const LONGEST_STRETCH: u64 = 1 << 17;

pub struct CrowdPlay {
    rulebook: Arc<Rulebook>,
    tables: AliasTables,
    to_pixels: Affine,
    is_tinted: bool,
    stretches: Stretches,
    crowd: Crowd,
    /// The points that the crowd's latest jumps are, among all.
    latest: std::ops::Range<u64>,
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
            crowd: Crowd::new(&rulebook),
            rulebook,
            tables,
            to_pixels,
            is_tinted,
            stretches,
            latest: 0..0,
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
                self.crowd.start(&self.rulebook, &self.tables, phase, seed, self.is_tinted);
                self.latest.end = self.played;
                budget -= self.cost() as i64 * (self.rulebook.warm_up * WALKERS) as i64;
            }
            if self.played == self.latest.end {
                let jumps = ((self.stretches.end - self.played) / WALKERS as u64).min(MOST_JUMPS as u64);
                self.crowd.jump(&self.rulebook, &self.tables, jumps as usize, self.is_tinted);
                self.latest = self.played..self.played + jumps * WALKERS as u64;
            }
            let (first, end) = (self.latest.start, goal.min(self.latest.end));
            self.crowd.land((self.played - first) as usize..(end - first) as usize, &self.to_pixels, landings);
            budget -= (self.cost() * (end - self.played)) as i64;
            self.played = end;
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
        self.rulebook.barriers.cost + if let Maps::Julia(..) = self.rulebook.maps { 12 } else { 4 }
    }
}
