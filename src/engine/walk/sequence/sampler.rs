//! The sampler for a sequence. It makes one jump for each letter, in order, and has no warm-up.

use std::sync::Arc;

use super::choices::{CHOICE_COST, advance_choices};
use super::game::SequenceGame;
use crate::engine::sampler::Sampler;
use crate::engine::sink::PointSink;
use crate::engine::tint::{Tint, hue_after_jump};
use crate::import::sequence::ChoiceStream;
use crate::math::{Affine, Point};

const BATCH_LEN: usize = 256;

pub struct SequenceSampler {
    game: Arc<SequenceGame>,
    stream: ChoiceStream,
    to_pixels: Affine,
    point: Point,
    hue: Point,
}

impl SequenceSampler {
    pub fn new(game: Arc<SequenceGame>, to_pixels: Affine) -> Self {
        Self {
            stream: game.choices(),
            to_pixels,
            point: game.start,
            hue: Point::ZERO,
            game,
        }
    }
}

impl Sampler for SequenceSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let game = &*self.game;
        let mut points = [Point::ZERO; BATCH_LEN];
        let mut hues = [Point::ZERO; BATCH_LEN];

        advance_choices(&mut self.stream, goal, &mut |choices| {
            // Local copies can stay in registers.
            let mut point = self.point;
            let mut hue = self.hue;

            for batch in choices.chunks(BATCH_LEN) {
                let mut len = 0;
                for &choice in batch {
                    let choice = usize::from(choice);
                    // Only a break has no map.
                    let Some(map) = game.maps.get(choice) else {
                        point = game.start;
                        hue = Point::ZERO;
                        continue;
                    };
                    point = map.apply(point);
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
        })
    }

    fn cost(&self) -> u64 {
        CHOICE_COST
    }
}
