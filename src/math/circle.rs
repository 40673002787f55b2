//! Oriented circles.

use super::{Point, Rect};

/// A circle, and the disc on one side of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Circle {
    pub center: Point,
    /// If it is negative, the disc is the outside of the circle.
    pub radius: f64,
}

impl Circle {
    /// A circle around some points, of which there must be at least one. It is not the smallest.
    pub fn around(points: &[Point]) -> Self {
        let center = Rect::bounding(points.iter().copied()).center();
        let squared_distance = |&point: &Point| (point - center).squared_length();
        let radius = points
            .iter()
            .map(squared_distance)
            .fold(0.0, f64::max)
            .sqrt();
        Self { center, radius }
    }

    /// The smallest circle around this one and another. Neither radius may be negative.
    pub fn union(self, other: Self) -> Self {
        let offset = other.center - self.center;
        let distance = offset.length();
        if distance + other.radius <= self.radius {
            return self;
        }
        if distance + self.radius <= other.radius {
            return other;
        }
        let radius = (distance + self.radius + other.radius) / 2.0;
        let center = self.center + offset * ((radius - self.radius) / distance);
        Self { center, radius }
    }

    /// How far a point is from the disc. It is negative inside.
    pub fn distance_to(self, point: Point) -> f64 {
        (point - self.center).squared_length().sqrt() * self.radius.signum() - self.radius
    }

    pub fn contains(self, point: Point) -> bool {
        self.distance_to(point) < 0.0
    }

    /// The inversive distance: the cosine of the angle, outside both discs, at which the circles
    /// cross. It is 1 where the discs touch, and more where they are apart.
    pub fn inversive_distance(self, other: Self) -> f64 {
        let squared_distance = (self.center - other.center).squared_length();
        let squared_radii = self.radius * self.radius + other.radius * other.radius;
        (squared_distance - squared_radii) / (2.0 * self.radius * other.radius)
    }

    /// The bounding box of the disc. It is the whole plane for an outside, and for a line.
    #[inline]
    pub fn bounds(self) -> Rect {
        if self.radius >= 0.0 && self.radius.is_finite() {
            Rect::centered(self.center, Point::new(self.radius, self.radius))
        } else {
            Rect::PLANE
        }
    }

    /// Whether the disc is sure to have no point in a rectangle.
    #[inline]
    pub fn misses(self, rect: Rect) -> bool {
        let offset = rect.center() - self.center;
        let half_size = rect.half_size();
        let squared_radius = self.radius * self.radius;
        if self.radius < 0.0 {
            let farthest = Point::new(offset.x.abs(), offset.y.abs()) + half_size;
            return farthest.squared_length() < squared_radius;
        }
        let nearest = Point::new(
            (offset.x.abs() - half_size.x).max(0.0),
            (offset.y.abs() - half_size.y).max(0.0),
        );
        nearest.squared_length() > squared_radius
    }
}
