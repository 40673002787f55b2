//! Affine maps to pixels, converted to `f32` for the kernel.

use crate::engine::rounding::ROUNDING_BIAS_F32;
use crate::math::{Affine, Affine3, AffineMap, Point};

/// The limit on an origin's coordinates, in pixels. It is far outside any picture, and keeps sums
/// within `i32`.
const MAX_ORIGIN: f64 = 1e6;

/// An offset from a pixel's center that is still strictly inside the pixel.
const MAX_OFFSET_IN_PIXEL: f64 = 0.499_99;

/// A 2D map to pixels. Its results are relative to a nearby pixel, the origin, so that `f32` is
/// precise enough.
#[derive(Clone, Copy)]
pub struct Mapping {
    /// `[a, b, c, d]`, as in [`Affine`].
    pub(super) matrix: [f32; 4],
    /// Relative to the center of the origin pixel, so that rounding a result to the nearest integer
    /// finds its pixel.
    pub(super) translation: [f32; 2],
    /// A column and a row of the picture.
    pub(super) origin: [i32; 2],
}

impl Mapping {
    pub fn new(map: &Affine) -> Self {
        // Ties round to even. With an even origin, a point on a pixel's edge goes the same way in
        // every stamp.
        let even_pixel = |coordinate: f64| (coordinate.clamp(-MAX_ORIGIN, MAX_ORIGIN) as i32) & !1;
        let column = even_pixel(map.translation.x);
        let row = even_pixel(map.translation.y);
        let origin_center = Point::new(f64::from(column) + 0.5, f64::from(row) + 0.5);
        let translation = map.translation - origin_center;
        Self {
            matrix: [map.a, map.b, map.c, map.d].map(|entry| entry as f32),
            translation: [translation.x as f32, translation.y as f32],
            origin: [column, row],
        }
    }

    pub(super) fn is_diagonal(&self) -> bool {
        let [_, b, c, _] = self.matrix;
        b == 0.0 && c == 0.0
    }

    /// Maps one point to the picture's coordinates. The result is strictly inside the pixel where
    /// the SIMD loop would count it.
    pub(super) fn apply(&self, x: f32, y: f32) -> Point {
        let [a, b, c, d] = self.matrix;
        Point::new(
            to_picture_coordinate(x * a + y * b + self.translation[0], self.origin[0]),
            to_picture_coordinate(x * c + y * d + self.translation[1], self.origin[1]),
        )
    }
}

/// Converts a coordinate that is relative to the center of pixel `origin`.
fn to_picture_coordinate(relative: f32, origin: i32) -> f64 {
    let pixel = relative + ROUNDING_BIAS_F32 - ROUNDING_BIAS_F32;
    let offset = f64::from(relative - pixel).clamp(-MAX_OFFSET_IN_PIXEL, MAX_OFFSET_IN_PIXEL);
    f64::from(origin) + f64::from(pixel) + offset + 0.5
}

/// A 3 × 3 matrix, by rows.
pub type Matrix3 = [[f32; 3]; 3];

/// A 3D map to pixels, with axes that point right, down and toward the viewer.
///
/// It has two stages: an optional matrix, and then a scaling and a translation along each axis.
pub struct Mapping3d {
    /// The map's matrix, unless that is diagonal. A diagonal one is applied by the second stage.
    pub(super) matrix: Option<Matrix3>,
    pub(super) xy: Mapping,
    pub(super) z_scale: f32,
    pub(super) z_translation: f64,
}

impl Mapping3d {
    pub fn new(map: &Affine3) -> Self {
        if map.is_diagonal() {
            return Self::from_stages(None, map);
        }
        let matrix = map.rows.map(|row| row.to_array().map(|entry| entry as f32));
        let translation = Affine3 {
            translation: map.translation,
            ..Affine3::IDENTITY
        };
        Self::from_stages(Some(matrix), &translation)
    }

    fn from_stages(matrix: Option<Matrix3>, diagonal_map: &Affine3) -> Self {
        Self {
            matrix,
            xy: Mapping::new(&diagonal_map.xy()),
            z_scale: diagonal_map.rows[2].z as f32,
            z_translation: diagonal_map.translation.z,
        }
    }
}
