//! Sine, cosine, exponential, logarithm and arctangent of SIMD vectors.
//!
//! Each reduces its argument to a short interval, and sums a Taylor series there. They use only
//! IEEE arithmetic, so their results are the same on every machine, and are right to a few units
//! in the last place. NaN gives NaN.

use std::f64::consts::{FRAC_1_PI, FRAC_PI_2, FRAC_PI_4, LN_2, LOG2_E, PI, SQRT_2};

use super::lanes::Lanes;

/// What π and ln 2 exceed their nearest `f64` by.
const PI_REMAINDER: f64 = 1.224_646_799_147_353_2e-16;
const LN_2_REMAINDER: f64 = 2.319_046_813_846_299_6e-17;

const MAX_TERMS: usize = 22;

/// 1/n!
const INVERSE_FACTORIALS: [f64; MAX_TERMS + 1] = {
    let mut inverses = [1.0; MAX_TERMS + 1];
    let mut n = 1;
    while n <= MAX_TERMS {
        inverses[n] = inverses[n - 1] / n as f64;
        n += 1;
    }
    inverses
};

/// The argument is reduced exactly up to about 10^4 in `f32`, and 10^8 in `f64`. Beyond that, the
/// error is like that of rounding the argument.
#[inline(always)]
pub fn sin<L: Lanes>(x: L) -> L {
    let biased = x * L::splat(FRAC_1_PI) + rounding_bias();
    let half_turns = biased - rounding_bias();
    sin_near_zero(reduce(x, half_turns, PI, PI_REMAINDER)) ^ sign_if_odd(biased)
}

#[inline(always)]
pub fn cos<L: Lanes>(x: L) -> L {
    // cos x = sin(x + π/2), and the π/2 joins the multiple of π.
    let biased = x * L::splat(FRAC_1_PI) + L::splat(0.5) + rounding_bias();
    let half_turns = biased - rounding_bias() - L::splat(0.5);
    sin_near_zero(reduce(x, half_turns, PI, PI_REMAINDER)) ^ sign_if_odd(biased)
}

/// For |x| ≤ π/2.
#[inline(always)]
fn sin_near_zero<L: Lanes>(x: L) -> L {
    let terms = term_count::<L>(6, 11);
    x * polynomial(x * x, terms, |n| {
        alternate(n) * INVERSE_FACTORIALS[2 * n + 1]
    })
}

/// A result that would be subnormal is 0.
#[inline(always)]
pub fn exp<L: Lanes>(x: L) -> L {
    // e^x = 2^k · e^r. The low bits of the sum are the biased exponent of 2^k.
    let bias = rounding_bias::<L>() + L::splat(L::MAX_EXPONENT);
    let biased = x * L::splat(LOG2_E) + bias;
    let k = biased - bias;
    let r = reduce(x, k, LN_2, LN_2_REMAINDER);
    let series = polynomial(r, term_count::<L>(8, 14), |n| INVERSE_FACTORIALS[n]);
    let result = series * biased.shift_left(L::MANTISSA_BITS);

    let underflows = k.less(L::splat(1.0 - L::MAX_EXPONENT));
    let overflows = L::splat(L::MAX_EXPONENT).less(k);
    overflows.select(L::splat(f64::INFINITY), result & !underflows)
}

/// The argument must not be negative. A subnormal one counts as 0.
#[inline(always)]
pub fn log<L: Lanes>(x: L) -> L {
    // x = 2^k · m, with m from √½ to √2.
    let one = L::splat(1.0);
    let mantissa = (x & !L::splat(f64::NEG_INFINITY)) | one;
    let exponent_field = (x.shift_right(L::MANTISSA_BITS) | rounding_bias()) - rounding_bias();
    let is_high = L::splat(SQRT_2).less(mantissa);
    let m = is_high.select(mantissa * L::splat(0.5), mantissa);
    let k = exponent_field - L::splat(L::MAX_EXPONENT) + (is_high & one);

    // ln m = 2 artanh s
    let s = (m - one) / (m + one);
    let series = polynomial(s * s, term_count::<L>(5, 11), |n| 2.0 / odd(n));
    let result = k * L::splat(LN_2) + s * series;

    let is_zero = x.less(L::splat(L::MIN_POSITIVE));
    let is_finite = x.less(L::splat(f64::INFINITY));
    is_finite.select(is_zero.select(L::splat(f64::NEG_INFINITY), result), x)
}

/// The argument of x + iy, above −π and up to π. That of 0 is 0.
#[inline(always)]
pub fn arg<L: Lanes>(x: L, y: L) -> L {
    const TAN_PI_8: f64 = SQRT_2 - 1.0;

    // Mirror the point into the first octant, and turn the upper half of that back by π/4.
    let is_steep = x.abs().less(y.abs());
    let larger = is_steep.select(y.abs(), x.abs());
    let smaller = is_steep.select(x.abs(), y.abs());
    let is_upper = (larger * L::splat(TAN_PI_8)).less(smaller);
    let numerator = smaller - (is_upper & larger);
    let denominator = larger + (is_upper & smaller);
    let t = numerator / (denominator + L::splat(L::MIN_POSITIVE));

    let series = polynomial(t * t, term_count::<L>(8, 20), |n| alternate(n) / odd(n));
    let in_octant = t * series + (is_upper & L::splat(FRAC_PI_4));
    let in_quadrant = is_steep.select(L::splat(FRAC_PI_2) - in_octant, in_octant);
    let is_left = x.less(L::splat(0.0));
    is_left.select(L::splat(PI) - in_quadrant, in_quadrant) ^ y.sign_if_negative()
}

/// x − multiple · (constant + remainder), by Cody and Waite's method: the constant is split into
/// parts so short that their products are exact.
#[inline(always)]
fn reduce<L: Lanes>(x: L, multiple: L, constant: f64, remainder: f64) -> L {
    let high = leading_bits(constant, L::MANTISSA_BITS / 2 - 1);
    let middle = leading_bits(constant - high, L::MANTISSA_BITS / 2 - 1);
    let low = constant - high - middle + remainder;
    x - multiple * L::splat(high) - multiple * L::splat(middle) - multiple * L::splat(low)
}

/// A number with only this many bits of its mantissa.
#[inline(always)]
fn leading_bits(number: f64, bits: u32) -> f64 {
    f64::from_bits(number.to_bits() & (u64::MAX << (f64::MANTISSA_DIGITS - 1 - bits)))
}

/// See [`crate::engine::rounding`].
#[inline(always)]
fn rounding_bias<L: Lanes>() -> L {
    L::splat(1.5 * (1u64 << L::MANTISSA_BITS) as f64)
}

/// The sign bit, where the integer that has been added to the rounding bias is odd.
#[inline(always)]
fn sign_if_odd<L: Lanes>(biased: L) -> L {
    biased.shift_left(8 * size_of::<L::Scalar>() as u32 - 1)
}

/// The number of terms at which a series has reached the precision of the lanes.
#[inline(always)]
fn term_count<L: Lanes>(in_f32: usize, in_f64: usize) -> usize {
    if L::IS_SINGLE { in_f32 } else { in_f64 }
}

/// Horner's rule.
#[inline(always)]
fn polynomial<L: Lanes>(x: L, terms: usize, coefficient: impl Fn(usize) -> f64) -> L {
    let mut sum = L::splat(coefficient(terms - 1));
    for n in (0..terms - 1).rev() {
        sum = sum * x + L::splat(coefficient(n));
    }
    sum
}

#[inline(always)]
fn alternate(n: usize) -> f64 {
    if n.is_multiple_of(2) { 1.0 } else { -1.0 }
}

#[inline(always)]
fn odd(n: usize) -> f64 {
    (2 * n + 1) as f64
}
