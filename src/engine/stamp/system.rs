//! Plays an affine game at one ratio.

use std::ops::Range;
use std::sync::Arc;

use super::bands;
use super::rounds::Rounds;
use crate::engine::compile::system::System;
use crate::engine::landings::Landings;
use crate::engine::play::{Play, SLICE};
use crate::engine::viewport::Size;
use crate::game::geometry::Affine;

pub struct SystemPlay {
    system: Arc<System>,
    rounds: Rounds,
    width: u32,
}

impl SystemPlay {
    pub fn new(system: Arc<System>, to_pixels: Affine, size: Size, seed: u64) -> Self {
        Self { rounds: Rounds::new(&system, to_pixels, size.rect(), seed), system, width: size.width }
    }
}

impl Play for SystemPlay {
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
