//! What is played: plain, validated data, and the one parser that makes it.

mod error;
pub mod geometry;
pub mod ifs;
pub mod ifs_file;
pub mod link;
pub mod look;
mod named;
pub mod polygon;
pub mod presets;
pub mod rule;
#[cfg(any(site, test))]
mod sentence;
mod text;

pub use error::Error;
pub use named::Named;

use geometry::Point;
use polygon::Polygon;

#[derive(Clone, Debug, PartialEq)]
pub enum Game {
    Polygon(Polygon),
    /// z → ±√(z − c), for this c.
    Julia(Point),
    Ifs(ifs::Ifs),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Disc {
    pub center: Point,
    pub radius: f64,
}

impl Disc {
    pub fn contains(self, point: Point) -> bool {
        (point - self.center).dot(point - self.center) < self.radius * self.radius
    }
}

/// What a picture shows, in the game's own coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub center: Point,
    /// Half the length of the picture's shorter side.
    pub half: f64,
}

impl View {
    pub fn to_array(self) -> [f64; 3] {
        [self.center.x, self.center.y, self.half]
    }
}
