//! Plays an affine game at one ratio.

use std::ops::Range;
use std::sync::Arc;

use super::bands;
use super::pieces::Projection;
use super::rounds::Rounds;
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::sampler::{Sampler, WORK_SLICE};
use crate::engine::sink::PointSink;

pub struct StampSampler<M: Stampable> {
    system: Arc<System<M>>,
    rounds: Rounds<M>,
    width: u32,
}

impl<M: Stampable> StampSampler<M> {
    pub fn new(system: Arc<System<M>>, sight: Projection<M>, seed: u64) -> Self {
        Self {
            rounds: Rounds::new(&system, sight, seed),
            system,
            width: sight.picture.max.x as u32,
        }
    }
}

impl<M: Stampable> Sampler for StampSampler<M> {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        self.rounds.advance(&self.system, goal, WORK_SLICE, sink) >= goal
    }

    fn can_seek(&self) -> bool {
        true
    }

    fn seek(&mut self, points: u64) {
        self.rounds.seek(&self.system, points);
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
