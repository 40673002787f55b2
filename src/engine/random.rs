//! Seeds, and the streams that grow from them.

use rand::SeedableRng;

use crate::game::Error;

/// The golden section of 2^64.
pub const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

pub type Generator = rand::rngs::Xoshiro256PlusPlus;

pub fn generator(seed: u64) -> Generator {
    Generator::seed_from_u64(seed)
}

/// The seed for a link that names none.
pub fn fresh_seed() -> Result<u64, Error> {
    getrandom::u64().map_err(|_| Error::new("This system gave no random numbers. Add a seed to the link."))
}

/// A hash of two numbers, for draws that must not depend on the order in which they are made.
pub fn mix(seed: u64, value: u64) -> u64 {
    let mut z = seed.wrapping_add(value.wrapping_add(1).wrapping_mul(GOLDEN));
    z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}
