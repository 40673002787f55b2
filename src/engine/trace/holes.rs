//! How much of a convex body's faces its copies leave open.

use crate::math::Point3;

/// The points whose dot product with a unit vector is at most a number.
pub type HalfSpace = (Point3, f64);

const TOLERANCE: f64 = 1e-9;
/// Beyond this many open parts, a face counts as all open.
const MOST_PARTS: usize = 200;

/// The largest area that is left open on any face of a body, which lies within `reach` of the origin.
pub fn largest(body: &[HalfSpace], copies: &[Vec<HalfSpace>], reach: f64) -> f64 {
    let open = |&(normal, level): &HalfSpace| {
        let along = Point3::AXES
            .map(|axis| axis.cross(normal))
            .into_iter()
            .find(|way| way.length() > 0.5)?;
        let [along, across] = [along, along.cross(normal)].map(|way| way * (4.0 * reach));
        let plane = [along, across, along * -1.0, across * -1.0]
            .map(|way| normal * level + way)
            .to_vec();
        let face = body
            .iter()
            .fold(plane, |face, &side| part(&face, side, true));
        let mut parts = vec![face.clone()];
        for copy in copies
            .iter()
            .filter(|copy| copy.iter().all(|&side| !part(&face, side, true).is_empty()))
        {
            parts = parts
                .into_iter()
                .flat_map(|part| outside(part, copy))
                .collect();
            if parts.len() > MOST_PARTS {
                return Some(area(&face));
            }
        }
        Some(parts.iter().map(|part| area(part)).sum())
    };
    body.iter().filter_map(open).fold(0.0, f64::max)
}

/// What lies outside a body, in convex parts.
fn outside(mut polygon: Vec<Point3>, body: &[HalfSpace]) -> Vec<Vec<Point3>> {
    let mut parts = Vec::new();
    for &side in body {
        parts
            .extend(Some(part(&polygon, side, false)).filter(|part| area(part) > 10.0 * TOLERANCE));
        polygon = part(&polygon, side, true);
    }
    parts
}

/// The part of a convex polygon that is inside a half-space, or else outside.
fn part(polygon: &[Point3], (normal, level): HalfSpace, is_inside: bool) -> Vec<Point3> {
    let height = |point: Point3| point.dot(normal) - level - TOLERANCE;
    let mut kept = Vec::new();
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let (before, after) = (height(from), height(to));
        if (before <= 0.0) == is_inside {
            kept.push(from);
        }
        if (before <= 0.0) != (after <= 0.0) {
            kept.push(from + (to - from) * (before / (before - after)));
        }
    }
    kept
}

fn area(polygon: &[Point3]) -> f64 {
    polygon
        .windows(2)
        .map(|pair| (pair[0] - polygon[0]).cross(pair[1] - polygon[0]).length() / 2.0)
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cube(center: Point3, half: f64) -> Vec<HalfSpace> {
        Point3::AXES
            .into_iter()
            .flat_map(|way| [way, way * -1.0])
            .map(|way| (way, center.dot(way) + half))
            .collect()
    }

    #[test]
    fn corner_copies_leave_a_cross_open_until_they_meet() {
        for (scale, open) in [(0.25, 3.0), (0.4, 4.0 - 4.0 * 0.64), (0.5, 0.0), (0.7, 0.0)] {
            let corner = |at: usize| {
                Point3::from([1, 2, 4].map(|bit| if at & bit == 0 { -1.0 } else { 1.0 }))
            };
            let copies: Vec<_> = (0..8)
                .map(|at| cube(corner(at) * (1.0 - scale), scale))
                .collect();
            assert!(
                (largest(&cube(Point3::ZERO, 1.0), &copies, 2.0) - open).abs() < 1e-6,
                "{scale}"
            );
        }
    }
}
