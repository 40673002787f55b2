//! The kernel's entry point in 3D.
//!
//! A matrix that is not diagonal is applied first, in a loop of its own. What is left of the map is
//! diagonal, so x and y go through the same loops as in 2D, and z is needed only for the depth
//! test.

use wide::f32x4;

use super::counters::{NullCounter, WrappingCounter};
use super::depth_test::{DepthBuffer, keep_nearest};
use super::locator::{Clipped, Clipping, Unclipped};
use super::mapping::{Mapping3d, Matrix3};
use super::points::{GROUP_LEN, PointSlice, VECTOR_LEN, Vector, vectors};
use super::stamp_2d::stamp_on_grid;
use crate::engine::sink::PointSink;
use crate::engine::tint::Tint;
use crate::math::{Affine3, AffineMap, Point3};

/// A matrix is applied to this many points at a time.
const BATCH_LEN: usize = 32 * GROUP_LEN;

/// The x, y and z coordinates of a batch of points.
type Batch = [[Vector; BATCH_LEN / VECTOR_LEN]; 3];

/// Sends points through `mapping`, and adds them to `sink` with one tint.
#[inline]
pub fn stamp_3d(
    points: PointSlice,
    mapping: &Mapping3d,
    tint: Tint,
    clipping: Clipping,
    sink: &mut dyn PointSink,
) {
    let Some(matrix) = &mapping.matrix else {
        stamp_diagonal(points, mapping, tint, clipping, sink);
        return;
    };

    let mut batch: Batch = [[[0.0; VECTOR_LEN]; BATCH_LEN / VECTOR_LEN]; 3];
    for start in (0..points.len).step_by(BATCH_LEN) {
        let len = (points.len - start).min(BATCH_LEN);
        let xs = vectors(&points.xs[start..], len);
        let ys = vectors(&points.ys[start..], len);
        let zs = vectors(&points.zs[start..], len);
        apply_matrix(matrix, [xs, ys, zs], &mut batch);

        let transformed = PointSlice {
            xs: batch[0].as_flattened(),
            ys: batch[1].as_flattened(),
            zs: batch[2].as_flattened(),
            len,
        };
        stamp_diagonal(transformed, mapping, tint, clipping, sink);
    }
}

#[inline(never)]
fn apply_matrix(matrix: &Matrix3, [xs, ys, zs]: [&[Vector]; 3], output: &mut Batch) {
    for (row, coordinates) in matrix.iter().zip(output) {
        let [a, b, c] = row.map(f32x4::splat);
        for (((result, &x), &y), &z) in coordinates.iter_mut().zip(xs).zip(ys).zip(zs) {
            let x = f32x4::from_array(x);
            let y = f32x4::from_array(y);
            let z = f32x4::from_array(z);
            *result = (x * a + y * b + z * c).to_array();
        }
    }
}

/// Applies the second stage of `mapping`, and adds the points to `sink`.
fn stamp_diagonal(
    points: PointSlice,
    mapping: &Mapping3d,
    tint: Tint,
    clipping: Clipping,
    sink: &mut dyn PointSink,
) {
    let Some(grid) = &mut sink.grid(points.len) else {
        add_each_point(points, mapping, tint, sink);
        return;
    };
    if grid.depth_keys.is_empty() {
        stamp_on_grid(points, &mapping.xy, tint, clipping, grid);
        return;
    }

    // Plain counting is done in the depth test's loop. The rarer kinds take a loop of their own.
    let counts_separately = !grid.tint_sums.is_empty() || grid.may_saturate;
    if counts_separately {
        stamp_on_grid(points, &mapping.xy, tint, clipping, grid);
    }

    let buffer = DepthBuffer {
        layout: grid.layout,
        keys: grid.depth_keys,
        steps_per_pixel: grid.depth_steps_per_pixel,
    };
    if counts_separately {
        keep_nearest::<Clipped>(points, mapping, tint, buffer, NullCounter);
    } else {
        let counter = WrappingCounter(grid.counts);
        match clipping {
            Clipping::Needed => keep_nearest::<Clipped>(points, mapping, tint, buffer, counter),
            Clipping::Unneeded => keep_nearest::<Unclipped>(points, mapping, tint, buffer, counter),
        }
    }
}

/// The slow path, for a sink that needs each point's position.
fn add_each_point(points: PointSlice, mapping: &Mapping3d, tint: Tint, sink: &mut dyn PointSink) {
    let mut pixels = Vec::with_capacity(points.len);
    for index in 0..points.len {
        let xy = mapping.xy.apply(points.xs[index], points.ys[index]);
        let z = f64::from(points.zs[index] * mapping.z_scale) + mapping.z_translation;
        pixels.push(Point3::new(xy.x, xy.y, z));
    }
    sink.add_points_3d(&pixels, &Affine3::IDENTITY, &|_| tint);
}
