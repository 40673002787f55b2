//! Seeds and pseudorandom number generators.

use bytemuck::cast;
use rand::SeedableRng;
use wide::u32x4;

use crate::model::Error;

/// 2^64 divided by the golden ratio: the increment of SplitMix64.
pub const GOLDEN_GAMMA: u64 = 0x9e37_79b9_7f4a_7c15;

/// Values to [`hash`] with a seed, so that its different uses get independent streams.
pub const SEGMENTS_STREAM: u64 = 1;
pub const STEP_MODE_STREAM: u64 = 2;
const SPLITMIX_STREAM: u64 = 3;
pub const UNIFORMS_STREAM: u64 = 4;

/// The general-purpose generator. It is a named algorithm, so that a seed gives the same numbers
/// everywhere.
pub type Prng = rand::rngs::Xoshiro256PlusPlus;

pub fn seeded_rng(seed: u64) -> Prng {
    Prng::seed_from_u64(seed)
}

/// A seed from the operating system, for a link that gives none.
pub fn fresh_seed() -> Result<u64, Error> {
    getrandom::u64()
        .map_err(|_| Error::new("This system gave no random numbers. Add a seed to the link."))
}

/// A hash of two numbers, for random draws that must not depend on the order in which they are
/// made.
pub fn hash(seed: u64, value: u64) -> u64 {
    let state = seed.wrapping_add(value.wrapping_mul(GOLDEN_GAMMA));
    SplitMix64(state).next_u64()
}

/// The generator for hot loops: its state fits in one register, and a draw is always inlined.
#[derive(Clone, Copy)]
pub struct SplitMix64(u64);

impl SplitMix64 {
    pub fn new(seed: u64) -> Self {
        Self(hash(seed, SPLITMIX_STREAM))
    }

    #[inline(always)]
    pub fn next_u64(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(GOLDEN_GAMMA);
        let mut z = self.0;
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }
}

/// Four independent xoshiro128+ generators, one in each SIMD lane. Its lowest few bits are weak.
#[derive(Clone, Copy)]
pub struct Xoshiro128x4([u32x4; 4]);

impl Xoshiro128x4 {
    pub fn new(seed: u64) -> Self {
        let mut seeder = SplitMix64::new(seed);
        let state: [u64; 8] = std::array::from_fn(|_| seeder.next_u64());
        Self(cast(state))
    }

    #[inline(always)]
    pub fn next(&mut self) -> u32x4 {
        let [a, b, c, d] = self.0;
        let ac = a ^ c;
        let bd = b ^ d;
        let rotated = (bd << 11u32) | (bd >> 21u32);
        self.0 = [a ^ bd, b ^ ac, ac ^ (b << 9u32), rotated];
        a + d
    }
}
