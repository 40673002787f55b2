//! Subpixel coverage masks, which the painter uses to antialias edges.
//!
//! A pixel is divided into 3 × 3 subpixels. Bit `3 * row + column` of its mask is set once a point
//! has landed in that subpixel. The functions here run for every point, so they are always inlined.
//!
//! They take pixel coordinates in which the centers of pixels are at whole numbers.

use bytemuck::cast;
use wide::{f32x4, f64x2, i32x4};

use super::rounding::{ROUNDING_BIAS_F32, ROUNDING_BIAS_F64};

/// The number of bits in a subpixel's index.
pub const SUBPIXEL_INDEX_BITS: u32 = 4;

/// The kernel packs a subpixel's index and its pixel's address into one `u32`. This is what is left
/// for the address.
pub const PACKED_ADDRESS_BITS: u32 = u32::BITS - SUBPIXEL_INDEX_BITS;

/// Scales an offset from a pixel's center so that it rounds to −1, 0 or 1. With exactly 3, ±0.5
/// would round to ±2.
const SUBPIXEL_SCALE_F32: f32 = 2.999;
const SUBPIXEL_SCALE_F64: f64 = 2.999;

/// The subpixel indices of four points. Only the low [`SUBPIXEL_INDEX_BITS`] bits of each lane are
/// meaningful.
#[inline(always)]
pub fn subpixel_indices(x: f32x4, y: f32x4) -> i32x4 {
    let column = subpixel_along_axis(x);
    let row = subpixel_along_axis(y);
    row + row + row + column
}

/// 0, 1 or 2 in the low bits of each lane.
#[inline(always)]
fn subpixel_along_axis(coordinate: f32x4) -> i32x4 {
    let pixel_center = coordinate + ROUNDING_BIAS_F32 - ROUNDING_BIAS_F32;
    let offset = coordinate - pixel_center;
    cast(offset * SUBPIXEL_SCALE_F32 + (ROUNDING_BIAS_F32 + 1.0))
}

/// The mask with only the bit of one point, which is given as (x, y).
#[inline(always)]
pub fn subpixel_mask(position: f64x2) -> u16 {
    let pixel_center = position + ROUNDING_BIAS_F64 - ROUNDING_BIAS_F64;
    let offset = position - pixel_center;
    let [column, row]: [u64; 2] = cast(offset * SUBPIXEL_SCALE_F64 + (ROUNDING_BIAS_F64 + 1.0));
    let index = row.wrapping_mul(3).wrapping_add(column) % (1 << SUBPIXEL_INDEX_BITS);
    1 << index
}
