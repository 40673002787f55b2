//! Uniform random numbers for a block of walkers.

use bytemuck::cast;
use wide::{f32x4, u32x4};

use super::size::VECTORS;
use crate::engine::random::Xoshiro128x4;
use crate::engine::walk::machine::{Lanes, Machine, Register};

pub struct Uniforms(Xoshiro128x4);

impl Uniforms {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro128x4::new(seed))
    }

    /// Gives each walker a number above 0 and below 1.
    #[inline(never)]
    pub fn fill<L: Lanes>(&mut self, machine: &Machine<L, VECTORS>, register: Register) {
        // A local copy stays in the processor's registers.
        let mut rng = self.0;
        for vector in machine.register(register) {
            vector.set(draw(&mut rng));
        }
        self.0 = rng;
    }

    /// Moves each walker's number by a few units in the last place of itself or of `scale`.
    #[inline(never)]
    pub fn dither<L: Lanes>(
        &mut self,
        machine: &Machine<L, VECTORS>,
        register: Register,
        scale: f64,
    ) {
        let relative_amplitude = L::splat(4.0 / (1u64 << L::MANTISSA_BITS) as f64);
        for vector in machine.register(register) {
            let amplitude = (vector.get().abs() + L::splat(scale)) * relative_amplitude;
            let offset = draw::<L>(&mut self.0) - L::splat(0.5);
            vector.set(vector.get() + amplitude * offset);
        }
    }
}

/// The middle of one of 2^23 equal intervals. In `f64`, one of 2^46.
#[inline(always)]
fn draw<L: Lanes>(rng: &mut Xoshiro128x4) -> L {
    const INTERVAL: f32 = f32::EPSILON;

    // Random bits under the exponent of 1 give a number from 1 to 2.
    let mut interval_start = || {
        let bits = (rng.next() >> 9u32) | u32x4::splat(1f32.to_bits());
        cast::<_, f32x4>(bits) - 1.0
    };
    let middle = L::from_f32(interval_start() + INTERVAL / 2.0);
    if L::IS_SINGLE {
        return middle;
    }
    L::from_f32(interval_start()) + middle * L::splat(INTERVAL.into())
}
