//! What differs between stamping in the plane and in space.

use super::kernel::space::{self, MappingInSpace};
use super::kernel::{self, Mapping, Run};
use crate::engine::compile::geometry::Geometry;
use crate::engine::landings::Landings;
use crate::engine::tint::Tint;
use crate::math::{Affine, Point};
use crate::math::{Affine3, Point3};

/// For a map to pixels.
pub trait Stampable: Geometry {
    /// The form that the kernel takes it in.
    type Mapping: Send;

    fn mapping(&self) -> Self::Mapping;

    /// Lands points through the kernel. `zs` is empty in the plane.
    fn stamp(mapping: &Self::Mapping, run: Run, zs: &[f32], tint: Tint, is_inside: bool, landings: &mut dyn Landings);

    /// Lands points in f64.
    fn land_all(&self, points: &[Self::Point], tint: Tint, landings: &mut dyn Landings);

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
    fn stamp(mapping: &Mapping, run: Run, _: &[f32], tint: Tint, is_inside: bool, landings: &mut dyn Landings) {
        kernel::stamp(run, mapping, tint, is_inside, landings);
    }

    fn land_all(&self, points: &[Point], tint: Tint, landings: &mut dyn Landings) {
        landings.land_all(points, self, &|_| tint);
    }

    #[inline(always)]
    fn appearance(&self, reach: f64) -> impl Iterator<Item = f64> {
        let Self { a, b, c, d, shift } = *self;
        [a * reach, b * reach, c * reach, d * reach, shift.x, shift.y].into_iter()
    }
}

impl Stampable for Affine3 {
    type Mapping = MappingInSpace;

    fn mapping(&self) -> MappingInSpace {
        MappingInSpace::new(self)
    }

    #[inline(always)]
    fn stamp(mapping: &MappingInSpace, run: Run, zs: &[f32], tint: Tint, is_inside: bool, landings: &mut dyn Landings) {
        space::stamp(run, zs, mapping, tint, is_inside, landings);
    }

    fn land_all(&self, points: &[Point3], tint: Tint, landings: &mut dyn Landings) {
        landings.land_in_space(points, self, &|_| tint);
    }

    #[inline(always)]
    fn appearance(&self, reach: f64) -> impl Iterator<Item = f64> {
        let (x, y, z) = (self.rows[0] * reach, self.rows[1] * reach, self.rows[2] * reach);
        [x.x, x.y, x.z, y.x, y.y, y.z, z.x, z.y, z.z, self.shift.x, self.shift.y].into_iter()
    }

    fn depth(&self) -> f64 {
        self.shift.z
    }

    fn move_to_depth(&mut self, depth: f64) {
        self.shift.z = depth;
    }
}
