//! Points and vectors in 3D.

use std::ops::{Add, Mul, Sub};

use super::Point;

/// A point or a vector in 3D.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point3 {
    pub x: f64,
    pub y: f64,
    pub z: f64,
}

impl Point3 {
    pub const ZERO: Self = Self::new(0.0, 0.0, 0.0);

    /// The unit vectors along x, y and z.
    pub const AXES: [Self; 3] = [
        Self::new(1.0, 0.0, 0.0),
        Self::new(0.0, 1.0, 0.0),
        Self::new(0.0, 0.0, 1.0),
    ];

    pub const fn new(x: f64, y: f64, z: f64) -> Self {
        Self { x, y, z }
    }

    /// The arithmetic mean of some points. Scaling each before adding avoids overflow.
    pub fn mean(points: &[Self]) -> Self {
        let weight = 1.0 / points.len() as f64;
        let mut mean = Self::ZERO;
        for &point in points {
            mean = mean + point * weight;
        }
        mean
    }

    pub fn to_array(self) -> [f64; 3] {
        [self.x, self.y, self.z]
    }

    /// The orthographic projection onto the xy plane.
    pub fn xy(self) -> Point {
        Point::new(self.x, self.y)
    }

    #[inline]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    pub fn cross(self, other: Self) -> Self {
        Self::new(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The absolute value of each coordinate.
    #[inline]
    pub fn abs(self) -> Self {
        Self::new(self.x.abs(), self.y.abs(), self.z.abs())
    }

    /// The largest of |x|, |y| and |z|.
    pub fn max_norm(self) -> f64 {
        self.xy().max_norm().max(self.z.abs())
    }

    /// The point halfway to `other`. Halving each first avoids overflow.
    pub fn midpoint(self, other: Self) -> Self {
        self * 0.5 + other * 0.5
    }

    pub fn is_finite(self) -> bool {
        self.xy().is_finite() && self.z.is_finite()
    }
}

impl From<[f64; 3]> for Point3 {
    fn from([x, y, z]: [f64; 3]) -> Self {
        Self::new(x, y, z)
    }
}

impl From<Point> for Point3 {
    fn from(point: Point) -> Self {
        Self::new(point.x, point.y, 0.0)
    }
}

impl Add for Point3 {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y, self.z + other.z)
    }
}

impl Sub for Point3 {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y, self.z - other.z)
    }
}

impl Mul<f64> for Point3 {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor, self.z * factor)
    }
}
