//! The inner loop of inverse iteration, which moves many walkers in lockstep, two to a SIMD vector.

use bytemuck::cast;
use rand::Rng;
use wide::{f64x2, u64x2};

use super::sqrt::{ComplexPair, principal_sqrt};
use crate::engine::random::{Prng, seeded_rng};
use crate::math::{Point, Rect};

/// Enough independent pairs to hide the latency of a square root.
const PAIR_COUNT: usize = 8;
pub const WALKER_COUNT: usize = 2 * PAIR_COUNT;

/// The number of jumps after which a walker's start no longer matters.
pub const WARM_UP_JUMPS: usize = 100;

/// The number of jumps of each walker from which the bounding box is estimated.
const EXTENT_JUMPS: usize = 2048;

pub struct Walkers {
    c: Point,
    pairs: [ComplexPair; PAIR_COUNT],
    rng: Prng,
}

impl Walkers {
    /// Walkers that are warmed up.
    pub fn new(c: Point, seed: u64) -> Self {
        // They start on the set, at the repelling fixed point 1/2 + √(1/4 − c), and then spread
        // over it.
        let fixed_point = principal_sqrt(Point::new(0.25, 0.0) - c) + Point::new(0.5, 0.0);
        let mut walkers = Self {
            c,
            pairs: [ComplexPair::splat(fixed_point); PAIR_COUNT],
            rng: seeded_rng(seed),
        };
        walkers.fill(&mut [[Point::ZERO; WALKER_COUNT]; WARM_UP_JUMPS]);
        walkers
    }

    /// For each element of `output`, moves every walker once and writes their new points there. It
    /// is never inlined, so that it has the registers to itself.
    #[inline(never)]
    pub fn fill(&mut self, output: &mut [[Point; WALKER_COUNT]]) {
        let c = ComplexPair::splat(self.c);
        let sign_bit = f64x2::splat(-0.0);

        for points in output {
            // Each lane takes its random signs from one half of the draw, from the top bit down.
            let draw = self.rng.next_u64();
            let mut random_bits = u64x2::from_array([draw, draw << 32]);

            let (point_pairs, _) = points.as_chunks_mut();
            for (z, point_pair) in self.pairs.iter_mut().zip(point_pairs) {
                let random_sign = cast::<_, f64x2>(random_bits) & sign_bit;
                // Doubling shifts the next bit to the top.
                random_bits = random_bits + random_bits;

                let difference = ComplexPair {
                    re: z.re - c.re,
                    im: z.im - c.im,
                };
                let root = difference.sqrt();
                z.re = root.re ^ random_sign;
                z.im = root.im ^ random_sign;
                *point_pair = z.to_points();
            }
        }
    }
}

/// The bounding box of a Julia set after a rotation, which is given as a unit complex number.
///
/// The tips of the set are its most visited points, so a small sample finds them.
pub fn extent(c: Point, rotation: Point) -> Rect {
    let mut sample = vec![[Point::ZERO; WALKER_COUNT]; EXTENT_JUMPS];
    Walkers::new(c, 0).fill(&mut sample);

    // The set is symmetric about the origin.
    let points = sample.as_flattened().iter().flat_map(|&z| [z, z * -1.0]);
    Rect::bounding(points.map(|z| z.complex_mul(rotation)))
}
