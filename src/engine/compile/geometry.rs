//! The trait that lets the engine be generic over 2D and 3D. Generic code is compiled once for
//! each, so a 2D game pays nothing for the third axis.

use wide::f64x2;

use crate::math::{Affine, Affine3, AffineMap, Cuboid, Point, Point3, Rect};

/// An affine map, with the bounding boxes and the fast form that go with its number of dimensions.
pub trait Geometry: AffineMap {
    /// An axis-aligned box.
    type Bounds: Copy + Default + Send + Sync;
    /// The map in the layout that is fastest to apply to one point.
    type Columns: Send;

    fn columns(&self) -> Self::Columns;

    /// Applies a map that is in its fast layout.
    fn apply_columns(columns: &Self::Columns, point: &Self::Point) -> Self::Point;

    /// The bounding rectangle, in x and y, of a box's image under this map.
    fn rect_of(&self, bounds: Self::Bounds) -> Rect;

    /// The largest absolute value of any coordinate in a box.
    fn max_norm(bounds: Self::Bounds) -> f64;

    /// The point in 3D. A 2D point gets z = 0.
    fn to_3d(point: Self::Point) -> Point3;
}

/// A 2D map as SIMD vectors: the two columns of its matrix, and its translation.
pub type Columns = [f64x2; 3];

impl Geometry for Affine {
    type Bounds = Rect;
    type Columns = Columns;

    fn columns(&self) -> Columns {
        [
            f64x2::from_array([self.a, self.c]),
            f64x2::from_array([self.b, self.d]),
            f64x2::from_array([self.translation.x, self.translation.y]),
        ]
    }

    #[inline]
    fn apply_columns(&[x_column, y_column, translation]: &Columns, point: &Point) -> Point {
        let image =
            x_column * f64x2::splat(point.x) + y_column * f64x2::splat(point.y) + translation;
        let [x, y] = image.to_array();
        Point::new(x, y)
    }

    fn rect_of(&self, bounds: Rect) -> Rect {
        self.apply_rect(bounds)
    }

    fn max_norm(bounds: Rect) -> f64 {
        bounds.max_norm()
    }

    fn to_3d(point: Point) -> Point3 {
        point.into()
    }
}

impl Geometry for Affine3 {
    type Bounds = Cuboid;
    type Columns = Self;

    fn columns(&self) -> Self {
        *self
    }

    #[inline]
    fn apply_columns(map: &Self, point: &Point3) -> Point3 {
        map.apply(*point)
    }

    fn rect_of(&self, bounds: Cuboid) -> Rect {
        self.apply_cuboid(bounds).xy()
    }

    fn max_norm(bounds: Cuboid) -> f64 {
        (bounds.center.abs() + bounds.half_size).max_norm()
    }

    fn to_3d(point: Point3) -> Point3 {
        point
    }
}
