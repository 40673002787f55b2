//! The open set condition in space, for the figure's convex hull: do its copies at most touch each other?

use super::hull::Hull;
use crate::game::map::Map;
use crate::game::space::{Affine3, Cuboid, Point3};

const TOLERANCE: f64 = 1e-9;
/// More maps than this are not tried in pairs.
const MOST_PAIRED: usize = 40;

/// False where the copies overlap, and also where that is not known. Every map must shrink and keep shapes.
pub fn copies_are_apart(maps: &[Affine3]) -> bool {
    // Where jumps overshoot, the outermost points are those of two jumps made in turn.
    let mut points: Vec<Point3> = maps.iter().map(Affine3::fixed_point).collect();
    if maps.len() <= MOST_PAIRED {
        points.extend(maps.iter().flat_map(|one| maps.iter().map(|other| one.after(other).fixed_point())));
    }
    let slack = TOLERANCE * Cuboid::around(&points).half.reach();
    for _ in 0..4 {
        let Some(hull) = Hull::around(&points, slack) else { return false };
        let copies: Vec<Hull> = maps.iter().map(|map| hull.through(map)).collect();
        if copies.iter().all(|copy| hull.holds(copy, slack)) {
            return (0..copies.len()).all(|at| copies[..at].iter().all(|other| copies[at].is_apart_from(other, slack)));
        }
        points = copies.iter().chain([&hull]).flat_map(|copy| copy.corners.iter().copied()).collect();
    }
    false
}
