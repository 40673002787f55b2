//! Points and vectors in the plane.

use std::f64::consts::FRAC_1_SQRT_2;
use std::ops::{Add, Mul, Sub};

/// A point or a vector in the plane, or the complex number x + iy.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const ZERO: Self = Self::new(0.0, 0.0);

    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at this angle, anticlockwise from the x axis.
    ///
    /// The angle is first reduced to ±45°, so angles that mirror each other give exactly mirrored
    /// vectors.
    pub fn from_degrees(degrees: f64) -> Self {
        let angle = degrees % 360.0;
        let quarter_turns = (angle / 90.0).round();
        let remainder = angle - 90.0 * quarter_turns;

        let (sin, cos) = match remainder.abs() {
            45.0 => (FRAC_1_SQRT_2, FRAC_1_SQRT_2),
            30.0 => (0.5, 0.75f64.sqrt()),
            other => libm::sincos(other.to_radians()),
        };
        let sin = sin.copysign(remainder);

        let rotated = match (quarter_turns as i32).rem_euclid(4) {
            0 => Self::new(cos, sin),
            1 => Self::new(-sin, cos),
            2 => Self::new(-cos, -sin),
            _ => Self::new(sin, -cos),
        };
        // Adding zero turns −0 into 0.
        rotated + Self::ZERO
    }

    /// The product as complex numbers. If `factor` is a unit vector, this is a rotation about the
    /// origin.
    pub fn complex_mul(self, factor: Self) -> Self {
        Self::new(
            factor.x * self.x - factor.y * self.y,
            factor.y * self.x + factor.x * self.y,
        )
    }

    /// The complex conjugate. For a unit vector, this is the inverse rotation.
    pub fn conjugate(self) -> Self {
        Self::new(self.x, -self.y)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The z component of the cross product: positive if `other` is anticlockwise from this vector.
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> f64 {
        libm::hypot(self.x, self.y)
    }

    pub fn squared_length(self) -> f64 {
        self.dot(self)
    }

    /// The larger of |x| and |y|.
    pub fn max_norm(self) -> f64 {
        self.x.abs().max(self.y.abs())
    }

    /// The point halfway to `other`. Halving each first avoids overflow.
    pub fn midpoint(self, other: Self) -> Self {
        self * 0.5 + other * 0.5
    }

    /// Whether the point is inside a closed outline, by the even-odd rule with a ray cast to the
    /// right.
    pub fn is_inside_polygon(self, outline: &[Self]) -> bool {
        let mut is_inside = false;
        let next_vertices = outline.iter().cycle().skip(1);
        for (&from, &to) in outline.iter().zip(next_vertices) {
            is_inside ^= self.has_edge_to_right(from, to);
        }
        is_inside
    }

    /// Whether a ray from the point to the right crosses the edge between two vertices.
    #[inline]
    pub fn has_edge_to_right(self, from: Self, to: Self) -> bool {
        let spans_ray = (from.y > self.y) != (to.y > self.y);
        let crossing_x = from.x + (self.y - from.y) / (to.y - from.y) * (to.x - from.x);
        spans_ray & (self.x < crossing_x)
    }

    pub fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}
