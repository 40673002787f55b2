//! The phrase that says how a sequence selects targets.

use crate::model::sequence::{Dice, Sequence, Source};

/// The words that follow "the corner" or "the map".
pub fn selection_phrase(sequence: &Sequence) -> &'static str {
    match sequence.source {
        Source::Dice(Dice::Cycle) => "that comes next in a fixed cycle",
        Source::Dice(Dice::Lcg) => "that a poor random number generator picks",
        Source::Dice(Dice::Logistic) => "that the logistic map picks",
        Source::Dice(Dice::Primes) => "of each prime's last digit in turn",
        Source::File(..) if sequence.is_numeric() => "of each number's share in turn",
        Source::File(..) | Source::Letters(_) => "of each letter in turn",
    }
}
