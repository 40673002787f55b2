//! The interface that 2D and 3D affine maps share, so that the engine can be generic over both.

/// The relative error up to which a map counts as a similarity.
pub(super) const SIMILARITY_TOLERANCE: f64 = 1e-12;

/// A linear map followed by a translation.
pub trait AffineMap: Copy + Send + Sync + 'static {
    /// The points that the map acts on. The default is the origin.
    type Point: Copy + Default + Send + Sync;
    const DIMENSIONS: usize;
    const IDENTITY: Self;

    /// Builds a map from its coefficients: the matrix row by row, and then the translation. Further
    /// ones are ignored.
    fn from_coefficients(coefficients: &[f64]) -> Self;

    /// The coefficients: the matrix row by row, and then the translation.
    fn coefficients(&self) -> Vec<f64>;

    /// The entries of the matrix, row by row.
    fn matrix_entries_mut(&mut self) -> impl Iterator<Item = &mut f64>;

    /// The translation, which is the image of the origin.
    fn translation(&self) -> Self::Point;

    fn apply(&self, point: Self::Point) -> Self::Point;

    /// The composition that applies `first`, and then this map.
    fn after(&self, first: &Self) -> Self;

    fn determinant(&self) -> f64;

    /// The largest factor by which the map lengthens a distance: the matrix's largest singular
    /// value.
    fn operator_norm(&self) -> f64;

    /// The largest absolute row sum. It is within a factor of two of the operator norm, and much
    /// cheaper.
    fn infinity_norm(&self) -> f64;

    /// Whether the map scales all distances by the same factor.
    fn is_similarity(&self) -> bool;

    /// Whether all coordinates of a point are finite.
    fn is_finite(point: Self::Point) -> bool;
}
