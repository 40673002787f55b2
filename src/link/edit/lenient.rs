//! Lenient parsing for the controls, where one invalid value must not discard the rest of the link.

use super::changes::Changes;
use super::formulas::{adjust_for_new_map, reset_unread_inputs};
use super::game::adjust_for_new_game;
use super::sequence::adjust_for_sequence;
use crate::link::query::{Pair, split_pairs};
use crate::link::spelling::normalize;
use crate::model::{Error, Key, Link, Named};

/// A value that was left out of the link.
pub struct Rejected {
    pub error: Error,
    /// The value as it was typed. Empty if the error is not about a value that the user gave.
    pub text: String,
}

impl Link {
    /// Whether an address has no key at all, as on a first visit.
    pub(crate) fn is_blank(text: &str) -> bool {
        split_pairs(text).is_ok_and(|pairs| pairs.is_empty())
    }

    /// Parses a link with some keys changed, and adjusts the keys that depend on those.
    ///
    /// This never fails. It leaves out invalid values until the rest is valid, and returns them
    /// too.
    pub(crate) fn parse_lenient(text: &str, changes: Vec<Pair>) -> (Self, Vec<Rejected>) {
        let mut changes = with_adjustments(text, changes);
        let mut rejected = Vec::new();
        let mut pairs = split_pairs(text).unwrap_or_else(|error| {
            let text = String::new();
            rejected.push(Rejected { error, text });
            Vec::new()
        });

        // Every pass removes something, and the empty link is valid, so this loop ends.
        loop {
            match Self::from_pairs(&pairs, &changes) {
                Ok(link) => return (link, rejected),
                Err(error) => {
                    let text = remove_cause(&error, &mut pairs, &mut changes);
                    rejected.push(Rejected { error, text });
                }
            }
        }
    }
}

/// The user's changes, followed by the adjustments that they make necessary. An invalid link is not
/// adjusted.
fn with_adjustments(text: &str, pairs: Vec<Pair>) -> Vec<Pair> {
    let mut changes = Changes { pairs };
    if !changes.pairs.is_empty()
        && let Ok(link) = text.parse()
    {
        adjust_for_new_map(&link, &mut changes);
        adjust_for_new_game(&link, &mut changes);
        adjust_for_sequence(&link, text, &mut changes);
        reset_unread_inputs(text, &mut changes);
    }
    changes.pairs
}

/// Removes the likeliest cause of an error. Returns the removed value if it is that of the error's
/// key.
fn remove_cause(error: &Error, pairs: &mut Vec<Pair>, changes: &mut Vec<Pair>) -> String {
    let name = error.key().unwrap_or("");
    if let Some(value) = take_value(changes, name).or_else(|| take_value(pairs, name)) {
        return value;
    }

    // The key comes from a preset or a default, or the error has no key.
    let had_preset = take_value(pairs, Key::Preset.name()).is_some();
    if had_preset {
        return String::new();
    }
    if changes.is_empty() {
        pairs.clear();
    } else {
        changes.pop();
    }
    String::new()
}

/// Removes every pair with this name, and returns the last one's value.
fn take_value(pairs: &mut Vec<Pair>, name: &str) -> Option<String> {
    let removed = pairs.extract_if(.., |(typed_name, _)| normalize(typed_name) == name);
    removed.last().map(|(_, value)| value)
}
