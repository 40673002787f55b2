//! The built-in deterministic sequences, which the `dice` key names.

use super::alphabet::DNA_LETTERS;
use crate::model::named_enum;

const DEFAULT_LENGTH: u64 = 1_000_000;
const MAX_LENGTH: u64 = 100_000_000;

/// The possible last digits of a prime above 5, in the order of their targets.
const PRIME_LAST_DIGITS: &str = "1379";

named_enum! {
    /// A built-in generator of choices.
    Generator {
        /// The targets in turn.
        Cycle = "cycle",
        /// A deliberately poor linear congruential generator.
        Lcg = "lcg",
        /// An orbit of the logistic map.
        Logistic = "logistic",
        /// The last digits of consecutive primes.
        Primes = "primes",
        /// Made-up DNA, in which G seldom follows C.
        Dna = "dna",
    }
}

impl Generator {
    /// The symbol of each target, for a generator that needs a certain number of them.
    pub fn symbols(self) -> Option<&'static [u8]> {
        match self {
            Self::Primes => Some(PRIME_LAST_DIGITS.as_bytes()),
            Self::Dna => Some(DNA_LETTERS.as_bytes()),
            Self::Cycle | Self::Lcg | Self::Logistic => None,
        }
    }
}

/// The length of a generated sequence, given the link's `count`.
pub(super) fn generated_length(count: Option<u64>) -> u64 {
    count.unwrap_or(DEFAULT_LENGTH).min(MAX_LENGTH)
}
