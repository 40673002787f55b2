//! The sampler for a sequence with `kmer`. It counts k-mers, and now and then redraws the picture
//! from those counts.

use std::sync::Arc;

use super::choices::{CHOICE_COST, advance_choices};
use super::game::SequenceGame;
use super::kmer_counts::KmerCounts;
use super::kmer_grid::{ALPHABET_SIZE, KmerGrid};
use crate::engine::sampler::Sampler;
use crate::engine::sink::PointSink;
use crate::import::sequence::ChoiceStream;
use crate::math::Affine;

/// Up to this many jumps, every goal is drawn.
const MAX_JUMPS_ALWAYS_DRAWN: u64 = 1 << 12;

/// A redraw takes as long as a million jumps. So later ones wait until the jumps have grown by one
/// part in this many.
const REDRAW_GROWTH_DIVISOR: u64 = 4;

pub struct KmerSampler {
    game: Arc<SequenceGame>,
    stream: ChoiceStream,
    k: u32,
    counts: KmerCounts,
    to_pixels: Affine,
    /// The number of jumps that the picture shows.
    drawn_jumps: u64,
}

impl KmerSampler {
    pub fn new(game: Arc<SequenceGame>, k: u32, to_pixels: Affine) -> Self {
        Self {
            stream: game.choices(),
            game,
            k,
            counts: KmerCounts::new(ALPHABET_SIZE, k),
            to_pixels,
            drawn_jumps: 0,
        }
    }

    fn is_redraw_due(&self) -> bool {
        let jumps = self.stream.jumps_taken;
        let is_final = jumps == self.stream.total_jumps || Some(jumps) == self.game.paused_at;
        let has_grown = jumps >= self.drawn_jumps + self.drawn_jumps / REDRAW_GROWTH_DIVISOR;
        jumps > self.drawn_jumps && (jumps <= MAX_JUMPS_ALWAYS_DRAWN || has_grown || is_final)
    }

    fn redraw(&mut self, sink: &mut dyn PointSink) {
        let kmer_grid = KmerGrid::new(&self.game, &self.counts, self.k, self.to_pixels);
        match sink.grid(0) {
            Some(pixels) => kmer_grid.rasterize(pixels),
            None => kmer_grid.add_each_point(sink),
        }
        self.drawn_jumps = self.stream.jumps_taken;
    }
}

impl Sampler for KmerSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let has_reached_goal = advance_choices(&mut self.stream, goal, &mut |choices| {
            self.counts.add(choices)
        });
        if has_reached_goal && self.is_redraw_due() {
            self.redraw(sink);
        }
        has_reached_goal
    }

    fn cost(&self) -> u64 {
        CHOICE_COST
    }
}
