//! What forbids a jump by where the point is, or would land. Such a jump is drawn again.

use super::Key;
use crate::math::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Disc {
    pub center: Point,
    pub radius: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Obstacles {
    pub holes: Vec<Disc>,
    /// An outline, or empty.
    pub cutout: Vec<Point>,
    /// Ranks of targets by their distance from the point: 1 is the nearest, and −1 the farthest.
    pub avoid: Vec<i32>,
}

impl Obstacles {
    /// The key of the first that there is.
    pub fn key(&self) -> Option<Key> {
        let all = [
            (Key::Hole, self.holes.len()),
            (Key::Cutout, self.cutout.len()),
            (Key::Avoid, self.avoid.len()),
        ];
        all.into_iter()
            .find(|(_, count)| *count > 0)
            .map(|(key, _)| key)
    }

    pub fn is_empty(&self) -> bool {
        self.key().is_none()
    }
}
