//! Keeps a link's sequence and its game compatible when either changes. The user's change wins, and
//! the rest adapts.

use super::changes::Changes;
use crate::model::sequence::{ALL_LETTERS, Alphabet, Sequence};
use crate::model::{Error, Key, Link, Named};

/// The keys that set the number of targets, or have a value for each.
const TARGET_KEYS: [Key; 7] = [
    Key::N,
    Key::Points,
    Key::Extra,
    Key::Ifs,
    Key::R,
    Key::Turn,
    Key::Weights,
];

/// The keys that must be at their defaults for a grid of k-mers.
const KMER_GRID_KEYS: [Key; 9] = [
    Key::N,
    Key::Points,
    Key::Ifs,
    Key::Extra,
    Key::Jump,
    Key::R,
    Key::Turn,
    Key::Morph,
    Key::Map,
];

/// The parser reports one error at a time, so resolving a conflict may reveal another. This bounds
/// the attempts.
const MAX_CONFLICTS: usize = 4;

/// Adds the adjustments that `link` needs after `changes`.
///
/// `link_text` is the text that `link` was parsed from. It may still hold keys that were ignored
/// for lack of a sequence.
pub fn adjust_for_sequence(link: &Link, link_text: &str, changes: &mut Changes) {
    let requested = changes.clone();
    let changes_source = requested.keys().any(is_source_key);
    if requested.contains(Key::Preset) || (link.sequence.is_none() && !changes_source) {
        return;
    }

    if changes_source {
        let Ok(source_only) = requested.filtered(is_source_key).apply_to("") else {
            return;
        };
        adjust_for_new_source(link, source_only.sequence.as_ref(), changes);
    }

    for _ in 0..MAX_CONFLICTS {
        let Some(key) = failing_key(changes.apply_to(link_text)) else {
            return;
        };
        let conflict = Conflict {
            key,
            is_requested: requested.contains(key),
            changes_source,
        };
        match conflict.resolve(link, link_text, changes) {
            Some(resolved) => *changes = resolved,
            None => return,
        }
    }
}

fn is_source_key(key: Key) -> bool {
    matches!(key, Key::Sequence | Key::Dice)
}

/// The key that the parser's error is about, if there is an error.
fn failing_key(result: Result<Link, Error>) -> Option<Key> {
    Key::from_name(result.err()?.key()?)
}

/// Resets the keys that do not go with the new sequence. `None` stands for random choices.
fn adjust_for_new_source(link: &Link, new_sequence: Option<&Sequence>, changes: &mut Changes) {
    if !new_sequence.is_some_and(Sequence::has_letters) {
        changes.reset_if_absent(&[Key::Alphabet]);
    }
    if new_sequence.is_some() {
        changes.reset_if_absent(&Key::IGNORED_WITH_SEQUENCE);
        // A flat game that cannot take a sequence becomes a polygon.
        let capabilities = link.game.kind().capabilities();
        if !capabilities.takes_sequence && !capabilities.is_3d {
            changes.reset_if_absent(capabilities.defining_key.as_slice());
        }
    } else {
        changes.reset_if_absent(&[Key::Kmer]);
    }

    // The polygon that the old sequence implied is kept, unless the new one needs a certain number
    // of targets.
    let accepts_any_polygon = new_sequence
        .and_then(Sequence::required_target_count)
        .is_none();
    for (key, value) in link.implied_fields() {
        if key == Key::N && accepts_any_polygon {
            changes.set_if_absent(key, value);
        }
    }
}

/// An error that the changes cause.
struct Conflict {
    /// The key that the parser rejects.
    key: Key,
    /// Whether that key is one of the requested changes, which must not be overridden.
    is_requested: bool,
    /// Whether the requested changes select another sequence.
    changes_source: bool,
}

impl Conflict {
    /// The changes with further ones that resolve this conflict, or `None` if it must be reported
    /// to the user.
    fn resolve(&self, link: &Link, link_text: &str, changes: &Changes) -> Option<Changes> {
        let try_resetting = |keys: &[Key]| changes.with_reset(keys).apply_to(link_text);

        let mut resolved = changes.clone();
        match self.key {
            // The user changed the sequence, so the game adapts.
            Key::Kmer if self.is_requested && try_resetting(&KMER_GRID_KEYS).is_ok() => {
                resolved.reset_if_absent(&KMER_GRID_KEYS);
            }
            Key::Alphabet | Key::Dice if self.is_requested || self.changes_source => {
                if failing_key(try_resetting(&TARGET_KEYS)) == Some(self.key) {
                    return None;
                }
                resolved.reset_if_absent(&TARGET_KEYS);
            }
            _ if self.is_requested => return None,

            // The user changed something else, so the rejected key adapts.
            Key::Alphabet => {
                let target_count = try_resetting(&Key::SEQUENCE_KEYS).ok()?.game.target_count();
                let letters = resized_alphabet(&link.sequence.as_ref()?.alphabet, target_count)?;
                resolved.set_if_absent(Key::Alphabet, letters);
            }
            Key::Dice => resolved.reset_if_absent(&[Key::Dice, Key::Kmer]),
            Key::Kmer | Key::R | Key::Turn => resolved.reset_if_absent(&[self.key]),
            _ => return None,
        }
        Some(resolved)
    }
}

/// An alphabet's letters, truncated or extended with unused ones. `None` if no alphabet can have
/// this length.
fn resized_alphabet(alphabet: &Alphabet, length: usize) -> Option<String> {
    if !(2..=ALL_LETTERS.len()).contains(&length) {
        return None;
    }
    let used = alphabet.letters();
    let unused = ALL_LETTERS.bytes().filter(|letter| !used.contains(letter));
    let letters = used.iter().copied().chain(unused);
    Some(letters.take(length).map(char::from).collect())
}
