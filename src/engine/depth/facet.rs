//! The orientation of a surface within one pixel, and how to estimate it from neighboring depths.

use wide::f32x4;

/// A steeper slope than this is taken for a discontinuity between two surfaces.
const MAX_SLOPE: f32 = 6.0;

/// One-sided slopes that differ by less than this are taken to belong to one smooth surface.
const MAX_SLOPE_CHANGE: f32 = 1.5;

/// The part of a surface that one pixel shows.
#[derive(Clone, Copy)]
pub struct Facet {
    /// The mean of its unit normals. The axes point right, down and toward the viewer.
    pub normal: [f32; 3],
    /// The fraction of the pixel that it covers, from 0 to 1.
    pub coverage: f32,
}

impl Facet {
    /// The packed value of a pixel that has been traced and is empty.
    pub const EMPTY: u32 = 1;

    /// Packs the normal into the three low bytes, and the coverage into the high byte. The result
    /// is never 0, which marks a pixel that has not been traced.
    #[inline]
    pub fn pack(self) -> u32 {
        let [x, y, z] = self.normal.map(|value| (value * 127.0 + 128.5) as u32);
        let coverage = (self.coverage * 255.0) as u32;
        x | (y << 8) | (z << 16) | (coverage << 24)
    }

    /// The inverse of packing, up to quantization.
    #[inline]
    pub fn unpack(packed: u32) -> Self {
        let [x, y, z, coverage] = packed.to_le_bytes();
        Self {
            normal: [x, y, z].map(|byte| (f32::from(byte) - 128.0) * (1.0 / 127.0)),
            coverage: f32::from(coverage) * (1.0 / 255.0),
        }
    }
}

/// Estimates a surface's slope at four places from the backward and forward differences of its depth.
///
/// On a smooth surface this is the central difference. At an edge the two disagree, and the smaller
/// in magnitude is the one that lies within the surface.
#[inline]
pub fn slopes(backward: f32x4, forward: f32x4) -> f32x4 {
    let is_backward_smaller = backward.abs().simd_lt(forward.abs());
    let smaller = is_backward_smaller.bitselect(backward, forward);
    let is_smooth = (backward - forward)
        .abs()
        .simd_lt(f32x4::splat(MAX_SLOPE_CHANGE));
    let slope = is_smooth.bitselect((backward + forward) * 0.5, smaller);
    slope & slope.abs().simd_lt(f32x4::splat(MAX_SLOPE))
}

/// The x, y and z of the unit normals of four surfaces with these slopes, rightward and downward.
#[inline]
pub fn normals(slope_x: f32x4, slope_y: f32x4) -> [f32x4; 3] {
    let scale = f32x4::ONE / (f32x4::ONE + slope_x * slope_x + slope_y * slope_y).sqrt();
    [-slope_x * scale, -slope_y * scale, scale]
}
