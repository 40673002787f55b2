//! The SIMD vectors that the machine computes with: four `f32` or four `f64`.
//!
//! Everything here runs for every jump, so it is always inlined.

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Not, Sub};

use bytemuck::{Pod, cast};
use wide::{f32x4, f64x4, i32x4, u32x4, u64x4};

pub const LANE_COUNT: usize = 4;

/// A vector of floats, or a mask of the same width.
pub trait Lanes:
    Pod
    + Send
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
{
    type Scalar: Pod + Send + Into<f64>;

    /// The smallest positive number that is not subnormal.
    const MIN_POSITIVE: f64;
    /// The stored bits of the mantissa.
    const MANTISSA_BITS: u32;
    /// The largest exponent of 2, which is also the bias of the stored one.
    const MAX_EXPONENT: f64;
    const IS_SINGLE: bool = size_of::<Self::Scalar>() == size_of::<f32>();

    /// Rounds a number to the precision of a lane.
    fn scalar(value: f64) -> Self::Scalar;
    fn splat(value: f64) -> Self;
    fn from_array(lanes: [Self::Scalar; LANE_COUNT]) -> Self;
    fn to_array(self) -> [Self::Scalar; LANE_COUNT];
    fn transpose(rows: [Self; LANE_COUNT]) -> [Self; LANE_COUNT];

    fn abs(self) -> Self;
    fn sqrt(self) -> Self;
    fn floor(self) -> Self;
    /// Shifts each lane's bits.
    fn shift_left(self, bits: u32) -> Self;
    fn shift_right(self, bits: u32) -> Self;
    fn less(self, other: Self) -> Self;
    fn equal(self, other: Self) -> Self;
    /// Where this mask is set, the lane of `if_set`, and elsewhere that of `if_clear`.
    fn select(self, if_set: Self, if_clear: Self) -> Self;

    /// The sign bit of the lanes that are below zero. −0 is not, so that a negative real number
    /// always has the argument π.
    #[inline(always)]
    fn sign_if_negative(self) -> Self {
        self.less(Self::splat(0.0)) & Self::splat(-0.0)
    }

    fn from_f32(single: f32x4) -> Self;
    fn to_f32(self) -> f32x4;
    fn to_int_mask(self) -> i32x4;
    fn from_int_mask(mask: i32x4) -> Self;
}

/// The methods that read the same for both types.
macro_rules! shared_methods {
    ($vector:ty, $scalar:ty, $bits:ty) => {
        type Scalar = $scalar;

        const MIN_POSITIVE: f64 = <$scalar>::MIN_POSITIVE as f64;
        const MANTISSA_BITS: u32 = <$scalar>::MANTISSA_DIGITS - 1;
        const MAX_EXPONENT: f64 = (<$scalar>::MAX_EXP - 1) as f64;

        #[inline(always)]
        fn scalar(value: f64) -> $scalar {
            value as $scalar
        }

        #[inline(always)]
        fn splat(value: f64) -> Self {
            <$vector>::splat(value as $scalar)
        }

        #[inline(always)]
        fn from_array(lanes: [$scalar; LANE_COUNT]) -> Self {
            cast(lanes)
        }

        #[inline(always)]
        fn to_array(self) -> [$scalar; LANE_COUNT] {
            cast(self)
        }

        #[inline(always)]
        fn transpose(rows: [Self; LANE_COUNT]) -> [Self; LANE_COUNT] {
            <$vector>::transpose(rows)
        }

        #[inline(always)]
        fn abs(self) -> Self {
            <$vector>::abs(self)
        }

        #[inline(always)]
        fn sqrt(self) -> Self {
            <$vector>::sqrt(self)
        }

        #[inline(always)]
        fn floor(self) -> Self {
            <$vector>::floor(self)
        }

        #[inline(always)]
        fn shift_left(self, bits: u32) -> Self {
            cast(cast::<_, $bits>(self) << bits)
        }

        #[inline(always)]
        fn shift_right(self, bits: u32) -> Self {
            cast(cast::<_, $bits>(self) >> bits)
        }

        #[inline(always)]
        fn less(self, other: Self) -> Self {
            self.simd_lt(other)
        }

        #[inline(always)]
        fn equal(self, other: Self) -> Self {
            self.simd_eq(other)
        }

        #[inline(always)]
        fn select(self, if_set: Self, if_clear: Self) -> Self {
            self.bitselect(if_set, if_clear)
        }
    };
}

impl Lanes for f32x4 {
    shared_methods!(f32x4, f32, u32x4);

    #[inline(always)]
    fn from_f32(single: f32x4) -> Self {
        single
    }

    #[inline(always)]
    fn to_f32(self) -> f32x4 {
        self
    }

    #[inline(always)]
    fn to_int_mask(self) -> i32x4 {
        cast(self)
    }

    #[inline(always)]
    fn from_int_mask(mask: i32x4) -> Self {
        cast(mask)
    }
}

impl Lanes for f64x4 {
    shared_methods!(f64x4, f64, u64x4);

    #[inline(always)]
    fn from_f32(single: f32x4) -> Self {
        let [a, b, c, d] = Lanes::to_array(single);
        cast([f64::from(a), f64::from(b), f64::from(c), f64::from(d)])
    }

    #[inline(always)]
    fn to_f32(self) -> f32x4 {
        let [a, b, c, d] = Lanes::to_array(self);
        cast([a as f32, b as f32, c as f32, d as f32])
    }

    #[inline(always)]
    fn to_int_mask(self) -> i32x4 {
        let [a, _, b, _, c, _, d, _]: [i32; 2 * LANE_COUNT] = cast(self);
        cast([a, b, c, d])
    }

    #[inline(always)]
    fn from_int_mask(mask: i32x4) -> Self {
        let [a, b, c, d] = mask.to_array();
        cast([a, a, b, b, c, c, d, d])
    }
}

/// The principal square root of `re + i im`, without branches and without cancellation.
#[inline(always)]
pub fn complex_sqrt<L: Lanes>([re, im]: [L; 2]) -> [L; 2] {
    // The root's component of larger magnitude comes from a sum of positive terms. The other
    // follows, because twice their product is `im`. The tiny term avoids 0 / 0.
    let modulus = (re * re + im * im).sqrt();
    let larger = ((modulus + re.abs()) * L::splat(0.5)).sqrt();
    let smaller = im.abs() / (larger + larger + L::splat(L::MIN_POSITIVE));

    let is_negative = re.less(L::splat(0.0));
    [
        is_negative.select(smaller, larger),
        is_negative.select(larger, smaller) ^ im.sign_if_negative(),
    ]
}
