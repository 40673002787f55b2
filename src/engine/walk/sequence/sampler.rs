//! The sampler for a sequence. It makes one jump for each letter, in order, and has no warm-up.

use std::sync::Arc;

use super::choices::{CHOICE_COST, advance_choices};
use super::game::SequenceGame;
use super::walker::FormulaWalker;
use crate::engine::sampler::{Sampler, WORK_SLICE};
use crate::engine::sink::PointSink;
use crate::engine::tint::{Tint, hue_after_jump};
use crate::import::sequence::ChoiceStream;
use crate::math::{Affine, Point};

const BATCH_LEN: usize = 256;

/// The cost of running one instruction of a formula for a single walker, in the units of
/// [`Sampler::cost`].
const INSTRUCTION_COST: u64 = 4;

pub struct SequenceSampler {
    stream: ChoiceStream,
    formula_walker: Option<FormulaWalker>,
    path: Path,
}

/// Where the jumps so far have led.
struct Path {
    game: Arc<SequenceGame>,
    to_pixels: Affine,
    point: Point,
    hue: Point,
}

impl SequenceSampler {
    /// The seed matters only to a formula that has random numbers.
    pub fn new(game: Arc<SequenceGame>, to_pixels: Affine, seed: u64) -> Self {
        Self {
            stream: game.choices(),
            formula_walker: FormulaWalker::new(&game, seed),
            path: Path {
                to_pixels,
                point: game.start,
                hue: Point::ZERO,
                game,
            },
        }
    }
}

impl Sampler for SequenceSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let slice_end = self.stream.jumps_taken + WORK_SLICE as u64 / self.cost();
        let path = &mut self.path;
        let Some(walker) = &mut self.formula_walker else {
            let game = path.game.clone();
            return advance_choices(&mut self.stream, goal, &mut |choices| {
                let jump =
                    |point, choice| game.maps.get(choice).map(|map: &Affine| map.apply(point));
                path.extend(choices, jump, sink);
            });
        };

        advance_choices(&mut self.stream, goal.min(slice_end), &mut |choices| {
            path.extend(choices, |_, choice| walker.follow(choice), sink);
        });
        self.stream.has_reached(goal)
    }

    fn cost(&self) -> u64 {
        let formula_game = self.path.game.formula_game.as_ref();
        let program_cost = formula_game.map_or(0, |game| game.program.instructions.cost());
        CHOICE_COST + INSTRUCTION_COST * program_cost
    }
}

impl Path {
    /// `jump` takes a point and a choice, and returns `None` for a break in the sequence.
    #[inline]
    fn extend(
        &mut self,
        choices: &[u8],
        mut jump: impl FnMut(Point, usize) -> Option<Point>,
        sink: &mut dyn PointSink,
    ) {
        let game = &*self.game;
        let mut points = [Point::ZERO; BATCH_LEN];
        let mut hues = [Point::ZERO; BATCH_LEN];
        // Local copies can stay in registers.
        let mut point = self.point;
        let mut hue = self.hue;

        for batch in choices.chunks(BATCH_LEN) {
            let mut len = 0;
            for &choice in batch {
                let choice = usize::from(choice);
                let Some(landing) = jump(point, choice) else {
                    point = game.start;
                    hue = Point::ZERO;
                    continue;
                };
                point = landing;
                hue = hue_after_jump(hue, game.hues[choice], game.hue_retention);
                points[len] = point;
                hues[len] = hue;
                len += 1;
            }
            sink.add_points(&points[..len], &self.to_pixels, &|index| {
                Tint::new(hues[index])
            });
        }

        self.point = point;
        self.hue = hue;
    }
}
