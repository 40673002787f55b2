//! The phrase that says how a sequence selects targets.

use crate::model::sequence::{Generator, Sequence, Source};

/// The words that follow "the corner" or "the map".
pub fn selection_phrase(sequence: &Sequence) -> &'static str {
    match sequence.source {
        Source::Generator(Generator::Cycle) => "that comes next in a fixed cycle",
        Source::Generator(Generator::Lcg) => "that a poor random number generator picks",
        Source::Generator(Generator::Logistic) => "that the logistic map picks",
        Source::Generator(Generator::Primes) => "of each prime's last digit in turn",
        Source::Generator(Generator::Dna) => "of each letter of some made-up DNA",
        Source::File { .. } if sequence.is_numeric() => "of each number's share in turn",
        Source::File { .. } | Source::Letters(_) => "of each letter in turn",
    }
}
