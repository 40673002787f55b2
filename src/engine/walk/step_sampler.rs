//! The sampler for step mode: the jumps of a single walker, followed by the points of the game's
//! usual sampler.

use std::ops::Range;

use super::step_walker::StepWalker;
use crate::engine::sampler::Sampler;
use crate::engine::sink::PointSink;
use crate::engine::tint::Tint;
use crate::math::Affine3;

/// After this many jumps no single one stands out in the picture, so the faster sampler takes over.
pub const MAX_STEP_JUMPS: u64 = 1 << 17;

pub struct StepSampler {
    pub walker: StepWalker,
    pub to_pixels: Affine3,
    /// Generates the points after the first [`MAX_STEP_JUMPS`].
    pub successor: Box<dyn Sampler>,
}

impl Sampler for StepSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let mut points = Vec::new();
        let mut hues = Vec::new();
        while self.walker.jumps < goal.min(MAX_STEP_JUMPS) {
            self.walker.jump();
            points.push(self.walker.point());
            hues.push(self.walker.hue());
        }
        sink.add_points_3d(&points, &self.to_pixels, &|index| Tint::new(hues[index]));

        self.successor
            .advance(goal.saturating_sub(MAX_STEP_JUMPS), sink)
    }

    fn cost(&self) -> u64 {
        self.successor.cost()
    }

    fn bands(&self, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        self.successor.bands(rows, workers)
    }
}
