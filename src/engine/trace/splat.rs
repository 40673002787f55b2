//! Draws a point cloud into a depth buffer, with one sample for each point.
//!
//! This is the surface tracer's hottest loop. Points are transformed four at a time, in f32. That
//! is precise enough at any zoom, because the map's translation is split into a whole number, which
//! is added as an integer, and a small remainder.

use wide::{f32x4, i32x4, u32x4};

use super::depth_buffer::{DepthBuffer, tint_bits};
use super::point_cloud::PointCloud;
use crate::engine::depth::HUE_BITS;
use crate::engine::rounding::{ROUNDING_BIAS_F32, ROUNDING_BIAS_F32_BITS};
use crate::engine::tint::Tint;
use crate::math::{Affine3, Point3};

/// `map` takes the cloud to samples, and must leave it small.
///
/// It is not inlined, so that its loop has the registers to itself.
#[inline(never)]
pub fn splat(cloud: &PointCloud, map: &Affine3, tint: Tint, buffer: &mut DepthBuffer) {
    let translation = Point3::new(
        map.translation.x,
        map.translation.y,
        map.translation.z * buffer.scale,
    );
    let whole = Point3::new(
        translation.x.floor(),
        translation.y.floor(),
        translation.z.floor(),
    );
    let remainder = translation - whole;

    // Subtracting a half turns rounding to the nearest integer into rounding down.
    let to_column = MapRow::new(map.rows[0], remainder.x - 0.5);
    let to_row = MapRow::new(map.rows[1], remainder.y - 0.5);
    let to_depth = MapRow::new(map.rows[2] * buffer.scale, remainder.z);
    let base_column = i32x4::splat(whole.x as i32);
    let base_row = i32x4::splat(whole.y as i32);
    let base_key = (whole.z as i64) << HUE_BITS | tint_bits(tint);

    let width = u32x4::splat(buffer.width as u32);
    let height = u32x4::splat(buffer.height as u32);
    let keys = buffer.keys.as_mut_slice();
    for group in &cloud.groups {
        let columns = (to_column.apply_rounded(group) + base_column).cast_unsigned();
        let rows = (to_row.apply_rounded(group) + base_row).cast_unsigned();
        let depths = to_depth.apply_rounded(group).to_array();

        // A negative coordinate wraps to a large one, so one comparison checks both sides.
        let is_inside = columns.simd_lt(width) & rows.simd_lt(height);
        // A point outside gets an index of all ones, which the slice's bounds check rejects.
        let indices = ((rows * width + columns) | !is_inside).to_array();
        for lane in 0..4 {
            if let Some(nearest) = keys.get_mut(indices[lane] as usize) {
                let key = base_key + (i64::from(depths[lane]) << HUE_BITS);
                *nearest = key.max(*nearest);
            }
        }
    }
}

/// One row of an affine map, with each number repeated in every lane.
struct MapRow {
    per_x: f32x4,
    per_y: f32x4,
    per_z: f32x4,
    translation: f32x4,
}

impl MapRow {
    fn new(row: Point3, translation: f64) -> Self {
        Self {
            per_x: f32x4::splat(row.x as f32),
            per_y: f32x4::splat(row.y as f32),
            per_z: f32x4::splat(row.z as f32),
            translation: f32x4::splat(translation as f32),
        }
    }

    /// This coordinate of the images of four points, rounded to the nearest integer.
    fn apply_rounded(&self, &[x, y, z]: &[f32x4; 3]) -> i32x4 {
        let value = x * self.per_x + y * self.per_y + z * self.per_z + self.translation;
        let biased: i32x4 = bytemuck::cast(value + f32x4::splat(ROUNDING_BIAS_F32));
        biased - i32x4::splat(ROUNDING_BIAS_F32_BITS)
    }
}
