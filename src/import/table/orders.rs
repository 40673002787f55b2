//! The orders in which the numbers of a map are published.

use super::axes::Axes;
use super::column::Column;
use super::column::Column::*;

pub const FLAT: &[Column] = &[A, B, C, D, E, F];
pub const IN_SPACE: &[Column] = &[A, B, C, D, E, F, G, H, I, J, K, L];
/// A 4 × 4 matrix, row by row.
pub const HOMOGENEOUS: &[Column] = &[A, B, C, J, D, E, F, K, G, H, I, L, Zero, Zero, Zero, One];
pub const BY_EQUATION_IN_SPACE: &[Column] = HOMOGENEOUS.split_at(12).0;

/// The commonest first.
pub fn published(axes: Axes) -> &'static [&'static [Column]] {
    match axes {
        Axes::Two => &[
            FLAT,
            &[A, B, E, C, D, F],
            &[A, C, B, D, E, F],
            &[R, S, Theta, Phi, E, F],
        ],
        Axes::Three => &[
            IN_SPACE,
            BY_EQUATION_IN_SPACE,
            &[A, D, G, B, E, H, C, F, I, J, K, L],
            HOMOGENEOUS,
            &[A, D, G, Zero, B, E, H, Zero, C, F, I, Zero, J, K, L, One],
        ],
    }
}
