//! The word that lands at a place, and how often a sequence has it.

use wasm_bindgen::prelude::*;

use super::js::array;
use super::sequence::read_link;
use crate::engine::{KmerCounts, advance_choices, bits_for};
use crate::import::sequence::ChoiceStream;
use crate::math::{Affine, Point};
use crate::model::Error;

/// Without `kmer`, a table of counts has no more than this many bits to a word.
const MOST_BITS: u32 = 20;

#[wasm_bindgen]
pub struct Words {
    outline: Vec<Point>,
    /// For each target, the way back from its jump.
    undoings: Vec<Affine>,
    center: Point,
    rolls: ChoiceStream,
    counts: KmerCounts,
    length: u32,
}

#[wasm_bindgen]
impl Words {
    /// For the words of this length, or as near to it as there can be. A `kmer` has the last word.
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, length: u32) -> Result<Self, Error> {
        let link = read_link(text)?;
        let (sequence, polygon) = link
            .sequence
            .as_ref()
            .zip(link.game.polygon())
            .ok_or(Error::new("It has no words."))?;
        let (outline, targets) = (polygon.vertices(), polygon.target_count());
        let length = sequence
            .kmer
            .unwrap_or(length.clamp(1, MOST_BITS / bits_for(targets)));
        Ok(Self {
            undoings: polygon.maps(&outline).iter().map(Affine::inverse).collect(),
            outline,
            center: link.game.center().xy(),
            rolls: ChoiceStream::new(sequence, targets, sequence.jumps(link.count)?),
            counts: KmerCounts::new(targets, length),
            length,
        })
    }

    /// Counts a little further, and says whether it is done.
    pub fn advance(&mut self) -> bool {
        advance_choices(&mut self.rolls, u64::MAX, &mut |rolls| {
            self.counts.add(rolls)
        })
    }

    /// The count so far, the outline of the word's copy of the polygon, and its targets from the oldest on.
    /// Where copies overlap, it is the one with the nearest middle.
    #[wasm_bindgen(
        unchecked_return_type = "[count: number, outline: Point[], word: number[]] | undefined"
    )]
    pub fn at(&self, x: f64, y: f64) -> JsValue {
        let (mut point, mut word, mut copy) = (Point::new(x, y), Vec::new(), Affine::IDENTITY);
        for _ in 0..self.length {
            let (mut nearest, mut found) = (f64::INFINITY, None);
            for (target, undoing) in self.undoings.iter().enumerate() {
                let before = undoing.apply(point);
                let distance = (before - self.center).length();
                if distance < nearest && before.is_inside_polygon(&self.outline) {
                    (nearest, found) = (distance, Some((target, before)));
                }
            }
            let Some((target, before)) = found else {
                return JsValue::UNDEFINED;
            };
            (point, copy) = (before, copy.after(&self.undoings[target].inverse()));
            word.push(target);
        }
        let outline = array(self.outline.iter().map(|&corner| copy.apply(corner)));
        array([
            self.counts.of(&word).into(),
            outline,
            array(word.into_iter().rev()),
        ])
    }
}
