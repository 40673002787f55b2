//! Affine maps in 3D.

use std::array;

use super::affine_map::SIMILARITY_TOLERANCE;
use super::{Affine, AffineMap, Cuboid, Point3};

/// A 3×3 matrix, followed by a translation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Affine3 {
    pub rows: [Point3; 3],
    pub translation: Point3,
}

impl Affine3 {
    /// The linear map with this matrix.
    pub const fn from_rows(rows: [Point3; 3]) -> Self {
        Self {
            rows,
            translation: Point3::ZERO,
        }
    }

    /// A scaling about the origin, followed by a translation.
    pub fn uniform_scaling(factor: f64, translation: Point3) -> Self {
        Self {
            rows: Point3::AXES.map(|axis| axis * factor),
            translation,
        }
    }

    /// The map that applies `planar` to x and y, and multiplies z by `z_scale`.
    pub fn from_planar(planar: Affine, z_scale: f64) -> Self {
        Self {
            rows: [
                Point3::new(planar.a, planar.b, 0.0),
                Point3::new(planar.c, planar.d, 0.0),
                Point3::new(0.0, 0.0, z_scale),
            ],
            translation: planar.translation.into(),
        }
    }

    /// The effect on x and y, for points where z is 0.
    pub fn xy(&self) -> Affine {
        let [x_row, y_row, _] = self.rows;
        Affine {
            a: x_row.x,
            b: x_row.y,
            c: y_row.x,
            d: y_row.y,
            translation: self.translation.xy(),
        }
    }

    /// Applies the matrix without the translation.
    #[inline]
    pub fn apply_linear(&self, point: Point3) -> Point3 {
        let [x_row, y_row, z_row] = self.rows;
        Point3::new(x_row.dot(point), y_row.dot(point), z_row.dot(point))
    }

    /// Applies the transposed matrix. This pulls a direction back through the map: d · Mp = Mᵀd ·
    /// p.
    #[inline]
    pub fn apply_transpose(&self, direction: Point3) -> Point3 {
        let [x_row, y_row, z_row] = self.rows;
        x_row * direction.x + y_row * direction.y + z_row * direction.z
    }

    /// The bounding box of a box's image.
    #[inline]
    pub fn apply_cuboid(&self, cuboid: Cuboid) -> Cuboid {
        Cuboid {
            center: self.apply(cuboid.center),
            half_size: self.abs().apply_linear(cuboid.half_size),
        }
    }

    /// The matrix of absolute values, without the translation.
    #[inline]
    fn abs(&self) -> Self {
        let [x_row, y_row, z_row] = self.rows;
        Self::from_rows([x_row.abs(), y_row.abs(), z_row.abs()])
    }

    /// The transposed matrix, without the translation. For a rotation, this is the inverse.
    pub fn transposed(&self) -> Self {
        Self::from_rows(Point3::AXES.map(|axis| self.apply_linear(axis)))
    }

    /// The inverse map, from the adjugate matrix. It is not finite if the matrix is singular.
    pub fn inverse(&self) -> Self {
        let [x_row, y_row, z_row] = self.rows;
        let cofactors = [y_row.cross(z_row), z_row.cross(x_row), x_row.cross(y_row)];
        let scale = 1.0 / self.determinant();
        let linear = Self::from_rows(cofactors.map(|row| row * scale)).transposed();
        Self {
            translation: linear.apply_linear(self.translation) * -1.0,
            ..linear
        }
    }

    /// The point that maps to itself. It is not finite if there is no unique such point.
    pub fn fixed_point(&self) -> Point3 {
        // Solves (I − matrix) · point = translation.
        let rows = array::from_fn(|row| Point3::AXES[row] - self.rows[row]);
        Self::from_rows(rows)
            .inverse()
            .apply_linear(self.translation)
    }

    /// The same map in a space that is rotated about the origin: R · self · R⁻¹.
    pub fn rotated(&self, rotation: &Self) -> Self {
        // A uniform scaling commutes with rotations. Skipping the product keeps its matrix exactly
        // diagonal, which is the engine's fastest case.
        if self.is_uniform_scaling() {
            return Self {
                rows: self.rows,
                translation: rotation.apply_linear(self.translation),
            };
        }
        rotation.after(&self.after(&rotation.transposed()))
    }

    #[inline]
    pub fn is_diagonal(&self) -> bool {
        let [x_row, y_row, z_row] = &self.rows;
        (x_row.y == 0.0 && x_row.z == 0.0)
            && (y_row.x == 0.0 && y_row.z == 0.0)
            && (z_row.x == 0.0 && z_row.y == 0.0)
    }

    /// Whether the matrix is a multiple of the identity.
    pub fn is_uniform_scaling(&self) -> bool {
        let factor = self.rows[0].x;
        self.rows == Self::uniform_scaling(factor, Point3::ZERO).rows
    }

    /// The rows of the Gram matrix M·Mᵀ, whose eigenvalues are the squares of M's singular values.
    fn gram_matrix(&self) -> [Point3; 3] {
        self.rows.map(|row| self.apply_linear(row))
    }
}

impl AffineMap for Affine3 {
    type Point = Point3;
    const DIMENSIONS: usize = 3;
    const IDENTITY: Self = Self::from_rows(Point3::AXES);

    fn from_coefficients(coefficients: &[f64]) -> Self {
        let (triples, _) = coefficients.as_chunks::<3>();
        Self {
            rows: [triples[0].into(), triples[1].into(), triples[2].into()],
            translation: triples[3].into(),
        }
    }

    fn coefficients(&self) -> Vec<f64> {
        let [x_row, y_row, z_row] = self.rows;
        let triples = [x_row, y_row, z_row, self.translation];
        triples.map(Point3::to_array).concat()
    }

    fn matrix_entries_mut(&mut self) -> impl Iterator<Item = &mut f64> {
        let rows = self.rows.iter_mut();
        rows.flat_map(|Point3 { x, y, z }| [x, y, z])
    }

    fn translation(&self) -> Point3 {
        self.translation
    }

    #[inline]
    fn apply(&self, point: Point3) -> Point3 {
        self.apply_linear(point) + self.translation
    }

    #[inline]
    fn after(&self, first: &Self) -> Self {
        let [x_row, y_row, z_row] = self.rows;
        Self {
            rows: [
                first.apply_transpose(x_row),
                first.apply_transpose(y_row),
                first.apply_transpose(z_row),
            ],
            translation: self.apply(first.translation),
        }
    }

    fn determinant(&self) -> f64 {
        let [x_row, y_row, z_row] = self.rows;
        x_row.dot(y_row.cross(z_row))
    }

    fn operator_norm(&self) -> f64 {
        largest_eigenvalue(self.gram_matrix()).sqrt()
    }

    fn infinity_norm(&self) -> f64 {
        let row_sums = self.abs().apply_linear(Point3::new(1.0, 1.0, 1.0));
        row_sums.max_norm()
    }

    fn is_similarity(&self) -> bool {
        // The Gram matrix of a similarity is the identity times the squared scale.
        let gram = self.gram_matrix();
        let squared_scale = gram[0].x;
        gram.into_iter().zip(Point3::AXES).all(|(row, axis)| {
            let error = (row - axis * squared_scale).max_norm();
            error <= SIMILARITY_TOLERANCE * squared_scale
        })
    }

    fn is_finite(point: Point3) -> bool {
        point.is_finite()
    }
}

/// The largest eigenvalue of a symmetric matrix, by the trigonometric solution of its
/// characteristic cubic.
fn largest_eigenvalue(rows: [Point3; 3]) -> f64 {
    /// Below this spread, relative to their mean, the three eigenvalues count as equal.
    const MIN_RELATIVE_SPREAD: f64 = 1e-15;

    let mean = (rows[0].x + rows[1].y + rows[2].z) / 3.0;
    let traceless: [Point3; 3] = array::from_fn(|row| rows[row] - Point3::AXES[row] * mean);
    let sum_of_squares: f64 = traceless.iter().map(|&row| row.dot(row)).sum();
    let spread = (sum_of_squares / 6.0).sqrt();
    if spread <= MIN_RELATIVE_SPREAD * mean {
        return mean;
    }

    // The eigenvalues are mean + 2 · spread · cos(angle + 2πk/3), for k = 0, 1, 2.
    let normalized = Affine3::from_rows(traceless.map(|row| row * (1.0 / spread)));
    let cos_triple_angle = normalized.determinant() / 2.0;
    let sin_triple_angle = (1.0 - cos_triple_angle * cos_triple_angle).max(0.0).sqrt();
    let angle = libm::atan2(sin_triple_angle, cos_triple_angle) / 3.0;
    let (_, cos_angle) = libm::sincos(angle);
    mean + 2.0 * spread * cos_angle
}
