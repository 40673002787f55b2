//! Axis-aligned boxes in 3D.

use super::{Point3, Rect};

/// An axis-aligned box in 3D.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cuboid {
    pub center: Point3,
    pub half_size: Point3,
}

impl Cuboid {
    /// The box with these opposite corners.
    pub fn between(min: Point3, max: Point3) -> Self {
        Self {
            center: min.midpoint(max),
            half_size: max * 0.5 - min * 0.5,
        }
    }

    /// The bounding box of one or more points.
    pub fn bounding(points: &[Point3]) -> Self {
        let mut min = Point3::from([f64::INFINITY; 3]);
        let mut max = Point3::from([f64::NEG_INFINITY; 3]);
        for point in points {
            min = Point3::new(min.x.min(point.x), min.y.min(point.y), min.z.min(point.z));
            max = Point3::new(max.x.max(point.x), max.y.max(point.y), max.z.max(point.z));
        }
        Self::between(min, max)
    }

    /// The support function: the largest dot product of `direction` with a point of the box.
    #[inline]
    pub fn support(self, direction: Point3) -> f64 {
        self.center.dot(direction) + self.half_size.dot(direction.abs())
    }

    /// The orthographic projection onto the xy plane.
    pub fn xy(self) -> Rect {
        Rect::centered(self.center.xy(), self.half_size.xy())
    }
}
