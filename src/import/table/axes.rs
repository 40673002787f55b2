//! Whether maps are of the plane or of space. A text is read once for each, since a to f mean other things in space.

use super::Reading;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Axes {
    #[default]
    Two,
    Three,
}

impl Axes {
    pub fn of(reading: &Reading) -> Self {
        if reading.link.game.is_3d() {
            Self::Three
        } else {
            Self::Two
        }
    }

    pub fn other(self) -> Self {
        if self == Self::Two {
            Self::Three
        } else {
            Self::Two
        }
    }

    /// How many numbers a map has, without its odds.
    pub fn width(self) -> usize {
        if self == Self::Two { 6 } else { 12 }
    }

    /// What a map's determinant scales.
    pub fn measure(self) -> &'static str {
        if self == Self::Two { "area" } else { "volume" }
    }
}
