//! Plays an affine game at one ratio.

use std::ops::Range;
use std::sync::Arc;

use super::bands;
use super::pieces::Sight;
use super::rounds::Rounds;
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::landings::Landings;
use crate::engine::play::{Play, SLICE};

pub struct SystemPlay<M: Stampable> {
    system: Arc<System<M>>,
    rounds: Rounds<M>,
    width: u32,
}

impl<M: Stampable> SystemPlay<M> {
    pub fn new(system: Arc<System<M>>, sight: Sight<M>, seed: u64) -> Self {
        Self { rounds: Rounds::new(&system, sight, seed), system, width: sight.picture.max.x as u32 }
    }
}

impl<M: Stampable> Play for SystemPlay<M> {
    fn advance(&mut self, goal: u64, landings: &mut dyn Landings) -> bool {
        self.rounds.advance(&self.system, goal, SLICE, landings) >= goal
    }

    fn can_leap(&self) -> bool {
        true
    }

    fn leap(&mut self, points: u64) {
        self.rounds.leap(&self.system, points);
    }

    fn cost(&self) -> u64 {
        self.rounds.plan.cost as u64
    }

    fn is_empty(&self) -> bool {
        self.rounds.plan.stamps.is_empty()
    }

    fn bands(&self, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        bands::split(&self.rounds.plan, self.width, rows, workers)
    }
}
