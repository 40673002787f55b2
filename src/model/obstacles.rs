//! Obstacles, which forbid a jump because of where the point is or would land. A forbidden jump is
//! chosen again.

use super::Key;
use crate::math::Point;
use crate::math::formula::Formula;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Disc {
    pub center: Point,
    pub radius: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Obstacles {
    /// Discs in which the point may not land.
    pub holes: Vec<Disc>,
    /// The vertices of a polygon in which the point may not land. Empty if there is none.
    pub cutout: Vec<Point>,
    /// The forbidden targets, ranked by their distance from the point: 1 is the nearest, and −1 the
    /// farthest.
    pub avoid: Vec<i32>,
    /// A condition that every jump must meet.
    pub allow: Option<Formula>,
}

impl Obstacles {
    /// The key of the first obstacle that is set, for use in error messages.
    pub fn first_key(&self) -> Option<Key> {
        if self.allow.is_some() {
            Some(Key::Allow)
        } else if !self.holes.is_empty() {
            Some(Key::Hole)
        } else if !self.cutout.is_empty() {
            Some(Key::Cutout)
        } else if !self.avoid.is_empty() {
            Some(Key::Avoid)
        } else {
            None
        }
    }

    pub fn is_empty(&self) -> bool {
        self.first_key().is_none()
    }
}
