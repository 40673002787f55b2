//! The built-in sequences that the `dice` key names. They are deterministic: the same on every
//! machine, whatever the seed.

use super::primes::PrimeSieve;
use crate::model::sequence::Generator;

const BATCH_LENGTH: usize = 1 << 12;

/// A deliberately poor multiplier, whose correlations show in the picture.
const LCG_MULTIPLIER: u32 = 5;
/// Just under 4, at which rounding can trap the orbit at 0.
const LOGISTIC_RATE: f64 = 3.99;
const LOGISTIC_START: f64 = 0.1;
/// Primes above 5 end in 1, 3, 7 or 9, which stand for targets 0 to 3. A table is used because a
/// branch on the digit would be unpredictable.
const TARGET_BY_LAST_DIGIT: [u8; 10] = [0, 0, 0, 1, 0, 0, 0, 2, 0, 3];

/// The constants of Knuth's MMIX generator, whose high bits are good.
const DNA_MULTIPLIER: u64 = 6_364_136_223_846_793_005;
const DNA_INCREMENT: u64 = 1_442_695_040_888_963_407;
const TARGET_A: u8 = 0;
const TARGET_G: u8 = 2;
const TARGET_C: u8 = 3;

pub enum GeneratorState {
    /// Each target in turn.
    Cycle { next: usize },
    /// A linear congruential generator modulo 2³², whose high bits choose the target.
    Lcg { state: u32 },
    /// An orbit of the logistic map, x → r x (1 − x).
    Logistic { x: f64 },
    /// The last digits of the primes.
    Primes(PrimeSieve),
    /// Random letters, except that a G after a C is changed to an A three times in four.
    Dna { state: u64, last: u8 },
}

impl GeneratorState {
    pub fn new(generator: Generator) -> Self {
        match generator {
            Generator::Cycle => Self::Cycle { next: 0 },
            Generator::Lcg => Self::Lcg { state: 0 },
            Generator::Logistic => Self::Logistic { x: LOGISTIC_START },
            Generator::Primes => Self::Primes(PrimeSieve::default()),
            Generator::Dna => Self::Dna {
                state: 0,
                last: TARGET_A,
            },
        }
    }

    /// Appends the next few thousand targets.
    pub fn append_batch(&mut self, target_count: usize, targets: &mut Vec<u8>) {
        match self {
            Self::Cycle { next } => {
                for _ in 0..BATCH_LENGTH {
                    targets.push(*next as u8);
                    *next = (*next + 1) % target_count;
                }
            }
            Self::Lcg { state } => {
                for _ in 0..BATCH_LENGTH {
                    *state = state.wrapping_mul(LCG_MULTIPLIER).wrapping_add(1);
                    let target = (u64::from(*state) * target_count as u64) >> u32::BITS;
                    targets.push(target as u8);
                }
            }
            Self::Logistic { x } => {
                for _ in 0..BATCH_LENGTH {
                    *x = LOGISTIC_RATE * *x * (1.0 - *x);
                    let target = (*x * target_count as f64) as usize;
                    targets.push(target as u8);
                }
            }
            Self::Primes(sieve) => sieve.next_segment(|prime| {
                if prime > 5 {
                    targets.push(TARGET_BY_LAST_DIGIT[prime % 10]);
                }
            }),
            Self::Dna { state, last } => {
                for _ in 0..BATCH_LENGTH {
                    *state = state
                        .wrapping_mul(DNA_MULTIPLIER)
                        .wrapping_add(DNA_INCREMENT);
                    let drawn = (*state >> 62) as u8;
                    let is_spared = (*state >> 60) & 3 == 0;
                    let is_changed = *last == TARGET_C && drawn == TARGET_G && !is_spared;
                    *last = if is_changed { TARGET_A } else { drawn };
                    targets.push(*last);
                }
            }
        }
    }
}
