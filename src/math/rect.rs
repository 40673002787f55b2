//! Axis-aligned rectangles.

use super::Point;

/// An axis-aligned rectangle, edges included.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    /// The rectangle that contains no point, and is the identity of [`Self::union`].
    pub const EMPTY: Self = Self {
        min: Point::new(f64::INFINITY, f64::INFINITY),
        max: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY),
    };

    /// The rectangle that contains every point. It has no center.
    pub const PLANE: Self = Self {
        min: Self::EMPTY.max,
        max: Self::EMPTY.min,
    };

    pub fn centered(center: Point, half_size: Point) -> Self {
        Self {
            min: center - half_size,
            max: center + half_size,
        }
    }

    /// The bounding box of some points.
    pub fn bounding(points: impl IntoIterator<Item = Point>) -> Self {
        let mut bounds = Self::EMPTY;
        for point in points {
            bounds = bounds.union(Self {
                min: point,
                max: point,
            });
        }
        bounds
    }

    pub fn center(self) -> Point {
        self.min.midpoint(self.max)
    }

    /// Half the width and half the height. Halving before subtracting avoids overflow.
    pub fn half_size(self) -> Point {
        self.max * 0.5 - self.min * 0.5
    }

    /// The smallest rectangle that contains both.
    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    /// The overlap of both. If they are disjoint, its `min` exceeds its `max` on some axis.
    pub fn intersection(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.max(other.min.x), self.min.y.max(other.min.y)),
            max: Point::new(self.max.x.min(other.max.x), self.max.y.min(other.max.y)),
        }
    }

    /// This rectangle with every edge moved outward by `margin`.
    pub fn padded(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }

    /// This rectangle scaled about its center.
    pub fn scaled(self, factor: f64) -> Self {
        Self::centered(self.center(), self.half_size() * factor)
    }

    pub fn intersects(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    pub fn contains(self, other: Self) -> bool {
        self.min.x <= other.min.x
            && other.max.x <= self.max.x
            && self.min.y <= other.min.y
            && other.max.y <= self.max.y
    }

    /// The distance to a point, which is 0 for one inside.
    pub fn distance_to(self, point: Point) -> f64 {
        let x = (self.min.x - point.x).max(point.x - self.max.x).max(0.0);
        let y = (self.min.y - point.y).max(point.y - self.max.y).max(0.0);
        Point::new(x, y).length()
    }

    /// The largest absolute value of any coordinate in the rectangle.
    pub fn max_norm(self) -> f64 {
        self.min.max_norm().max(self.max.max_norm())
    }
}
