//! The sampler for an affine game with fixed maps, which is any but a sweep.

use std::ops::Range;
use std::sync::Arc;

use super::bands::split_into_bands;
use super::pieces::Projection;
use super::rounds::Rounds;
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::sampler::{Sampler, WORK_SLICE, grain_for};
use crate::engine::sink::PointSink;
use crate::engine::viewport::Size;

/// Samples one system by stamping. `M` is the type of its maps, 2D or 3D.
pub struct StampSampler<M: Stampable> {
    system: Arc<System<M>>,
    rounds: Rounds<M>,
    size: Size,
}

impl<M: Stampable> StampSampler<M> {
    pub fn new(system: Arc<System<M>>, projection: Projection<M>, seed: u64) -> Self {
        Self {
            rounds: Rounds::new(&system, projection, seed),
            system,
            size: Size {
                width: projection.picture.max.x as u32,
                height: projection.picture.max.y as u32,
            },
        }
    }
}

impl<M: Stampable> Sampler for StampSampler<M> {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let position = self.rounds.advance(&self.system, goal, WORK_SLICE, sink);
        position >= goal
    }

    fn grain(&self) -> Option<u64> {
        // A part of a round still visits every stamp, so short tasks are slow.
        Some(2 * grain_for(self.cost()))
    }

    fn seek(&mut self, points: u64) {
        self.rounds.seek(&self.system, points);
    }

    fn cost(&self) -> u64 {
        self.rounds.plan().cost as u64
    }

    fn is_empty(&self) -> bool {
        self.rounds.plan().stamps.is_empty()
    }

    fn bands(&self, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        let stamps = &self.rounds.plan().stamps;
        split_into_bands(stamps, self.size, rows, workers)
    }
}
