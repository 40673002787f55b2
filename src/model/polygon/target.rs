//! A target of the 2D polygon game, and the affine map of a jump toward it.

use crate::math::{Affine, Point};

/// What the point jumps toward.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Point(Point),
    /// The line through two vertices.
    Side(Point, Point),
}

impl Target {
    /// Where the target is marked in a picture.
    pub fn marker_position(self) -> Point {
        match self {
            Self::Point(point) => point,
            Self::Side(from, to) => from.midpoint(to),
        }
    }

    /// The point of the target that is nearest to `from`.
    pub fn nearest_point(self, from: Point) -> Point {
        self.jump(1.0, 0.0).apply(from)
    }

    /// The map p → p + ratio · R · (t − p), where R rotates by `turn` degrees, and t is the
    /// target's point nearest p.
    pub fn jump(self, ratio: f64, turn: f64) -> Affine {
        // For any point `anchor` of the target, t − p = projection · (anchor − p).
        let (anchor, projection) = match self {
            Self::Point(point) => (point, Affine::IDENTITY),
            Self::Side(from, to) => (from, projection_onto_normal(to - from)),
        };

        // So the map is p → (I − step) · p + step · anchor.
        let step = Affine::from_complex(Point::from_degrees(turn) * ratio).after(&projection);
        Affine {
            a: 1.0 - step.a,
            b: -step.b,
            c: -step.c,
            d: 1.0 - step.d,
            translation: step.apply_linear(anchor),
        }
    }
}

/// The orthogonal projection onto the normal of a line with this direction.
fn projection_onto_normal(direction: Point) -> Affine {
    let length = direction.length();
    let normal = Point::new(-direction.y / length, direction.x / length);
    Affine {
        a: normal.x * normal.x,
        b: normal.x * normal.y,
        c: normal.x * normal.y,
        d: normal.y * normal.y,
        translation: Point::ZERO,
    }
}
