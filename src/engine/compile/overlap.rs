//! The open set condition, for a convex set: is there one whose copies lie inside it, and at most touch each other?

use crate::math::{Affine, Point, Rect};

const TOLERANCE: f64 = 1e-10;
const MOST_CORNERS: usize = 400;

/// False where the copies overlap, and also where that is not known. Every map must shrink.
pub fn satisfies_open_set_condition(maps: &[Affine]) -> bool {
    let Some(hull) = enclosing_hull(maps) else {
        return false;
    };
    let slack = TOLERANCE * Rect::bounding(hull.iter().copied()).half_size().max_norm();
    let copy = |map: &Affine| {
        hull.iter()
            .map(|&corner| map.apply(corner))
            .collect::<Vec<_>>()
    };
    let copies: Vec<(Rect, Vec<Point>)> = maps
        .iter()
        .map(copy)
        .map(|c| (Rect::bounding(c.iter().copied()), c))
        .collect();
    copies.iter().enumerate().all(|(index, (rect, copy))| {
        let is_apart = |other: &[Point]| {
            has_parting_side(copy, other, slack) || has_parting_side(other, copy, slack)
        };
        copies[..index]
            .iter()
            .all(|(other_rect, other)| !rect.intersects(*other_rect) || is_apart(other))
    })
}

/// The convex hull of the figure, grown from the maps' fixed points until it holds its own copies.
fn enclosing_hull(maps: &[Affine]) -> Option<Vec<Point>> {
    let mut hull = convex_hull(&maps.iter().map(Affine::fixed_point).collect::<Vec<_>>())?;
    for _ in 0..60 {
        let images = maps
            .iter()
            .flat_map(|map| hull.iter().map(|&corner| map.apply(corner)));
        let points: Vec<Point> = hull.iter().copied().chain(images).collect();
        let grown = convex_hull(&points).filter(|_| points.len() < 50_000)?;
        let slack = TOLERANCE * Rect::bounding(hull.iter().copied()).half_size().max_norm();
        if grown
            .iter()
            .all(|&corner| hull.iter().any(|&old| (corner - old).max_norm() <= slack))
        {
            return Some(grown);
        }
        hull = grown;
    }
    None
}

/// By gift wrapping. Points on a line give its two ends.
fn convex_hull(points: &[Point]) -> Option<Vec<Point>> {
    let rect = Rect::bounding(points.iter().copied());
    let slack = 1e-2 * TOLERANCE * rect.half_size().max_norm();
    // The farthest point from anywhere is a corner.
    let away = |point: &&Point| (**point - rect.center()).length();
    let first = *points.iter().max_by(|a, b| away(a).total_cmp(&away(b)))?;
    let mut hull = vec![first];
    while hull.len() <= MOST_CORNERS {
        let from = hull[hull.len() - 1];
        let next = points.iter().fold(from, |best, &point| {
            let (to_best, to_point) = (best - from, point - from);
            let (turn, margin) = (
                to_best.cross(to_point),
                slack * to_best.max_norm().max(to_point.max_norm()),
            );
            if turn < -margin || (turn <= margin && to_point.dot(to_point) > to_best.dot(to_best)) {
                point
            } else {
                best
            }
        });
        if (next - first).max_norm() <= slack {
            return Some(hull);
        }
        hull.push(next);
    }
    None
}

/// Whether some side of one convex shape has all of the other beyond it. For segments of a line, an end does.
fn has_parting_side(shape: &[Point], other: &[Point], slack: f64) -> bool {
    (0..shape.len()).any(|index| {
        let side = shape[(index + 1) % shape.len()] - shape[index];
        let axis = if shape.len() == 2 {
            side
        } else {
            Point::new(side.y, -side.x)
        } * (1.0 / side.length());
        let reach = |points: &[Point], axis: Point| {
            points
                .iter()
                .map(|point| point.dot(axis))
                .fold(f64::MIN, f64::max)
        };
        side.length() > 0.0
            && [axis, axis * -1.0]
                .iter()
                .any(|&way| reach(shape, way) + reach(other, way * -1.0) <= slack)
    })
}
