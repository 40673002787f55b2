//! Whether maps are 2D or 3D. A text is read once for each, since the same labels and row lengths
//! mean different things in the two.

/// A 2 × 2 matrix and a translation: the fewest numbers that a map can have.
pub const COEFFICIENTS_2D: usize = 6;
/// A 3 × 3 matrix and a translation.
const COEFFICIENTS_3D: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dimensions {
    Two,
    Three,
}

impl Dimensions {
    pub fn other(self) -> Self {
        match self {
            Self::Two => Self::Three,
            Self::Three => Self::Two,
        }
    }

    /// How many numbers a map has, not counting its probability.
    pub fn coefficient_count(self) -> usize {
        match self {
            Self::Two => COEFFICIENTS_2D,
            Self::Three => COEFFICIENTS_3D,
        }
    }

    /// Whether this many numbers make one map, with or without its probability.
    pub fn is_map_length(self, count: usize) -> bool {
        count == self.coefficient_count() || count == self.coefficient_count() + 1
    }

    /// What a map's determinant scales, for use in messages.
    pub fn measure_name(self) -> &'static str {
        match self {
            Self::Two => "area",
            Self::Three => "volume",
        }
    }

    /// The word for a map, for use in messages.
    pub fn map_name(self) -> &'static str {
        match self {
            Self::Two => "map",
            Self::Three => "3D map",
        }
    }
}
