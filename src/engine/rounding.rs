//! The magic-number method of rounding a float to an integer with one addition.
//!
//! From 2^23 to 2^24, consecutive `f32` values are exactly 1 apart. So adding a bias of 1.5 × 2^23
//! to any `x` with
//! |x| < 2^22 rounds it to the nearest integer, with ties to even, and the bits of the sum are the bits of the bias
//! plus that integer. Subtracting the bias again as a float gives the rounded value as a float.
//!
//! This is faster than a conversion instruction, and behaves the same in simd128, SSE2 and NEON. A
//! value that is out of range, or NaN, gives an integer that is far outside any picture.

/// 1.5 × 2^23.
pub const ROUNDING_BIAS_F32: f32 = 12_582_912.0;

/// The bits of [`ROUNDING_BIAS_F32`]. The low 22 are zero.
pub const ROUNDING_BIAS_F32_BITS: i32 = ROUNDING_BIAS_F32.to_bits() as i32;

/// 1.5 × 2^52, which does the same for an `f64` with |x| < 2^51.
pub const ROUNDING_BIAS_F64: f64 = 6_755_399_441_055_744.0;
