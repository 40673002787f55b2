//! Measures how much of the faces of a convex polytope is left uncovered by a set of smaller ones.
//!
//! A polytope is an intersection of half-spaces. Each face is built as a polygon, and the smaller
//! polytopes are subtracted from it in turn, by Sutherland–Hodgman clipping. What remains is kept
//! as a list of convex fragments.

use crate::math::Point3;

/// A point this far outside a half-space still counts as inside, so that a face is covered by a
/// polytope that is flush with it.
const TOLERANCE: f64 = 1e-9;
/// A smaller fragment is a sliver that comes from rounding.
const MIN_FRAGMENT_AREA: f64 = 10.0 * TOLERANCE;
/// A face with more uncovered fragments than this counts as completely uncovered.
const MAX_FRAGMENTS: usize = 200;

/// The points p with p · `normal` ≤ `offset`.
#[derive(Clone, Copy)]
pub struct HalfSpace {
    /// A unit vector.
    pub normal: Point3,
    pub offset: f64,
}

/// The vertices of a convex polygon, in order.
type Polygon = Vec<Point3>;

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Inside,
    Outside,
}

/// The largest area that `covers` leave uncovered on any one face of `polytope`, which must be
/// within `radius` of the origin.
pub fn max_uncovered_area(polytope: &[HalfSpace], covers: &[Vec<HalfSpace>], radius: f64) -> f64 {
    polytope
        .iter()
        .map(|&half_space| uncovered_area(&face(polytope, half_space, radius), covers))
        .fold(0.0, f64::max)
}

/// The face of a polytope on the boundary of one of its half-spaces: a large square in that plane,
/// clipped to the polytope.
fn face(polytope: &[HalfSpace], HalfSpace { normal, offset }: HalfSpace, radius: f64) -> Polygon {
    let tangent = Point3::AXES
        .into_iter()
        .map(|axis| axis.cross(normal))
        .find(|tangent| tangent.length() > 0.5)
        .expect("a unit vector is at more than 30° to some axis");
    let u = tangent * (4.0 * radius);
    let v = tangent.cross(normal) * (4.0 * radius);
    let center = normal * offset;

    let mut polygon = vec![center + u, center + v, center - u, center - v];
    for &half_space in polytope {
        polygon = clip(&polygon, half_space, Side::Inside);
    }
    polygon
}

fn uncovered_area(face: &[Point3], covers: &[Vec<HalfSpace>]) -> f64 {
    let mut fragments = vec![face.to_vec()];
    for cover in covers {
        let misses_face = cover
            .iter()
            .any(|&h| clip(face, h, Side::Inside).is_empty());
        if misses_face {
            continue;
        }
        fragments = fragments
            .into_iter()
            .flat_map(|fragment| subtract(fragment, cover))
            .collect();
        if fragments.len() > MAX_FRAGMENTS {
            return area(face);
        }
    }
    fragments.iter().map(|fragment| area(fragment)).sum()
}

/// The part of a polygon that is outside a polytope, as disjoint convex fragments.
fn subtract(mut polygon: Polygon, polytope: &[HalfSpace]) -> Vec<Polygon> {
    let mut fragments = Vec::new();
    for &half_space in polytope {
        let outside = clip(&polygon, half_space, Side::Outside);
        if area(&outside) > MIN_FRAGMENT_AREA {
            fragments.push(outside);
        }
        polygon = clip(&polygon, half_space, Side::Inside);
    }
    fragments
}

/// The part of a polygon that is on one side of a half-space's boundary.
fn clip(polygon: &[Point3], half_space: HalfSpace, kept_side: Side) -> Polygon {
    let distance = |point: Point3| point.dot(half_space.normal) - half_space.offset - TOLERANCE;
    let side_at = |distance: f64| {
        if distance <= 0.0 {
            Side::Inside
        } else {
            Side::Outside
        }
    };

    let mut clipped = Vec::new();
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let from_distance = distance(from);
        let to_distance = distance(to);
        if side_at(from_distance) == kept_side {
            clipped.push(from);
        }
        if side_at(from_distance) != side_at(to_distance) {
            let fraction = from_distance / (from_distance - to_distance);
            clipped.push(from + (to - from) * fraction);
        }
    }
    clipped
}

/// The sum over a fan of triangles from the first vertex.
fn area(polygon: &[Point3]) -> f64 {
    polygon
        .windows(2)
        .map(|edge| (edge[0] - polygon[0]).cross(edge[1] - polygon[0]).length() / 2.0)
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cube(center: Point3, half_size: f64) -> Vec<HalfSpace> {
        Point3::AXES
            .into_iter()
            .flat_map(|axis| [axis, axis * -1.0])
            .map(|normal| HalfSpace {
                normal,
                offset: center.dot(normal) + half_size,
            })
            .collect()
    }

    /// A vertex of the cube from −1 to 1. Each bit of `index` is the sign of a coordinate.
    fn corner(index: usize) -> Point3 {
        Point3::from([1, 2, 4].map(|bit| if index & bit == 0 { -1.0 } else { 1.0 }))
    }

    #[test]
    fn cubes_in_the_corners_leave_a_cross_uncovered_until_they_meet() {
        for (scale, expected) in [(0.25, 3.0), (0.4, 4.0 - 4.0 * 0.64), (0.5, 0.0), (0.7, 0.0)] {
            let covers: Vec<_> = (0..8)
                .map(|index| cube(corner(index) * (1.0 - scale), scale))
                .collect();
            let uncovered = max_uncovered_area(&cube(Point3::ZERO, 1.0), &covers, 2.0);
            assert!((uncovered - expected).abs() < 1e-6, "{scale}");
        }
    }
}
