//! The canonical text of a sequence's keys.

use crate::model::Named;
use crate::model::polygon::Shape;
use crate::model::sequence::Alphabet;
use crate::model::sequence::Source;
use crate::model::{Key, Link};

impl Link {
    /// The keys whose defaults the sequence has changed, with their values now.
    pub(crate) fn implied_fields(&self) -> Vec<(Key, String)> {
        let mut implied = Vec::new();
        if let Some((sequence, polygon)) = self.sequence.as_ref().zip(self.game.polygon()) {
            if let (Shape::Regular(_), Some(corners)) =
                (&polygon.shape, sequence.implied_corners(polygon.extra))
            {
                implied.push((Key::N, corners.to_string()));
            }
            if sequence.alphabet.wants_touching_copies() {
                implied.push((Key::R, "opt".into()));
            }
        }
        implied
    }

    /// `fields` are those of the game.
    pub(super) fn write_sequence(&self, fields: &mut Vec<(Key, String)>) {
        let Some(sequence) = &self.sequence else {
            return;
        };
        for implied in self.implied_fields() {
            if implied.0 == Key::R && fields.iter().all(|(key, _)| *key != Key::R) {
                fields.push((Key::R, "0.5".into()));
            }
            fields.retain(|field| *field != implied);
        }
        if sequence.alphabet != Alphabet::default() {
            fields.push((Key::Alphabet, sequence.alphabet.name().into()));
        }
        if let Some(k) = sequence.kmer {
            fields.push((Key::Kmer, k.to_string()));
        }
        fields.push(match &sequence.source {
            Source::Letters(text) => (Key::Sequence, text.clone()),
            Source::File(name, _) => (Key::Dice, format!("file:{name}")),
            Source::Dice(dice) => (Key::Dice, dice.name().into()),
        });
    }
}
