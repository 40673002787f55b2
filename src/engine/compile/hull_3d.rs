//! Convex polyhedra in 3D: the convex hull of a set of points, and tests for containment and
//! overlap.
//!
//! Only hulls with few vertices are needed, so they are found by brute force. The vertices are the
//! extreme points in a fixed set of directions, and every triple of them is tried as a face.

use crate::math::{Affine3, AffineMap, Point3};

const SEARCH_DIRECTIONS: usize = 500;
const MAX_VERTICES: usize = 40;
/// Two unit vectors are parallel if their cross product is no longer than this.
const PARALLEL_TOLERANCE: f64 = 1e-7;

/// A convex polyhedron. It may be degenerate: a polygon or a segment.
pub struct Hull {
    pub vertices: Vec<Point3>,
    /// The normals of its faces. No two are parallel, so each stands for its opposite too.
    pub normals: Vec<Point3>,
    /// The directions of its edges, of which no two are parallel. Empty if it is degenerate.
    edges: Vec<Point3>,
}

impl Hull {
    /// The convex hull, with unit normals, or `None` if it has too many vertices. Points within
    /// `tolerance` count as equal or coplanar. A very blunt vertex may be missed.
    pub fn around(points: &[Point3], tolerance: f64) -> Option<Self> {
        let vertices = extreme_points(points, tolerance)?;
        if vertices.len() > MAX_VERTICES {
            return None;
        }

        let mut normals = Vec::new();
        let mut edges = Vec::new();
        for (from, to) in pairs(&vertices) {
            let faces = face_normals_through(from, to, &vertices, tolerance);
            for &normal in &faces {
                add_direction(&mut normals, normal);
            }
            // An edge lies in two faces, and a diagonal in at most one.
            if faces.len() > 1 {
                add_direction(&mut edges, to - from);
            }
        }
        if normals.len() < 2 {
            add_degenerate_normals(&mut normals, &vertices);
        }
        Some(Self {
            vertices,
            normals,
            edges,
        })
    }

    pub fn has_volume(&self) -> bool {
        !self.edges.is_empty()
    }

    /// The image under a similarity. Its normals and edge directions are scaled along with it.
    pub fn transformed(&self, map: &Affine3) -> Self {
        let linear = |vectors: &[Point3]| vectors.iter().map(|&v| map.apply_linear(v)).collect();
        Self {
            vertices: self.vertices.iter().map(|&v| map.apply(v)).collect(),
            normals: linear(&self.normals),
            edges: linear(&self.edges),
        }
    }

    pub fn contains(&self, other: &Self, tolerance: f64) -> bool {
        self.normals.iter().all(|&normal| {
            let outer = Interval::of_projection(&self.vertices, normal);
            let inner = Interval::of_projection(&other.vertices, normal);
            outer.min - tolerance <= inner.min && inner.max <= outer.max + tolerance
        })
    }

    /// Whether the two overlap by at most `tolerance`. By the separating axis theorem, it is enough
    /// to try the face normals of each, and the cross products of an edge of each.
    pub fn is_separated_from(&self, other: &Self, tolerance: f64) -> bool {
        // Along an axis on which the two together are thinner than this, they count as flat.
        let min_width = 4.0 * tolerance;
        let separates = |direction: Point3| {
            let axis = direction * (1.0 / direction.length());
            let a = Interval::of_projection(&self.vertices, axis);
            let b = Interval::of_projection(&other.vertices, axis);
            let are_disjoint = a.max <= b.min + tolerance || b.max <= a.min + tolerance;
            // Two polygons in one plane are not separated by its normal.
            let has_width = a.max.max(b.max) - a.min.min(b.min) > min_width;
            axis.is_finite() && has_width && are_disjoint
        };

        // The line between the centers is tried first, as the likeliest axis.
        let between_centers = Point3::mean(&self.vertices) - Point3::mean(&other.vertices);
        let normals = self.normals.iter().chain(&other.normals).copied();
        let cross_products = self
            .edges
            .iter()
            .flat_map(|a| other.edges.iter().map(|&b| a.cross(b)));
        separates(between_centers) || normals.chain(cross_products).any(separates)
    }
}

struct Interval {
    min: f64,
    max: f64,
}

impl Interval {
    /// The range of the points' dot products with `axis`.
    fn of_projection(points: &[Point3], axis: Point3) -> Self {
        let mut min = f64::MAX;
        let mut max = f64::MIN;
        for point in points {
            min = min.min(point.dot(axis));
            max = max.max(point.dot(axis));
        }
        Self { min, max }
    }
}

/// The distinct points that are farthest in some search direction. `None` if there are no points.
fn extreme_points(points: &[Point3], tolerance: f64) -> Option<Vec<Point3>> {
    let mut extremes: Vec<Point3> = Vec::new();
    for direction in (0..SEARCH_DIRECTIONS).map(search_direction) {
        let farthest = *points
            .iter()
            .max_by(|a, b| a.dot(direction).total_cmp(&b.dot(direction)))?;
        let is_distinct = |&other: &Point3| (other - farthest).max_norm() > tolerance;
        if extremes.iter().all(is_distinct) {
            extremes.push(farthest);
        }
    }
    Some(extremes)
}

/// A point of a Fibonacci lattice, which covers the unit sphere evenly.
fn search_direction(index: usize) -> Point3 {
    /// In radians.
    const GOLDEN_ANGLE: f64 = 2.4;
    /// Keeps the directions out of the coordinate planes, where symmetric shapes have ties.
    const START_ANGLE: f64 = 0.3;

    let y = (2 * index + 1) as f64 / SEARCH_DIRECTIONS as f64 - 1.0;
    let (sin, cos) = libm::sincos(GOLDEN_ANGLE * index as f64 + START_ANGLE);
    Point3::new(cos, 0.0, sin) * (1.0 - y * y).sqrt() + Point3::AXES[1] * y
}

/// Every unordered pair of points.
fn pairs(points: &[Point3]) -> impl Iterator<Item = (Point3, Point3)> {
    (0..points.len()).flat_map(move |i| (0..i).map(move |j| (points[i], points[j])))
}

/// The normals of the faces that contain two vertices. A plane through them and a third vertex is
/// a face if all the vertices are on one side of it.
fn face_normals_through(
    from: Point3,
    to: Point3,
    vertices: &[Point3],
    tolerance: f64,
) -> Vec<Point3> {
    let mut normals = Vec::new();
    for &third in vertices {
        let normal = (to - from).cross(third - from);
        let spans_a_plane = normal.length() > tolerance * (to - from).length();

        let range = Interval::of_projection(vertices, normal);
        let offset = from.dot(normal);
        let protrusion = (range.max - offset).min(offset - range.min);
        if spans_a_plane && protrusion <= tolerance * normal.length() {
            add_direction(&mut normals, normal);
        }
    }
    normals
}

/// Adds the normals that enclose a degenerate hull. A polygon, which has its plane's normal
/// already, gets normals within that plane. A segment gets normals across it and along it.
fn add_degenerate_normals(normals: &mut Vec<Point3>, vertices: &[Point3]) {
    let plane_normal = normals.first().copied();
    for (from, to) in pairs(vertices) {
        let along = to - from;
        if let Some(plane_normal) = plane_normal {
            add_direction(normals, plane_normal.cross(along));
        } else {
            for axis in Point3::AXES {
                add_direction(normals, axis.cross(along));
            }
            add_direction(normals, along);
        }
    }
}

/// Adds a vector to a list of unit vectors, unless it is zero or parallel to one of them.
fn add_direction(directions: &mut Vec<Point3>, vector: Point3) {
    let unit = vector * (1.0 / vector.length());
    let differs = |other: &Point3| other.cross(unit).length() > PARALLEL_TOLERANCE;
    if unit.is_finite() && directions.iter().all(differs) {
        directions.push(unit);
    }
}
