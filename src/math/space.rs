//! Points, boxes and affine maps of space.

use std::ops::{Add, Mul, Sub};

use super::AffineMap;
use super::{Affine, Point, Rect};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point3 {
    pub x: f64,
    pub y: f64,
    pub z: f64,
}

impl Point3 {
    pub const ZERO: Self = Self::new(0.0, 0.0, 0.0);
    pub const AXES: [Self; 3] = [
        Self::new(1.0, 0.0, 0.0),
        Self::new(0.0, 1.0, 0.0),
        Self::new(0.0, 0.0, 1.0),
    ];

    #[inline(always)]
    pub const fn new(x: f64, y: f64, z: f64) -> Self {
        Self { x, y, z }
    }

    pub fn to_array(self) -> [f64; 3] {
        [self.x, self.y, self.z]
    }

    /// Where it is seen from the front.
    #[inline(always)]
    pub fn xy(self) -> Point {
        Point::new(self.x, self.y)
    }

    #[inline(always)]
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

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self::new(self.x.abs(), self.y.abs(), self.z.abs())
    }

    /// The largest |coordinate|.
    pub fn max_norm(self) -> f64 {
        self.xy().max_norm().max(self.z.abs())
    }

    pub fn is_finite(self) -> bool {
        self.xy().is_finite() && self.z.is_finite()
    }

    pub fn mean(points: &[Self]) -> Self {
        points.iter().fold(Self::ZERO, |sum, &point| {
            sum + point * (1.0 / points.len() as f64)
        })
    }
}

impl From<[f64; 3]> for Point3 {
    fn from([x, y, z]: [f64; 3]) -> Self {
        Self { x, y, z }
    }
}

impl From<Point> for Point3 {
    fn from(Point { x, y }: Point) -> Self {
        Self { x, y, z: 0.0 }
    }
}

impl Add for Point3 {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y, self.z + other.z)
    }
}

impl Sub for Point3 {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y, self.z - other.z)
    }
}

impl Mul<f64> for Point3 {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor, self.z * factor)
    }
}

/// A box with sides along the axes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cuboid {
    pub center: Point3,
    pub half_size: Point3,
}

impl Cuboid {
    pub fn between(min: Point3, max: Point3) -> Self {
        Self {
            center: min * 0.5 + max * 0.5,
            half_size: max * 0.5 - min * 0.5,
        }
    }

    /// There must be a point.
    pub fn bounding(points: &[Point3]) -> Self {
        let (front, side) = (
            points.iter().map(|p| p.xy()),
            points.iter().map(|p| Point::new(p.z, 0.0)),
        );
        let (front, side) = (Rect::bounding(front), Rect::bounding(side));
        Self::between(
            Point3::new(front.min.x, front.min.y, side.min.x),
            Point3::new(front.max.x, front.max.y, side.max.x),
        )
    }

    /// How far it reaches in a direction.
    #[inline(always)]
    pub fn support(self, direction: Point3) -> f64 {
        self.center.dot(direction) + self.half_size.dot(direction.abs())
    }

    pub fn xy(self) -> Rect {
        Rect::centered(self.center.xy(), self.half_size.xy())
    }
}

/// Each coordinate of a point's image is its dot product with a row, plus that of the shift.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Affine3 {
    pub rows: [Point3; 3],
    pub shift: Point3,
}

impl Affine3 {
    pub fn uniform_scaling(factor: f64, shift: Point3) -> Self {
        Self {
            rows: Point3::AXES.map(|axis| axis * factor),
            shift,
        }
    }

    /// A map of the plane, which multiplies z by `depth`.
    pub fn from_planar(Affine { a, b, c, d, shift }: Affine, depth: f64) -> Self {
        let rows = [
            Point3::new(a, b, 0.0),
            Point3::new(c, d, 0.0),
            Point3::new(0.0, 0.0, depth),
        ];
        Self {
            rows,
            shift: shift.into(),
        }
    }

    /// What it does to x and y where z is 0.
    pub fn xy(&self) -> Affine {
        let [first, second, _] = self.rows;
        Affine {
            a: first.x,
            b: first.y,
            c: second.x,
            d: second.y,
            shift: self.shift.xy(),
        }
    }

    #[inline(always)]
    pub fn apply_linear(&self, point: Point3) -> Point3 {
        Point3::new(
            self.rows[0].dot(point),
            self.rows[1].dot(point),
            self.rows[2].dot(point),
        )
    }

    /// The direction before the map that measures what this one measures after it.
    #[inline(always)]
    pub fn apply_transpose(&self, direction: Point3) -> Point3 {
        self.rows[0] * direction.x + self.rows[1] * direction.y + self.rows[2] * direction.z
    }

    /// The smallest box around the image of a box.
    #[inline(always)]
    pub fn apply_cuboid(
        &self,
        Cuboid {
            center,
            half_size: half,
        }: Cuboid,
    ) -> Cuboid {
        let [x, y, z] = &self.rows;
        Cuboid {
            center: self.apply(center),
            half_size: Point3::new(x.abs().dot(half), y.abs().dot(half), z.abs().dot(half)),
        }
    }

    /// Without the shift. For a turn, that is the turn back.
    pub fn transposed(&self) -> Self {
        Self {
            rows: Point3::AXES.map(|axis| self.apply_linear(axis)),
            shift: Point3::ZERO,
        }
    }

    pub fn inverse(&self) -> Self {
        let ([x, y, z], scale) = (self.rows, 1.0 / self.determinant());
        let rows = [y.cross(z), z.cross(x), x.cross(y)].map(|column| column * scale);
        let linear = Self {
            rows,
            shift: Point3::ZERO,
        }
        .transposed();
        Self {
            shift: linear.apply_linear(self.shift) * -1.0,
            ..linear
        }
    }

    /// The point that it leaves where it is, which is not finite if there is no one such point.
    pub fn fixed_point(&self) -> Point3 {
        let rows = [0, 1, 2].map(|at| Point3::AXES[at] - self.rows[at]);
        Self {
            rows,
            shift: Point3::ZERO,
        }
        .inverse()
        .apply_linear(self.shift)
    }

    /// The same map, for a space that has been turned about the origin.
    pub fn rotated(&self, turn: &Self) -> Self {
        // A plain scaling stays exactly one, and the kernel is fastest with those.
        if self.is_uniform_scaling() {
            return Self {
                shift: turn.apply_linear(self.shift),
                ..*self
            };
        }
        turn.after(&self.after(&turn.transposed()))
    }

    #[inline(always)]
    pub fn is_diagonal(&self) -> bool {
        let [x, y, z] = &self.rows;
        x.y == 0.0 && x.z == 0.0 && y.x == 0.0 && y.z == 0.0 && z.x == 0.0 && z.y == 0.0
    }

    /// Whether it multiplies all coordinates by one number.
    pub fn is_uniform_scaling(&self) -> bool {
        self.rows == Self::uniform_scaling(self.rows[0].x, Point3::ZERO).rows
    }

    /// The matrix times its transpose, whose eigenvalues are the squares of the stretches.
    fn gram(&self) -> [Point3; 3] {
        self.rows.map(|row| self.apply_linear(row))
    }
}

impl AffineMap for Affine3 {
    type Point = Point3;
    const DIMENSIONS: usize = 3;
    const IDENTITY: Self = Self {
        rows: Point3::AXES,
        shift: Point3::ZERO,
    };

    fn from_numbers(numbers: &[f64]) -> Self {
        let three = |at: usize| Point3::new(numbers[at], numbers[at + 1], numbers[at + 2]);
        Self {
            rows: [0, 3, 6].map(three),
            shift: three(9),
        }
    }

    fn numbers(&self) -> Vec<f64> {
        self.rows
            .iter()
            .chain([&self.shift])
            .flat_map(|three| three.to_array())
            .collect()
    }

    fn matrix_entries_mut(&mut self) -> impl Iterator<Item = &mut f64> {
        self.rows
            .iter_mut()
            .flat_map(|Point3 { x, y, z }| [x, y, z])
    }

    fn shift(&self) -> Point3 {
        self.shift
    }

    #[inline(always)]
    fn apply(&self, point: Point3) -> Point3 {
        self.apply_linear(point) + self.shift
    }

    #[inline(always)]
    fn after(&self, first: &Self) -> Self {
        let [x, y, z] = self.rows;
        Self {
            rows: [
                first.apply_transpose(x),
                first.apply_transpose(y),
                first.apply_transpose(z),
            ],
            shift: self.apply(first.shift),
        }
    }

    fn determinant(&self) -> f64 {
        self.rows[0].dot(self.rows[1].cross(self.rows[2]))
    }

    /// From the largest root of the characteristic cubic, by the trigonometric formula.
    fn operator_norm(&self) -> f64 {
        let gram = self.gram();
        let mean = (gram[0].x + gram[1].y + gram[2].z) / 3.0;
        let rows = [0, 1, 2].map(|at| gram[at] - Point3::AXES[at] * mean);
        let spread = (rows.iter().map(|row| row.dot(*row)).sum::<f64>() / 6.0).sqrt();
        if spread <= 1e-15 * mean {
            return mean.sqrt();
        }
        let cosine = Self {
            rows: rows.map(|row| row * (1.0 / spread)),
            shift: Point3::ZERO,
        }
        .determinant()
            / 2.0;
        let angle = libm::atan2((1.0 - cosine * cosine).max(0.0).sqrt(), cosine) / 3.0;
        (mean + 2.0 * spread * libm::sincos(angle).1).sqrt()
    }

    fn infinity_norm(&self) -> f64 {
        self.apply_cuboid(Cuboid {
            center: Point3::ZERO,
            half_size: Point3::new(1.0, 1.0, 1.0),
        })
        .half_size
        .max_norm()
    }

    fn is_similarity(&self) -> bool {
        let gram = self.gram();
        (0..3).all(|at| (gram[at] - Point3::AXES[at] * gram[0].x).max_norm() <= 1e-12 * gram[0].x)
    }

    fn is_finite(point: Point3) -> bool {
        point.is_finite()
    }
}
