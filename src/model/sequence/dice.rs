//! The built-in sequences, which the `dice` key names.

use crate::model::named_enum;

const USUAL_ROLLS: u64 = 1_000_000;
const MOST_ROLLS: u64 = 100_000_000;
/// The last digits of the primes above 5, in the order of their targets.
pub const LAST_DIGITS: &str = "1379";

named_enum! {
    Dice {
        Cycle = "cycle",
        Lcg = "lcg",
        Logistic = "logistic",
        Primes = "primes",
    }
}

pub fn length_for(count: Option<u64>) -> u64 {
    count.unwrap_or(USUAL_ROLLS).min(MOST_ROLLS)
}
