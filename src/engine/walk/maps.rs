//! The maps that a walker's choices name.

use super::julia::JuliaMaps;
use crate::math::{Affine, Point};

#[derive(Clone)]
pub enum Maps {
    /// One for each choice.
    Affine(Vec<Affine>),
    Julia(JuliaMaps),
}

impl Maps {
    /// Where a jump by this choice takes a point.
    pub fn apply(&self, choice: usize, point: Point) -> Point {
        match self {
            Self::Affine(maps) => maps[choice].apply(point),
            Self::Julia(maps) => maps.apply(choice, point),
        }
    }
}
