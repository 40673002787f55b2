//! Affine maps of the plane.

use super::affine_map::SIMILARITY_TOLERANCE;
use super::{AffineMap, Point, Rect};

/// The map (x, y) → (ax + by, cx + dy), followed by a translation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Affine {
    pub a: f64,
    pub b: f64,
    pub c: f64,
    pub d: f64,
    pub translation: Point,
}

impl Affine {
    pub const IDENTITY: Self = Self::from_complex(Point::new(1.0, 0.0));

    /// Multiplication by a complex number: a rotation and a scaling about the origin.
    pub const fn from_complex(factor: Point) -> Self {
        Self {
            a: factor.x,
            b: -factor.y,
            c: factor.y,
            d: factor.x,
            translation: Point::ZERO,
        }
    }

    /// Applies the matrix without the translation.
    #[inline]
    pub fn apply_linear(&self, point: Point) -> Point {
        Point::new(
            self.a * point.x + self.b * point.y,
            self.c * point.x + self.d * point.y,
        )
    }

    #[inline]
    pub fn apply(&self, point: Point) -> Point {
        self.apply_linear(point) + self.translation
    }

    /// The bounding box of a rectangle's image.
    pub fn apply_rect(&self, rect: Rect) -> Rect {
        let half_size = rect.half_size();
        let image_half_size = Point::new(
            self.a.abs() * half_size.x + self.b.abs() * half_size.y,
            self.c.abs() * half_size.x + self.d.abs() * half_size.y,
        );
        Rect::centered(self.apply(rect.center()), image_half_size)
    }

    /// The composition that applies `first`, and then this map.
    #[inline]
    pub fn after(&self, first: &Self) -> Self {
        Self {
            a: self.a * first.a + self.b * first.c,
            b: self.a * first.b + self.b * first.d,
            c: self.c * first.a + self.d * first.c,
            d: self.c * first.b + self.d * first.d,
            translation: self.apply(first.translation),
        }
    }

    /// The inverse map. It is not finite if the matrix is singular.
    pub fn inverse(&self) -> Self {
        let scale = 1.0 / self.determinant();
        let linear = Self {
            a: self.d * scale,
            b: -self.b * scale,
            c: -self.c * scale,
            d: self.a * scale,
            translation: Point::ZERO,
        };
        Self {
            translation: linear.apply_linear(self.translation) * -1.0,
            ..linear
        }
    }

    /// Interpolates linearly between two lists of maps, pair by pair. `t` is 0 at `starts` and 1 at
    /// `ends`.
    pub fn lerp_all(starts: &[Self], ends: &[Self], t: f64) -> Vec<Self> {
        let pairs = starts.iter().zip(ends);
        pairs.map(|(start, end)| start.lerp(end, t)).collect()
    }

    fn lerp(&self, end: &Self, t: f64) -> Self {
        Self {
            a: self.a + (end.a - self.a) * t,
            b: self.b + (end.b - self.b) * t,
            c: self.c + (end.c - self.c) * t,
            d: self.d + (end.d - self.d) * t,
            translation: self.translation + (end.translation - self.translation) * t,
        }
    }

    /// The same map in a plane that is rotated about the origin by this unit vector: R · self ·
    /// R⁻¹.
    pub fn rotated(&self, rotation: Point) -> Self {
        let forward = Self::from_complex(rotation);
        let backward = Self::from_complex(rotation.conjugate());
        forward.after(&self.after(&backward))
    }

    /// The point that maps to itself, or the translation if there is no unique such point.
    pub fn fixed_point(&self) -> Point {
        // Solves (I − matrix) · point = translation by Cramer's rule.
        let left_column = Point::new(1.0 - self.a, -self.c);
        let right_column = Point::new(-self.b, 1.0 - self.d);
        let determinant = left_column.cross(right_column);
        let numerators = Point::new(
            self.translation.cross(right_column),
            left_column.cross(self.translation),
        );

        let point = numerators * (1.0 / determinant);
        if point.is_finite() {
            point
        } else {
            self.translation
        }
    }

    pub fn is_diagonal(&self) -> bool {
        self.b == 0.0 && self.c == 0.0
    }
}

impl AffineMap for Affine {
    type Point = Point;
    const DIMENSIONS: usize = 2;
    const IDENTITY: Self = Self::IDENTITY;

    fn from_coefficients(coefficients: &[f64]) -> Self {
        Self {
            a: coefficients[0],
            b: coefficients[1],
            c: coefficients[2],
            d: coefficients[3],
            translation: Point::new(coefficients[4], coefficients[5]),
        }
    }

    fn coefficients(&self) -> Vec<f64> {
        vec![
            self.a,
            self.b,
            self.c,
            self.d,
            self.translation.x,
            self.translation.y,
        ]
    }

    fn matrix_entries_mut(&mut self) -> impl Iterator<Item = &mut f64> {
        [&mut self.a, &mut self.b, &mut self.c, &mut self.d].into_iter()
    }

    fn translation(&self) -> Point {
        self.translation
    }

    #[inline]
    fn apply(&self, point: Point) -> Point {
        Affine::apply(self, point)
    }

    #[inline]
    fn after(&self, first: &Self) -> Self {
        Affine::after(self, first)
    }

    fn determinant(&self) -> f64 {
        self.a * self.d - self.b * self.c
    }

    fn operator_norm(&self) -> f64 {
        // A 2×2 matrix is the sum of a scaled rotation and a scaled reflection, and its norm is the
        // sum of their scales. Each hypotenuse is twice one of the scales.
        let rotation = libm::hypot(self.a + self.d, self.c - self.b);
        let reflection = libm::hypot(self.a - self.d, self.c + self.b);
        (rotation + reflection) / 2.0
    }

    fn infinity_norm(&self) -> f64 {
        let top_row = self.a.abs() + self.b.abs();
        let bottom_row = self.c.abs() + self.d.abs();
        top_row.max(bottom_row)
    }

    fn is_similarity(&self) -> bool {
        let distance_from_rotation = (self.a - self.d).abs() + (self.b + self.c).abs();
        let distance_from_reflection = (self.a + self.d).abs() + (self.b - self.c).abs();
        let distance = distance_from_rotation.min(distance_from_reflection);
        distance <= SIMILARITY_TOLERANCE * self.infinity_norm()
    }

    fn is_finite(point: Point) -> bool {
        point.is_finite()
    }
}
