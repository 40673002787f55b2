//! What differs between stamping in the plane and in space.

use super::kernel::space::{self, Mapping3d};
use super::kernel::{self, Mapping, Run};
use crate::engine::compile::geometry::Geometry;
use crate::engine::sink::PointSink;
use crate::engine::tint::Tint;
use crate::math::{Affine, Point};
use crate::math::{Affine3, Point3};

/// For a map to pixels.
pub trait Stampable: Geometry {
    /// The form that the kernel takes it in.
    type Mapping: Send;

    fn mapping(&self) -> Self::Mapping;

    /// Lands points through the kernel. `zs` is empty in the plane.
    fn stamp(
        mapping: &Self::Mapping,
        run: Run,
        zs: &[f32],
        tint: Tint,
        is_inside: bool,
        sink: &mut dyn PointSink,
    );

    /// Lands points in f64.
    fn add_points(&self, points: &[Self::Point], tint: Tint, sink: &mut dyn PointSink);

    /// What decides where in the picture its points land, in pixels, for points within this reach.
    fn appearance(&self, reach: f64) -> impl Iterator<Item = f64>;

    /// How near to the viewer it lies.
    fn depth(&self) -> f64 {
        0.0
    }

    fn move_to_depth(&mut self, _depth: f64) {}
}

impl Stampable for Affine {
    type Mapping = Mapping;

    fn mapping(&self) -> Mapping {
        Mapping::new(self)
    }

    #[inline(always)]
    fn stamp(
        mapping: &Mapping,
        run: Run,
        _: &[f32],
        tint: Tint,
        is_inside: bool,
        sink: &mut dyn PointSink,
    ) {
        kernel::stamp(run, mapping, tint, is_inside, sink);
    }

    fn add_points(&self, points: &[Point], tint: Tint, sink: &mut dyn PointSink) {
        sink.add_points(points, self, &|_| tint);
    }

    #[inline(always)]
    fn appearance(&self, reach: f64) -> impl Iterator<Item = f64> {
        let Self { a, b, c, d, shift } = *self;
        [a * reach, b * reach, c * reach, d * reach, shift.x, shift.y].into_iter()
    }
}

impl Stampable for Affine3 {
    type Mapping = Mapping3d;

    fn mapping(&self) -> Mapping3d {
        Mapping3d::new(self)
    }

    #[inline(always)]
    fn stamp(
        mapping: &Mapping3d,
        run: Run,
        zs: &[f32],
        tint: Tint,
        is_inside: bool,
        sink: &mut dyn PointSink,
    ) {
        space::stamp(run, zs, mapping, tint, is_inside, sink);
    }

    fn add_points(&self, points: &[Point3], tint: Tint, sink: &mut dyn PointSink) {
        sink.add_points_3d(points, self, &|_| tint);
    }

    #[inline(always)]
    fn appearance(&self, reach: f64) -> impl Iterator<Item = f64> {
        let (x, y, z) = (
            self.rows[0] * reach,
            self.rows[1] * reach,
            self.rows[2] * reach,
        );
        [
            x.x,
            x.y,
            x.z,
            y.x,
            y.y,
            y.z,
            z.x,
            z.y,
            z.z,
            self.shift.x,
            self.shift.y,
        ]
        .into_iter()
    }

    fn depth(&self) -> f64 {
        self.shift.z
    }

    fn move_to_depth(&mut self, depth: f64) {
        self.shift.z = depth;
    }
}
