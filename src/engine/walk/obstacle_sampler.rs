//! Plays a game with obstacles. They can split it into parts that never meet, so play keeps starting afresh.

use std::sync::Arc;

use super::forward_game::{ForwardGame, Maps};
use super::walker_batch::{WALKERS, WalkerBatch};
use crate::engine::compile::chain::InEdge;
use crate::engine::compile::walkers::AliasTables;
use crate::engine::random::hash;
use crate::engine::sampler::{Sampler, WORK_SLICE};
use crate::engine::segments::Segments;
use crate::engine::sink::PointSink;
use crate::math::Affine;
use crate::model::look::ColorMode;

const LONGEST_STRETCH: u64 = 1 << 17;

pub struct ObstacleSampler {
    rulebook: Arc<ForwardGame>,
    tables: AliasTables,
    to_pixels: Affine,
    segments: Segments,
    crowd: WalkerBatch,
    /// The points played before the crowd's latest batch.
    batch_start: u64,
    played: u64,
}

impl ObstacleSampler {
    pub fn new(
        rulebook: Arc<ForwardGame>,
        to_pixels: Affine,
        color_mode: ColorMode,
        seed: u64,
    ) -> Self {
        let forward = rulebook.transitions.iter().map(|out| {
            out.iter()
                .map(|one| InEdge {
                    from: one.to as u16,
                    map: one.choice as u16,
                    probability: one.probability,
                })
                .collect()
        });
        let tables = AliasTables::new(&forward.collect::<Vec<_>>());
        let shortest = ((rulebook.warm_up / 2 + 1).next_power_of_two() * WALKERS) as u64;
        let segments = Segments::new(hash(seed, 1), shortest, LONGEST_STRETCH.max(16 * shortest));
        Self {
            crowd: WalkerBatch::new(&rulebook, color_mode),
            rulebook,
            tables,
            to_pixels,
            segments,
            batch_start: 0,
            played: 0,
        }
    }
}

impl Sampler for ObstacleSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let mut budget = WORK_SLICE;
        while self.played < goal && budget > 0 {
            if self.played == self.segments.end {
                let (seed, phase) = self.segments.begin_next();
                let jumps = (self.segments.end - self.played) / WALKERS as u64;
                self.crowd
                    .start(&self.rulebook, &self.tables, phase, seed, jumps as u32);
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
            sink.add_points(points, &self.to_pixels, &|at| self.crowd.tint(first + at));
            budget -= (self.cost() * (end - self.played)) as i64;
            self.played = end;
        }
        self.played >= goal
    }

    fn is_scattered(&self) -> bool {
        true
    }

    fn can_seek(&self) -> bool {
        true
    }

    fn seek(&mut self, points: u64) {
        self.played = self.segments.seek(self.played, points);
    }

    fn cost(&self) -> u64 {
        self.rulebook.barriers.cost
            + if let Maps::Julia(..) = self.rulebook.maps {
                12
            } else {
                4
            }
    }
}
