//! Plays a sequence: one jump for each letter, in order, with every landing drawn.

use std::sync::Arc;

use super::kmer_sampler::KmerSampler;
use crate::engine::compile::chain::Chain;
use crate::engine::framing::MARGIN;
use crate::engine::sampler::{Sampler, WORK_SLICE};
use crate::engine::sink::PointSink;
use crate::engine::tint::Tint;
use crate::import::sequence::ChoiceStream;
use crate::math::{Affine, Point, Rect};
use crate::model::Error;
use crate::model::FigureSpec;
use crate::model::sequence::Sequence;

const BATCH: usize = 256;
/// As [`Sampler::cost`].
pub const COST: u64 = 8;
/// What it costs to ask for more rolls, in rolls. A file may have long stretches that hold none.
const COST_OF_ASKING: usize = 1 << 13;

/// A game and the sequence that plays it, in the basis's coordinates.
pub struct SequenceGame {
    pub sequence: Sequence,
    /// One of each for every target.
    pub maps: Vec<Affine>,
    pub hues: Vec<Point>,
    pub fade: f64,
    pub start: Point,
    pub jumps: u64,
    /// Where a still picture is held.
    pub step: Option<u64>,
}

impl SequenceGame {
    pub fn new(
        spec: FigureSpec,
        sequence: &Sequence,
        chain: &Chain,
        start: Point,
    ) -> Result<Self, Error> {
        Ok(Self {
            sequence: sequence.clone(),
            maps: chain.maps.clone(),
            hues: chain.hues.clone(),
            fade: chain.fade,
            start,
            jumps: sequence.jumps(spec.count)?,
            step: spec.step,
        })
    }

    /// What the default view shows: the game's own extent and its center, or a grid of cells with no margin.
    pub fn extent(&self, of_game: Rect, center: Point) -> Rect {
        let half = 2.0 * self.maps[0].shift.max_norm() / MARGIN;
        match self.sequence.kmer {
            Some(_) => Rect::centered(center, Point::new(half, half)),
            None => of_game.union(Rect::centered(center, Point::ZERO)),
        }
    }

    pub fn choices(&self) -> ChoiceStream {
        ChoiceStream::new(&self.sequence, self.maps.len(), self.jumps)
    }

    pub fn sampler(self: &Arc<Self>, to_pixels: Affine) -> Box<dyn Sampler> {
        let (script, rolls) = (self.clone(), self.choices());
        match self.sequence.kmer {
            Some(k) => Box::new(KmerSampler::new(script, rolls, k, to_pixels)),
            None => Box::new(SequenceSampler {
                script,
                rolls,
                to_pixels,
                point: self.start,
                hue: Point::ZERO,
            }),
        }
    }

    /// Fails if a play has ended early, because its file could not be read again.
    pub fn check_file(&self) -> Result<(), Error> {
        let crate::model::sequence::Source::File(_, Some(file)) = &self.sequence.source else {
            return Ok(());
        };
        file.read_error.get().cloned().map_or(Ok(()), Err)
    }
}

/// Hands over a slice's worth of rolls toward the goal, and says whether it got there.
pub fn advance_choices(rolls: &mut ChoiceStream, goal: u64, each: &mut dyn FnMut(&[u8])) -> bool {
    let mut budget = WORK_SLICE / COST as i64;
    while budget > 0 && !rolls.has_reached(goal) {
        let Some(some) = rolls.take(goal) else { break };
        budget -= (some.len() + COST_OF_ASKING) as i64;
        each(some);
    }
    rolls.has_reached(goal)
}

struct SequenceSampler {
    script: Arc<SequenceGame>,
    rolls: ChoiceStream,
    to_pixels: Affine,
    point: Point,
    hue: Point,
}

impl Sampler for SequenceSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let SequenceGame {
            maps,
            hues: target_hues,
            fade,
            start,
            ..
        } = &*self.script;
        let (mut points, mut hues) = ([Point::ZERO; BATCH], [Point::ZERO; BATCH]);
        advance_choices(&mut self.rolls, goal, &mut |rolls| {
            let (mut point, mut hue) = (self.point, self.hue);
            for batch in rolls.chunks(BATCH) {
                let mut made = 0;
                for &roll in batch {
                    // A break is the one roll with no map.
                    let Some(map) = maps.get(usize::from(roll)) else {
                        (point, hue) = (*start, Point::ZERO);
                        continue;
                    };
                    (point, hue) = (
                        map.apply(point),
                        target_hues[usize::from(roll)] * (1.0 - fade) + hue * *fade,
                    );
                    (points[made], hues[made]) = (point, hue);
                    made += 1;
                }
                sink.add_points(&points[..made], &self.to_pixels, &|at| Tint::new(hues[at]));
            }
            (self.point, self.hue) = (point, hue);
        })
    }

    fn cost(&self) -> u64 {
        COST
    }
}
