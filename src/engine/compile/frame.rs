use crate::math::{Point, Rect};

/// The engine's coordinates, in which the figure is near the origin and about 1 across, whatever the link gave.
#[derive(Clone, Copy)]
pub struct LocalFrame {
    pub origin: Point,
    /// A power of two, so that scaling loses nothing.
    pub unit: f64,
}

impl LocalFrame {
    pub const PLAIN: Self = Self {
        origin: Point::ZERO,
        unit: 1.0,
    };

    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let rect = Rect::bounding(points);
        let size = match rect.half_size().max_norm() {
            0.0 => rect.max_norm().max(1.0),
            half => half.max(1e-300),
        };
        // Moving the origin rounds the vertices, so it is done only for a figure that is off to one side.
        let origin = if rect.center().max_norm() > 0.5 * size {
            rect.center()
        } else {
            Point::ZERO
        };
        Self {
            origin,
            unit: Self::unit_for(size),
        }
    }

    pub fn unit_for(size: f64) -> f64 {
        libm::scalbn(1.0, libm::ilogb(size.max(1e-300)))
    }

    pub fn to_local(self, world: Point) -> Point {
        (world - self.origin) * (1.0 / self.unit)
    }

    pub fn to_world(self, inner: Point) -> Point {
        inner * self.unit + self.origin
    }
}
