//! The open set condition in space: do a figure's copies at most touch each other?

use super::hull::Hull;
use crate::math::AffineMap;
use crate::math::{Affine3, Cuboid, Point3};

const TOLERANCE: f64 = 1e-9;
/// More maps than this are not tried in pairs.
const MOST_PAIRED: usize = 40;
const MOST_PAIRS_OF_BALLS: usize = 200_000;

/// False where the copies overlap, and also where that is not known. Every map must shrink and keep shapes.
pub fn satisfies_open_set_condition(maps: &[Affine3]) -> bool {
    hulls_at_most_touch(maps) || balls_part_them(maps)
}

/// For a figure whose convex hull has few corners.
fn hulls_at_most_touch(maps: &[Affine3]) -> bool {
    // Where jumps overshoot, the outermost points are those of two jumps made in turn.
    let mut points: Vec<Point3> = maps.iter().map(Affine3::fixed_point).collect();
    if maps.len() <= MOST_PAIRED {
        points.extend(
            maps.iter()
                .flat_map(|one| maps.iter().map(|other| one.after(other).fixed_point())),
        );
    }
    let slack = TOLERANCE * Cuboid::bounding(&points).half_size.max_norm();
    for _ in 0..4 {
        let Some(hull) = Hull::around(&points, slack) else {
            return false;
        };
        let copies: Vec<Hull> = maps.iter().map(|map| hull.through(map)).collect();
        if copies.iter().all(|copy| hull.holds(copy, slack)) {
            return (0..copies.len()).all(|at| {
                copies[..at]
                    .iter()
                    .all(|other| copies[at].is_apart_from(other, slack))
            });
        }
        points = copies
            .iter()
            .chain([&hull])
            .flat_map(|copy| copy.vertices.iter().copied())
            .collect();
    }
    false
}

/// For any figure with gaps between its copies: each is covered by smaller and smaller balls, until none meets another's.
fn balls_part_them(maps: &[Affine3]) -> bool {
    let center = Point3::mean(&maps.iter().map(Affine3::fixed_point).collect::<Vec<_>>());
    let holding =
        |map: &Affine3| (map.apply(center) - center).length() / (1.0 - map.operator_norm());
    let radius = maps.iter().map(holding).fold(0.0, f64::max);
    let pieces: Vec<(Affine3, f64)> = maps.iter().map(|map| (*map, map.operator_norm())).collect();
    let mut pairs = Vec::new();
    for (at, &piece) in pieces.iter().enumerate() {
        pairs.extend(pieces[..at].iter().map(|&other| (piece, other)));
    }
    for _ in 0..MOST_PAIRS_OF_BALLS {
        let Some((one, other)) = pairs.pop() else {
            return true;
        };
        let ((large, scale), small) = if one.1 > other.1 {
            (one, other)
        } else {
            (other, one)
        };
        if (large.apply(center) - small.0.apply(center)).length()
            > radius * (scale + small.1 + TOLERANCE)
        {
            continue;
        }
        if scale < TOLERANCE {
            return false;
        }
        pairs.extend(
            pieces
                .iter()
                .map(|(map, stretch)| ((large.after(map), scale * stretch), small)),
        );
    }
    false
}
