//! What a column of numbers can mean, and the standard orders of the columns.

use self::Column::{A, B, C, D, E, F, G, H, I, J, K, L, One, Zero};
use crate::model::named_enum;

named_enum! {
    /// The letters are the matrix row by row, and then the translation: `A` to `F` in 2D, and `A`
    /// to `L` in 3D.
    Column {
        A = "a",
        B = "b",
        C = "c",
        D = "d",
        E = "e",
        F = "f",
        G = "g",
        H = "h",
        I = "i",
        J = "j",
        K = "k",
        L = "l",
        Probability = "p",
        /// The sum of the probabilities of this map and those before it.
        CumulativeProbability = "cumulative",
        /// With `S`, `Theta` and `Phi`, the polar form of a 2D matrix: a = r cos θ, b = −s sin φ,
        /// c = r sin θ and d = s cos φ.
        R = "r",
        S = "s",
        Theta = "theta",
        Phi = "phi",
        /// Some books call the two angles φ and ψ.
        Psi = "psi",
        ThetaRadians = "theta-rad",
        PhiRadians = "phi-rad",
        /// With `One`, the constant last row of a homogeneous matrix.
        Zero = "0",
        One = "1",
        Skip = "skip",
    }
}

pub const ORDER_2D: &[Column] = &[A, B, C, D, E, F];
/// The equations for x′ and y′ in turn, which is a 2 × 3 matrix row by row.
pub const ORDER_2D_BY_EQUATION: &[Column] = &[A, B, E, C, D, F];
pub const ORDER_3D: &[Column] = &[A, B, C, D, E, F, G, H, I, J, K, L];
pub const MATRIX_3D: &[Column] = &[A, B, C, D, E, F, G, H, I];
pub const TRANSLATION_3D: &[Column] = &[J, K, L];
/// The equations for x′, y′ and z′ in turn, which is a 3 × 4 matrix row by row.
pub const ORDER_3D_BY_EQUATION: &[Column] = &[A, B, C, J, D, E, F, K, G, H, I, L];
/// A homogeneous 4 × 4 matrix, row by row.
pub const ORDER_3D_HOMOGENEOUS: &[Column] =
    &[A, B, C, J, D, E, F, K, G, H, I, L, Zero, Zero, Zero, One];

impl Column {
    /// The same angle in radians. Other columns are unchanged.
    pub fn in_radians(self) -> Self {
        match self {
            Self::Theta => Self::ThetaRadians,
            Self::Phi => Self::PhiRadians,
            other => other,
        }
    }

    pub fn is_only_3d(self) -> bool {
        matches!(self, G | H | I | J | K | L)
    }

    /// Whether it is a scale or an angle.
    pub fn is_polar(self) -> bool {
        use Column::{Phi, Psi, R, S, Theta};
        matches!(self.quantity(), R | S | Theta | Phi | Psi)
    }

    pub fn is_in_radians(self) -> bool {
        matches!(self, Self::ThetaRadians | Self::PhiRadians)
    }

    /// What it measures, regardless of the unit.
    pub fn quantity(self) -> Self {
        match self {
            Self::ThetaRadians => Self::Theta,
            Self::PhiRadians => Self::Phi,
            other => other,
        }
    }

    /// The value that all its cells must have, if it is a constant of a homogeneous matrix.
    pub fn required_value(self) -> Option<f64> {
        match self {
            Self::Zero => Some(0.0),
            Self::One => Some(1.0),
            _ => None,
        }
    }
}
