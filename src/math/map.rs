//! What the affine maps of the plane and of space have in common, so that one engine plays both.

use super::{Affine, Point};

pub trait AffineMap: Copy + Send + Sync + 'static {
    /// Its default is the origin.
    type Point: Copy + Default + Send + Sync;
    const DIMENSIONS: usize;
    const IDENTITY: Self;

    /// From the matrix, row by row, and then the shift.
    fn from_numbers(numbers: &[f64]) -> Self;

    fn numbers(&self) -> Vec<f64>;

    /// The entries of the matrix.
    fn matrix_entries_mut(&mut self) -> impl Iterator<Item = &mut f64>;

    fn shift(&self) -> Self::Point;

    fn apply(&self, point: Self::Point) -> Self::Point;

    /// The map that applies `first`, and then this one.
    fn after(&self, first: &Self) -> Self;

    fn determinant(&self) -> f64;

    /// The most that the map lengthens any distance.
    fn operator_norm(&self) -> f64;

    /// Within a factor of two of `stretch`, and much cheaper.
    fn infinity_norm(&self) -> f64;

    /// Whether it changes all distances alike.
    fn is_similarity(&self) -> bool;

    fn is_finite(point: Self::Point) -> bool;
}

impl AffineMap for Affine {
    type Point = Point;
    const DIMENSIONS: usize = 2;
    const IDENTITY: Self = Self::IDENTITY;

    fn from_numbers(numbers: &[f64]) -> Self {
        Self {
            a: numbers[0],
            b: numbers[1],
            c: numbers[2],
            d: numbers[3],
            shift: Point::new(numbers[4], numbers[5]),
        }
    }

    fn numbers(&self) -> Vec<f64> {
        vec![self.a, self.b, self.c, self.d, self.shift.x, self.shift.y]
    }

    fn matrix_entries_mut(&mut self) -> impl Iterator<Item = &mut f64> {
        [&mut self.a, &mut self.b, &mut self.c, &mut self.d].into_iter()
    }

    fn shift(&self) -> Point {
        self.shift
    }

    #[inline(always)]
    fn apply(&self, point: Point) -> Point {
        Self::apply(self, point)
    }

    #[inline(always)]
    fn after(&self, first: &Self) -> Self {
        Self::after(self, first)
    }

    fn determinant(&self) -> f64 {
        self.a * self.d - self.b * self.c
    }

    fn operator_norm(&self) -> f64 {
        (libm::hypot(self.a + self.d, self.c - self.b)
            + libm::hypot(self.a - self.d, self.c + self.b))
            / 2.0
    }

    fn infinity_norm(&self) -> f64 {
        (self.a.abs() + self.b.abs()).max(self.c.abs() + self.d.abs())
    }

    fn is_similarity(&self) -> bool {
        let Self { a, b, c, d, .. } = *self;
        ((a - d).abs() + (b + c).abs()).min((a + d).abs() + (b - c).abs())
            <= 1e-12 * self.infinity_norm()
    }

    fn is_finite(point: Point) -> bool {
        point.is_finite()
    }
}
