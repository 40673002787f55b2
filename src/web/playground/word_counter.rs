//! Finds the word (k-mer) of a sequence that lands at a point of its picture, and how often it
//! occurs.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::engine::{KmerCounts, advance_choices, bits_per_letter};
use crate::import::sequence::ChoiceStream;
use crate::math::{Affine, Point};
use crate::model::Error;
use crate::web::sequence_files::parse_link;
use crate::web::types::{self, points, to_js};

/// Unless the link has a `kmer`, words are kept short enough to index a table with this many bits.
const MAX_WORD_BITS: u32 = 20;

#[derive(Serialize, Tsify)]
pub struct Word {
    /// The target of each letter, from the first letter on.
    targets: Vec<usize>,
    /// The copy of the polygon in which the walker is after this word.
    outline: Vec<types::Point>,
    /// How often the word occurs in the part of the sequence that has been counted.
    count: f64,
}

#[wasm_bindgen]
pub struct WordCounter {
    vertices: Vec<Point>,
    center: Point,
    /// For each target, the inverse of the jump toward it.
    inverse_maps: Vec<Affine>,
    word_length: u32,
    choices: ChoiceStream,
    counts: KmerCounts,
}

#[wasm_bindgen]
impl WordCounter {
    /// The words have the length of the link's `kmer`, or else one as near to `preferred_length` as
    /// memory allows.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, preferred_length: u32) -> Result<Self, Error> {
        let link = parse_link(link)?;
        let (Some(sequence), Some(polygon)) = (&link.sequence, link.game.polygon()) else {
            return Err(Error::new("It has no words."));
        };
        let target_count = polygon.target_count();
        let max_length = MAX_WORD_BITS / bits_per_letter(target_count);
        let default_length = preferred_length.clamp(1, max_length);
        let word_length = sequence.kmer.unwrap_or(default_length);

        let vertices = polygon.vertices();
        let maps = polygon.maps(&vertices);
        Ok(Self {
            vertices,
            center: link.game.center().xy(),
            inverse_maps: maps.iter().map(Affine::inverse).collect(),
            word_length,
            choices: ChoiceStream::new(sequence, target_count, sequence.jump_count(link.count)?),
            counts: KmerCounts::new(target_count, word_length),
        })
    }

    /// Counts a little more of the sequence. Returns true once all of it is counted.
    pub fn advance(&mut self) -> bool {
        let mut count = |choices: &[u8]| self.counts.add(choices);
        advance_choices(&mut self.choices, u64::MAX, &mut count)
    }

    /// Returns undefined if no word lands at (x, y).
    #[wasm_bindgen(js_name = wordAt)]
    pub fn word_at(&self, x: f64, y: f64) -> Option<Ts<Word>> {
        // Undo the jumps one by one, which finds the word from its last letter back.
        let mut point = Point::new(x, y);
        let mut to_copy = Affine::IDENTITY;
        let mut targets = Vec::new();
        for _ in 0..self.word_length {
            let target = self.last_target(point)?;
            let inverse_map = &self.inverse_maps[target];
            point = inverse_map.apply(point);
            to_copy = to_copy.after(&inverse_map.inverse());
            targets.push(target);
        }

        let count = self.counts.count_of(&targets).into();
        targets.reverse();
        Some(to_js(Word {
            targets,
            outline: points(self.vertices.iter().map(|&vertex| to_copy.apply(vertex))),
            count,
        }))
    }

    /// The target whose copy of the polygon holds the point. Where copies overlap, the nearest
    /// center wins.
    fn last_target(&self, point: Point) -> Option<usize> {
        let mut nearest = None;
        let mut min_distance = f64::INFINITY;
        for (target, inverse_map) in self.inverse_maps.iter().enumerate() {
            let previous = inverse_map.apply(point);
            let distance = (previous - self.center).length();
            if distance < min_distance && previous.is_inside_polygon(&self.vertices) {
                nearest = Some(target);
                min_distance = distance;
            }
        }
        nearest
    }
}
