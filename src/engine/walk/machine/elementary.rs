//! Sine, cosine, exponential, logarithm and arctangent of SIMD vectors.
//!
//! Each reduces its argument to a short interval, and sums a Taylor series there. They use only
//! IEEE arithmetic, so their results are the same on every machine, and are right to a few units
//! in the last place. NaN gives NaN.
//!
//! Each function returns a closure that holds its constants, as the interpreter's rules ask.

use std::f64::consts::{FRAC_1_PI, FRAC_PI_2, FRAC_PI_4, LN_2, LOG2_E, PI, SQRT_2};
use std::hint::black_box;

use super::lanes::Lanes;

/// What π and ln 2 exceed their nearest `f64` by.
const PI_REMAINDER: f64 = 1.224_646_799_147_353_2e-16;
const LN_2_REMAINDER: f64 = 2.319_046_813_846_299_6e-17;

/// sin x, or with a `phase` of ½, cos x = sin(x + π/2).
///
/// The argument is reduced exactly up to about 10^4 in `f32`, and 10^8 in `f64`. Beyond that, the
/// error is like that of rounding the argument.
#[inline(always)]
pub fn sine<L: Lanes>(phase: f64) -> impl Fn(L) -> L {
    const SERIES: [f64; 12] = taylor_series(Series::Sine);
    let series = polynomial(&SERIES, 6);
    let reduce = reduction(PI, PI_REMAINDER);
    let [inverse_pi, phase, bias] = constants([FRAC_1_PI, phase, rounding_bias::<L>()]);

    move |x| {
        // x = (k − phase) π + r, and an odd k changes the sign.
        let biased_k = x * inverse_pi + phase + bias;
        let r = reduce(x, biased_k - bias - phase);
        let sign = biased_k.shift_left(8 * size_of::<L::Scalar>() as u32 - 1);
        (r * series(r * r)) ^ sign
    }
}

/// A result that would be subnormal is 0.
#[inline(always)]
pub fn exp<L: Lanes>() -> impl Fn(L) -> L {
    const SERIES: [f64; 14] = taylor_series(Series::Exponential);
    let series = polynomial(&SERIES, 8);
    let reduce = reduction(LN_2, LN_2_REMAINDER);
    let [log2_e, bias] = constants([LOG2_E, rounding_bias::<L>() + L::MAX_EXPONENT]);
    let [min_k, max_k, infinity]: [L; 3] =
        constants([1.0 - L::MAX_EXPONENT, L::MAX_EXPONENT, f64::INFINITY]);

    move |x| {
        // e^x = 2^k · e^r. The low bits of the biased k are the stored exponent of 2^k.
        let biased_k = x * log2_e + bias;
        let k = biased_k - bias;
        let result = series(reduce(x, k)) * biased_k.shift_left(L::MANTISSA_BITS);
        max_k.less(k).select(infinity, result & !k.less(min_k))
    }
}

/// The argument must not be negative. A subnormal one counts as 0.
#[inline(always)]
pub fn log<L: Lanes>() -> impl Fn(L) -> L {
    const SERIES: [f64; 10] = taylor_series(Series::AreaTangent);
    let series = polynomial(&SERIES, 4);
    let [half, one, sqrt_2, ln_2] = constants([0.5, 1.0, SQRT_2, LN_2]);
    let [bias, both_biases] =
        constants([rounding_bias::<L>(), rounding_bias::<L>() + L::MAX_EXPONENT]);
    let [min_positive, infinity, minus_infinity]: [L; 3] =
        constants([L::MIN_POSITIVE, f64::INFINITY, f64::NEG_INFINITY]);

    move |x: L| {
        // x = 2^k · m, with m from √½ to √2. The bits of −∞ are those of the sign and the exponent.
        let mantissa = (x & !minus_infinity) | one;
        let exponent = (x.shift_right(L::MANTISSA_BITS) | bias) - both_biases;
        let is_high = sqrt_2.less(mantissa);
        let m = is_high.select(mantissa * half, mantissa);
        let k = exponent + (is_high & one);

        // ln m = 2 artanh s
        let s = (m - one) / (m + one);
        let result = k * ln_2 + (s + s) * series(s * s);
        let result = x.less(min_positive).select(minus_infinity, result);
        x.less(infinity).select(result, x)
    }
}

/// The argument of x + iy, above −π and up to π. That of 0 is 0.
#[inline(always)]
pub fn arg<L: Lanes>() -> impl Fn(L, L) -> L {
    const SERIES: [f64; 20] = taylor_series(Series::Arctangent);
    let series = polynomial(&SERIES, 8);
    let [tan_pi_8, min_positive] = constants([SQRT_2 - 1.0, L::MIN_POSITIVE]);
    let [quarter_pi, half_pi, pi] = constants([FRAC_PI_4, FRAC_PI_2, PI]);

    move |x: L, y: L| {
        // Mirror the point into the first octant, and turn the upper half of that back by π/4.
        let is_steep = x.abs().less(y.abs());
        let larger = is_steep.select(y.abs(), x.abs());
        let smaller = is_steep.select(x.abs(), y.abs());
        let is_upper = (larger * tan_pi_8).less(smaller);
        let numerator = smaller - (is_upper & larger);
        let denominator = larger + (is_upper & smaller);
        let t = numerator / (denominator + min_positive);

        let in_octant = t * series(t * t) + (is_upper & quarter_pi);
        let in_quadrant = is_steep.select(half_pi - in_octant, in_octant);
        let is_left = x.less(L::splat(0.0));
        is_left.select(pi - in_quadrant, in_quadrant) ^ y.sign_if_negative()
    }
}

/// Computes x − k · (constant + remainder), by Cody and Waite's method: the constant is split into
/// parts so short that their products with k are exact.
#[inline(always)]
fn reduction<L: Lanes>(constant: f64, remainder: f64) -> impl Fn(L, L) -> L {
    let dropped_bits = f64::MANTISSA_DIGITS - L::MANTISSA_BITS / 2;
    let shortened = |number: f64| f64::from_bits(number.to_bits() >> dropped_bits << dropped_bits);
    let high = shortened(constant);
    let middle = shortened(constant - high);
    let [high, middle, low] = constants([high, middle, constant - high - middle + remainder]);

    move |x: L, k: L| x - k * high - k * middle - k * low
}

/// Evaluates a polynomial with an even number of terms, of which `f32` needs only the first. Horner's
/// rule is applied to pairs of terms, which halves the chain of dependent operations.
#[inline(always)]
fn polynomial<L: Lanes, const N: usize>(all: &[f64; N], terms_in_f32: usize) -> impl Fn(L) -> L {
    let coefficients: [L; N] = constants(*all);

    move |x: L| {
        let terms = if L::IS_SINGLE { terms_in_f32 } else { N };
        let square = x * x;
        let pair = |n: usize| coefficients[n] + coefficients[n + 1] * x;
        let mut sum = pair(terms - 2);
        for n in (0..terms / 2 - 1).rev() {
            sum = sum * square + pair(2 * n);
        }
        sum
    }
}

/// Vectors whose values the compiler does not know.
#[inline(always)]
fn constants<L: Lanes, const N: usize>(numbers: [f64; N]) -> [L; N] {
    black_box(numbers).map(L::splat)
}

/// See [`crate::engine::rounding`].
#[inline(always)]
fn rounding_bias<L: Lanes>() -> f64 {
    1.5 * (1u64 << L::MANTISSA_BITS) as f64
}

/// The series of an odd function is divided by x, and is in powers of x².
enum Series {
    Exponential,
    Sine,
    Arctangent,
    AreaTangent,
}

const fn taylor_series<const N: usize>(series: Series) -> [f64; N] {
    let mut coefficients = [1.0; N];
    let mut n = 1;
    while n < N {
        let odd = (2 * n + 1) as f64;
        let previous = coefficients[n - 1];
        coefficients[n] = match series {
            Series::Exponential => previous / n as f64,
            Series::Sine => -previous / (odd * (odd - 1.0)),
            Series::Arctangent => -previous.signum() / odd,
            Series::AreaTangent => 1.0 / odd,
        };
        n += 1;
    }
    coefficients
}

#[cfg(test)]
mod tests {
    use rand::RngExt;
    use wide::{f32x4, f64x4};

    use super::*;
    use crate::engine::random::seeded_rng;
    use crate::engine::tests::support::portable_test;

    /// In units of the distance from 1 to the next number.
    const MAX_ERROR: f64 = 3.0;

    fn at<L: Lanes>(function: impl Fn(L) -> L, x: f64) -> f64 {
        function(L::splat(x)).to_array()[0].into()
    }

    /// Compares a function with libm's at many arguments. `argument` takes a number from −1 to 1.
    /// An error is relative to the value, or to `floor` if that is more.
    #[track_caller]
    fn assert_matches<L: Lanes>(
        function: impl Fn(L) -> L,
        exact: fn(f64) -> f64,
        argument: impl Fn(f64) -> f64,
        floor: f64,
    ) {
        let epsilon = 1.0 / (1u64 << L::MANTISSA_BITS) as f64;
        let mut rng = seeded_rng(1);
        for _ in 0..50_000 {
            let x = L::scalar(argument(2.0 * rng.random::<f64>() - 1.0)).into();
            let error = (at(&function, x) - exact(x)).abs() / exact(x).abs().max(floor);
            assert!(error <= MAX_ERROR * epsilon, "{} at {x}", error / epsilon);
        }
    }

    fn assert_all_match<L: Lanes>(max_angle: f64) {
        let max_exponent = (L::MAX_EXPONENT - 2.0) * LN_2;
        assert_matches::<L>(sine(0.0), libm::sin, |t| t * t * t, L::MIN_POSITIVE);
        assert_matches::<L>(sine(0.0), libm::sin, |t| max_angle * t.powi(5), 1.0);
        assert_matches::<L>(sine(0.5), libm::cos, |t| max_angle * t.powi(5), 1.0);
        assert_matches::<L>(exp(), libm::exp, |t| max_exponent * t.powi(3), 0.0);
        let positive = |t: f64| libm::exp(max_exponent * t.powi(5));
        assert_matches::<L>(log(), libm::log, positive, L::MIN_POSITIVE);

        let slope = |t: f64| 30.0 * t.powi(3);
        let right = |y| arg()(L::splat(1.0), y);
        let left = |y| arg()(L::splat(-1.0), y);
        assert_matches::<L>(right, libm::atan, slope, L::MIN_POSITIVE);
        assert_matches::<L>(left, |y| libm::atan2(y, -1.0), slope, 0.0);
    }

    #[portable_test]
    fn each_function_is_within_three_units_in_the_last_place_of_libm() {
        assert_all_match::<f32x4>(1e4);
        assert_all_match::<f64x4>(1e8);
    }

    fn assert_limits<L: Lanes>() {
        assert_eq!(at::<L>(exp(), 0.0), 1.0);
        assert_eq!(at::<L>(log(), 1.0), 0.0);
        assert_eq!(at::<L>(log(), 0.0), f64::NEG_INFINITY);
        assert_eq!(at::<L>(|x| arg()(x, x), 0.0), 0.0);
        for huge in [1e3, 1e30, f64::INFINITY] {
            assert_eq!(at::<L>(exp(), huge), f64::INFINITY);
            assert_eq!(at::<L>(exp(), -huge), 0.0);
        }
        assert_eq!(at::<L>(log(), f64::INFINITY), f64::INFINITY);

        let arg_of_y = |y| arg()(L::splat(1.0), y);
        let arg_of_x = |x| arg()(x, L::splat(1.0));
        let functions: [&dyn Fn(L) -> L; 5] = [&sine(0.5), &exp(), &log(), &arg_of_y, &arg_of_x];
        for function in functions {
            assert!(at::<L>(function, f64::NAN).is_nan());
            assert!(at::<L>(function, -f64::NAN).is_nan());
        }
    }

    #[portable_test]
    fn limits_are_exact_and_nan_stays() {
        assert_limits::<f32x4>();
        assert_limits::<f64x4>();
    }
}
