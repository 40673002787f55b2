//! One number in every lane of a vector.
//!
//! The wasm is optimized for size, and there `wide`'s own `splat`, and its operators that take a plain number, go
//! through memory each time: eight times slower in the kernel. Hot loops use these instead.

use wide::{f32x4, f64x2, i32x4};

#[inline(always)]
pub const fn floats(value: f32) -> f32x4 {
    f32x4::from_array([value, value, value, value])
}

#[inline(always)]
pub const fn ints(value: i32) -> i32x4 {
    i32x4::from_array([value, value, value, value])
}

#[inline(always)]
pub const fn doubles(value: f64) -> f64x2 {
    f64x2::from_array([value, value])
}
