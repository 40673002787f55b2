//! Local coordinates, in which a figure is near the origin and about 1 across, whatever numbers its
//! link gave.
//!
//! The engine computes in them, so that its tolerances can be absolute and nothing overflows.

use crate::math::{Point, Rect};

/// A smaller size is raised to this, so that the reciprocal of a unit is finite.
const MIN_SIZE: f64 = 1e-300;

/// A local coordinate system, given in world coordinates.
#[derive(Clone, Copy)]
pub struct LocalFrame {
    pub origin: Point,
    /// A power of two, so that scaling is exact.
    pub unit: f64,
}

impl LocalFrame {
    /// The frame whose local coordinates are the world's.
    pub const IDENTITY: Self = Self {
        origin: Point::ZERO,
        unit: 1.0,
    };

    /// A frame in which these points are near the origin and about 1 across.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let bounds = Rect::bounding(points);
        let half_side = bounds.half_size().max_norm();
        let size = if half_side == 0.0 {
            bounds.max_norm().max(1.0)
        } else {
            half_side.max(MIN_SIZE)
        };

        // Moving the origin rounds the vertices, so it is done only for a figure that is off to one
        // side.
        let origin = if bounds.center().max_norm() > 0.5 * size {
            bounds.center()
        } else {
            Point::ZERO
        };
        Self {
            origin,
            unit: Self::unit_for(size),
        }
    }

    /// Rounds a size down to a power of two.
    pub fn unit_for(size: f64) -> f64 {
        libm::scalbn(1.0, libm::ilogb(size.max(MIN_SIZE)))
    }

    pub fn to_local(self, world: Point) -> Point {
        (world - self.origin) * (1.0 / self.unit)
    }

    pub fn to_world(self, local: Point) -> Point {
        local * self.unit + self.origin
    }
}
