//! Mathematical constants that the standard library lacks.

/// φ = (1 + √5) / 2.
pub const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;
