//! What must follow when a control changes a game that has a sequence, or gives it one.

use crate::link::parse::spelling::clean;
use crate::model::Named;
use crate::model::sequence::Sequence;
use crate::model::sequence::{ALL_LETTERS, Alphabet};
use crate::model::{Key, Link};

type Pairs = Vec<(String, String)>;

const OF_SHAPE: [Key; 7] = [
    Key::N,
    Key::Points,
    Key::Extra,
    Key::Ifs,
    Key::R,
    Key::Turn,
    Key::Weights,
];
/// What must be at its default for the square to fall into cells.
const OF_CELLS: [Key; 8] = [
    Key::N,
    Key::Points,
    Key::Ifs,
    Key::Extra,
    Key::Jump,
    Key::R,
    Key::Turn,
    Key::Morph,
];
/// Each mended fault may bring the next to light.
const MOST_FAULTS: usize = 4;

/// Sets keys, but never those that are among the changes already.
fn add(changes: &mut Pairs, keys: &[Key], value: &str) {
    for key in keys {
        if !has(changes, *key) {
            changes.push((key.name().into(), value.into()));
        }
    }
}

fn has(changes: &[(String, String)], key: Key) -> bool {
    changes.iter().any(|(name, _)| clean(name) == key.name())
}

/// The first of its letters, and if more are wanted, some that it lacks.
fn resized(alphabet: &Alphabet, length: usize) -> Option<String> {
    let own = alphabet.letters();
    let letters = own.iter().chain(
        ALL_LETTERS
            .as_bytes()
            .iter()
            .filter(|letter| !own.contains(letter)),
    );
    (2..=ALL_LETTERS.len()).contains(&length).then(|| {
        letters
            .take(length)
            .map(|&letter| char::from(letter))
            .collect()
    })
}

impl Link {
    /// `text` is this link as it was given, with the keys that had no effect for want of a sequence.
    pub(super) fn follow_sequence(&self, text: &str, changes: &mut Pairs) {
        let asked = changes.clone();
        let has_new_source = has(&asked, Key::Sequence) || has(&asked, Key::Dice);
        if has(&asked, Key::Preset) || (self.sequence.is_none() && !has_new_source) {
            return;
        }
        let tried = |changes: &Pairs, keys: &[Key]| {
            let mut changes = changes.clone();
            changes.retain(|(name, _)| keys.iter().all(|key| key.name() != name));
            add(&mut changes, keys, "");
            Self::with_changes(text, &changes)
        };
        if has_new_source {
            let mut alone = asked.clone();
            alone.retain(|(name, _)| {
                matches!(Key::from_name(name), Some(Key::Sequence | Key::Dice))
            });
            let Ok(Self { sequence, .. }) = Self::with_changes("", &alone) else {
                return;
            };
            if !sequence.as_ref().is_some_and(Sequence::has_letters) {
                add(changes, &[Key::Alphabet], "");
            }
            add(
                changes,
                if sequence.is_some() {
                    &Key::IGNORED_WITH_SEQUENCE
                } else {
                    &[Key::Kmer]
                },
                "",
            );
            if sequence.is_some() {
                add(changes, &[Key::Julia], "");
            }
            // The polygon that the letters implied stays, unless the new dice need another.
            if sequence.is_none_or(|new| new.needed_targets().is_none()) {
                for (key, value) in self.implied_fields() {
                    if key == Key::N {
                        add(changes, &[key], &value);
                    }
                }
            }
        }
        for _ in 0..MOST_FAULTS {
            let Some(fault) = tried(changes, &[])
                .err()
                .and_then(|error| Key::from_name(error.key()?))
            else {
                return;
            };
            let is_asked = has(&asked, fault);
            match fault {
                Key::Kmer if is_asked && tried(changes, &OF_CELLS).is_ok() => {
                    add(changes, &OF_CELLS, "")
                }
                Key::Alphabet | Key::Dice if is_asked || has_new_source => {
                    if tried(changes, &OF_SHAPE)
                        .is_err_and(|error| error.key() == Some(fault.name()))
                    {
                        return;
                    }
                    add(changes, &OF_SHAPE, "");
                }
                _ if is_asked => return,
                Key::Alphabet => {
                    let (Ok(game), Some(old)) =
                        (tried(changes, &Key::SEQUENCE_KEYS), &self.sequence)
                    else {
                        return;
                    };
                    match resized(&old.alphabet, game.game.target_count()) {
                        Some(letters) => add(changes, &[fault], &letters),
                        None => return,
                    }
                }
                Key::Dice => add(changes, &[Key::Dice, Key::Kmer], ""),
                Key::Kmer | Key::R | Key::Turn => add(changes, &[fault], ""),
                _ => return,
            }
        }
    }
}
