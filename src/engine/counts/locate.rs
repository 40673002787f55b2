//! Finds the pixels and subpixels that points land in, in `f64`. The stamping kernel does the same
//! in `f32`.
//!
//! The loops have no branch that depends on a point. They are never inlined, so that each has the
//! registers to itself.

use bytemuck::cast;
use wide::f64x2;

use crate::engine::coverage::subpixel_mask;
use crate::engine::rounding::ROUNDING_BIAS_F64;
use crate::engine::sink::GridLayout;
use crate::math::{Affine, Point};

/// An affine map to pixels that computes x and y in one vector. It puts the centers of pixels at
/// whole numbers, so that rounding finds a point's pixel.
#[derive(Clone, Copy)]
struct PixelMap {
    x_column: f64x2,
    y_column: f64x2,
    translation: f64x2,
}

impl PixelMap {
    fn new(map: &Affine) -> Self {
        Self {
            x_column: f64x2::from_array([map.a, map.c]),
            y_column: f64x2::from_array([map.b, map.d]),
            translation: f64x2::from_array([map.translation.x - 0.5, map.translation.y - 0.5]),
        }
    }

    #[inline(always)]
    fn apply(self, point: Point) -> f64x2 {
        self.x_column * point.x + self.y_column * point.y + self.translation
    }
}

/// The address that [`compute_addresses`] gives to a point that misses the grid: the last spare
/// cell.
pub fn miss_address(layout: GridLayout) -> u32 {
    layout.cell_count as u32 - 1
}

/// Writes the address of each point's pixel to `addresses`.
#[inline(never)]
pub fn compute_addresses(
    points: &[Point],
    to_pixels: &Affine,
    layout: GridLayout,
    addresses: &mut [u32],
) {
    let map = PixelMap::new(to_pixels);
    let biased_left = ROUNDING_BIAS_F64.to_bits();
    let biased_top = ROUNDING_BIAS_F64.to_bits() + layout.top as u64;
    let stride = layout.stride as u32;
    let miss = miss_address(layout);

    for (&point, address) in points.iter().zip(addresses) {
        let [biased_x, biased_y]: [u64; 2] = cast(map.apply(point) + ROUNDING_BIAS_F64);
        // Left of the grid or above it, these wrap around to large numbers.
        let column = biased_x.wrapping_sub(biased_left);
        let row = biased_y.wrapping_sub(biased_top);

        let is_hit = (column < layout.width as u64) & (row < layout.height as u64);
        let row_start = (row as u32).wrapping_mul(stride);
        let pixel = row_start.wrapping_add(column as u32);
        *address = if is_hit { pixel } else { miss };
    }
}

/// Sets the bit of each point's subpixel in the mask at its address.
#[inline(never)]
pub fn record_coverage(points: &[Point], to_pixels: &Affine, addresses: &[u32], masks: &mut [u16]) {
    let map = PixelMap::new(to_pixels);
    for (&point, &address) in points.iter().zip(addresses) {
        masks[address as usize] |= subpixel_mask(map.apply(point));
    }
}
