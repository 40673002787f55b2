//! What the engine needs of the plane and of space, beyond their maps. It is compiled once for each, so a flat game
//! pays nothing for the third axis.

use wide::f64x2;

use crate::math::AffineMap;
use crate::math::{Affine, Point, Rect};
use crate::math::{Affine3, Cuboid, Point3};

pub trait Geometry: AffineMap {
    /// A box with sides along the axes.
    type Bounds: Copy + Default + Send + Sync;
    /// A map, in the form that a walker applies fastest.
    type Columns: Send;

    fn columns(&self) -> Self::Columns;

    fn jump(columns: &Self::Columns, point: &Self::Point) -> Self::Point;

    /// The box around a box's image, seen from the front.
    fn rect_of(&self, bounds: Self::Bounds) -> Rect;

    /// The largest |coordinate| in a box.
    fn max_norm(bounds: Self::Bounds) -> f64;

    /// With z = 0, if it has none.
    fn in_space(point: Self::Point) -> Point3;
}

/// A flat map's two columns and its shift.
pub type Columns = [f64x2; 3];

impl Geometry for Affine {
    type Bounds = Rect;
    type Columns = Columns;

    fn columns(&self) -> Self::Columns {
        [
            [self.a, self.c],
            [self.b, self.d],
            [self.shift.x, self.shift.y],
        ]
        .map(f64x2::from_array)
    }

    #[inline(always)]
    fn jump([per_x, per_y, shift]: &Self::Columns, point: &Point) -> Point {
        let [x, y] =
            (*per_x * f64x2::splat(point.x) + *per_y * f64x2::splat(point.y) + *shift).to_array();
        Point::new(x, y)
    }

    #[inline(always)]
    fn rect_of(&self, bounds: Rect) -> Rect {
        self.apply_rect(bounds)
    }

    fn max_norm(bounds: Rect) -> f64 {
        bounds.max_norm()
    }

    #[inline(always)]
    fn in_space(Point { x, y }: Point) -> Point3 {
        Point3 { x, y, z: 0.0 }
    }
}

impl Geometry for Affine3 {
    type Bounds = Cuboid;
    type Columns = Self;

    fn columns(&self) -> Self {
        *self
    }

    #[inline(always)]
    fn jump(map: &Self, point: &Point3) -> Point3 {
        map.apply(*point)
    }

    fn rect_of(&self, bounds: Cuboid) -> Rect {
        self.apply_cuboid(bounds).xy()
    }

    fn max_norm(bounds: Cuboid) -> f64 {
        (bounds.center.abs() + bounds.half_size).max_norm()
    }

    #[inline(always)]
    fn in_space(point: Point3) -> Point3 {
        point
    }
}
