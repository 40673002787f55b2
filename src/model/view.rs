//! The region of the plane that a picture shows.

use crate::math::Point;

/// What a picture shows, in the game's own coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub center: Point,
    /// Half the length of the picture's shorter side.
    pub half_side: f64,
}

impl View {
    pub fn to_array(self) -> [f64; 3] {
        [self.center.x, self.center.y, self.half_side]
    }
}
