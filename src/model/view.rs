//! The region of the plane that a picture shows.

use crate::math::Point;

/// The region that a picture shows, in the game's coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub center: Point,
    /// Half the length of the picture's shorter side.
    pub half_side: f64,
}

impl View {
    /// The numbers of the `view` key: the center's x and y, and the half side.
    pub fn to_array(self) -> [f64; 3] {
        [self.center.x, self.center.y, self.half_side]
    }
}
