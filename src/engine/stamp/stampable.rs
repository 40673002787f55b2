//! The [`Stampable`] trait, which holds all that differs between stamping in 2D and in 3D.

use crate::engine::compile::geometry::Geometry;
use crate::engine::kernel::{Clipping, Mapping, Mapping3d, PointSlice, stamp_2d, stamp_3d};
use crate::engine::sink::PointSink;
use crate::engine::tint::Tint;
use crate::math::{Affine, Affine3, Point, Point3};

/// An affine map to pixels that points can be stamped through.
pub trait Stampable: Geometry {
    /// The `f32` form of the map that the kernel takes.
    type Mapping: Send;

    fn to_mapping(&self) -> Self::Mapping;

    /// Adds points to `sink` with the SIMD kernel.
    fn stamp_f32(
        mapping: &Self::Mapping,
        points: PointSlice,
        tint: Tint,
        clipping: Clipping,
        sink: &mut dyn PointSink,
    );

    /// Adds points to `sink` at full precision, which is slower.
    fn stamp_f64(&self, points: &[Self::Point], tint: Tint, sink: &mut dyn PointSink);

    /// All of the map's coefficients but its [`depth`](Self::depth), scaled so that each is the
    /// most pixels by which it moves a point whose coordinates are within `radius`.
    fn coefficients_in_pixels(&self, radius: f64) -> impl IntoIterator<Item = f64>;

    /// The map's translation toward the viewer. It is 0 in 2D.
    fn depth(&self) -> f64 {
        0.0
    }

    fn set_depth(&mut self, _depth: f64) {}
}

impl Stampable for Affine {
    type Mapping = Mapping;

    fn to_mapping(&self) -> Mapping {
        Mapping::new(self)
    }

    #[inline]
    fn stamp_f32(
        mapping: &Mapping,
        points: PointSlice,
        tint: Tint,
        clipping: Clipping,
        sink: &mut dyn PointSink,
    ) {
        stamp_2d(points, mapping, tint, clipping, sink);
    }

    fn stamp_f64(&self, points: &[Point], tint: Tint, sink: &mut dyn PointSink) {
        sink.add_points(points, self, &|_| tint);
    }

    fn coefficients_in_pixels(&self, radius: f64) -> impl IntoIterator<Item = f64> {
        let [a, b, c, d] = [self.a, self.b, self.c, self.d].map(|entry| entry * radius);
        [a, b, c, d, self.translation.x, self.translation.y]
    }
}

impl Stampable for Affine3 {
    type Mapping = Mapping3d;

    fn to_mapping(&self) -> Mapping3d {
        Mapping3d::new(self)
    }

    #[inline]
    fn stamp_f32(
        mapping: &Mapping3d,
        points: PointSlice,
        tint: Tint,
        clipping: Clipping,
        sink: &mut dyn PointSink,
    ) {
        stamp_3d(points, mapping, tint, clipping, sink);
    }

    fn stamp_f64(&self, points: &[Point3], tint: Tint, sink: &mut dyn PointSink) {
        sink.add_points_3d(points, self, &|_| tint);
    }

    fn coefficients_in_pixels(&self, radius: f64) -> impl IntoIterator<Item = f64> {
        let [a, b, c] = self.rows.map(|row| row * radius);
        let Point3 { x, y, .. } = self.translation;
        [a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z, x, y]
    }

    fn depth(&self) -> f64 {
        self.translation.z
    }

    fn set_depth(&mut self, depth: f64) {
        self.translation.z = depth;
    }
}
