//! Convex polygons in 2D: the convex hull of a set of points, and a test for overlap.
//!
//! A polygon is a list of vertices in anticlockwise order. It may be a segment or a single point.

use crate::math::{Point, Rect};

const MAX_VERTICES: usize = 400;

/// The convex hull, by gift wrapping (Jarvis march). `None` if it has too many vertices.
///
/// Points count as collinear, or as equal, within `relative_tolerance` of the half size of the set.
pub fn convex_hull(points: &[Point], relative_tolerance: f64) -> Option<Vec<Point>> {
    let rect = Rect::bounding(points.iter().copied());
    let tolerance = relative_tolerance * rect.half_size().max_norm();

    // The point that is farthest from any given place is a vertex of the hull.
    let distance = |point: &Point| (*point - rect.center()).length();
    let first = *points
        .iter()
        .max_by(|a, b| distance(a).total_cmp(&distance(b)))?;

    let mut hull = vec![first];
    while hull.len() <= MAX_VERTICES {
        let next = next_vertex(points, hull[hull.len() - 1], tolerance);
        if (next - first).max_norm() <= tolerance {
            return Some(hull);
        }
        hull.push(next);
    }
    None
}

/// The point that is most clockwise as seen from `vertex`, and the farthest of any that tie.
fn next_vertex(points: &[Point], vertex: Point, tolerance: f64) -> Point {
    let mut best = vertex;
    for &point in points {
        let to_best = best - vertex;
        let to_point = point - vertex;
        let orientation = to_best.cross(to_point);
        let margin = tolerance * to_best.max_norm().max(to_point.max_norm());

        let is_clockwise = orientation < -margin;
        let is_farther = to_point.dot(to_point) > to_best.dot(to_best);
        if is_clockwise || (orientation <= margin && is_farther) {
            best = point;
        }
    }
    best
}

/// Whether two convex polygons overlap by at most `tolerance`, by the separating axis theorem. It
/// errs on the safe side for two segments that are not collinear, which it may not find separated.
pub fn are_separated(a: &[Point], b: &[Point], tolerance: f64) -> bool {
    has_separating_edge(a, b, tolerance) || has_separating_edge(b, a, tolerance)
}

/// Whether the normal of an edge of `polygon` is a separating axis. For a segment, its direction
/// is tried instead, which separates it from other segments of the same line.
fn has_separating_edge(polygon: &[Point], other: &[Point], tolerance: f64) -> bool {
    let separates = |axis: Point| support(polygon, axis) + support(other, axis * -1.0) <= tolerance;
    let is_segment = polygon.len() == 2;

    (0..polygon.len()).any(|index| {
        let edge = polygon[(index + 1) % polygon.len()] - polygon[index];
        let normal = Point::new(edge.y, -edge.x);
        let direction = if is_segment { edge } else { normal };
        let axis = direction * (1.0 / edge.length());
        edge.length() > 0.0 && (separates(axis) || separates(axis * -1.0))
    })
}

/// The largest dot product of a point with `direction`.
fn support(points: &[Point], direction: Point) -> f64 {
    points
        .iter()
        .map(|point| point.dot(direction))
        .fold(f64::MIN, f64::max)
}
