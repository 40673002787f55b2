//! Convex bodies in space.

use crate::math::AffineMap;
use crate::math::{Affine3, Point3};

/// The directions in which the hull's corners are looked for.
const DIRECTIONS: usize = 500;
const MOST_CORNERS: usize = 40;

/// A convex body. It may be flat, or a segment.
pub struct Hull {
    pub vertices: Vec<Point3>,
    /// Unit vectors, without repeats or opposites: square to its faces, and along its edges.
    pub normals: Vec<Point3>,
    edges: Vec<Point3>,
}

fn add_direction(directions: &mut Vec<Point3>, way: Point3) {
    let unit = way * (1.0 / way.length());
    if unit.is_finite()
        && directions
            .iter()
            .all(|other| other.cross(unit).length() > 1e-7)
    {
        directions.push(unit);
    }
}

/// The least and the most that some points reach in a direction.
fn span(points: &[Point3], way: Point3) -> (f64, f64) {
    points
        .iter()
        .fold((f64::MAX, f64::MIN), |(low, high), point| {
            (low.min(point.dot(way)), high.max(point.dot(way)))
        })
}

impl Hull {
    /// A corner that is very blunt may be missed.
    pub fn around(points: &[Point3], slack: f64) -> Option<Self> {
        let mut corners: Vec<Point3> = Vec::new();
        for index in 0..DIRECTIONS {
            let (height, (sin, cos)) = (
                (2 * index + 1) as f64 / DIRECTIONS as f64 - 1.0,
                libm::sincos(2.4 * index as f64 + 0.3),
            );
            let way = Point3::new(cos, 0.0, sin) * (1.0 - height * height).sqrt()
                + Point3::AXES[1] * height;
            let farthest = *points
                .iter()
                .max_by(|a, b| a.dot(way).total_cmp(&b.dot(way)))?;
            if corners
                .iter()
                .all(|&corner| (corner - farthest).max_norm() > slack)
            {
                corners.push(farthest);
            }
        }
        let mut hull = Self {
            vertices: Some(corners).filter(|all| all.len() <= MOST_CORNERS)?,
            normals: Vec::new(),
            edges: Vec::new(),
        };
        for (at, &from) in hull.vertices.iter().enumerate() {
            for &to in &hull.vertices[..at] {
                // An edge has faces on both sides, and a diagonal has one at most.
                let mut faces = Vec::new();
                for normal in hull
                    .vertices
                    .iter()
                    .map(|&third| (to - from).cross(third - from))
                {
                    let ((low, high), own) = (span(&hull.vertices, normal), from.dot(normal));
                    if normal.length() > slack * (to - from).length()
                        && (high - own).min(own - low) <= slack * normal.length()
                    {
                        add_direction(&mut faces, normal);
                    }
                }
                faces
                    .iter()
                    .for_each(|&face| add_direction(&mut hull.normals, face));
                if faces.len() > 1 {
                    add_direction(&mut hull.edges, to - from);
                }
            }
        }
        if hull.normals.len() < 2 {
            hull.bound_within_its_plane();
        }
        Some(hull)
    }

    /// A flat hull is parted from its copies by planes that stand on it, and a segment by those across it.
    fn bound_within_its_plane(&mut self) {
        let plane = self.normals.first().copied();
        for (at, &from) in self.vertices.iter().enumerate() {
            for along in self.vertices[..at].iter().map(|&to| to - from) {
                let ways = plane.map_or_else(
                    || {
                        [
                            Point3::AXES.map(|axis| axis.cross(along)).to_vec(),
                            vec![along],
                        ]
                        .concat()
                    },
                    |plane| vec![plane.cross(along)],
                );
                ways.into_iter()
                    .for_each(|way| add_direction(&mut self.normals, way));
            }
        }
    }

    pub fn has_volume(&self) -> bool {
        !self.edges.is_empty()
    }

    pub fn through(&self, map: &Affine3) -> Self {
        let turned = |ways: &[Point3]| ways.iter().map(|&way| map.apply_linear(way)).collect();
        Self {
            vertices: self
                .vertices
                .iter()
                .map(|&corner| map.apply(corner))
                .collect(),
            normals: turned(&self.normals),
            edges: turned(&self.edges),
        }
    }

    pub fn holds(&self, other: &Self, slack: f64) -> bool {
        self.normals.iter().all(|&way| {
            let (own, others) = (span(&self.vertices, way), span(&other.vertices, way));
            own.0 - slack <= others.0 && others.1 <= own.1 + slack
        })
    }

    /// Two convex bodies that are apart have a parting plane along a face of one, or along an edge of each.
    pub fn is_apart_from(&self, other: &Self, slack: f64) -> bool {
        let between_centers = Point3::mean(&self.vertices) - Point3::mean(&other.vertices);
        let crossings = self
            .edges
            .iter()
            .flat_map(|edge| other.edges.iter().map(|&other| edge.cross(other)));
        [between_centers]
            .iter()
            .chain(&self.normals)
            .chain(&other.normals)
            .copied()
            .chain(crossings)
            .any(|way| {
                let way = way * (1.0 / way.length());
                let (own, others) = (span(&self.vertices, way), span(&other.vertices, way));
                // Two flat bodies in one plane do not just touch.
                let is_across = own.1.max(others.1) - own.0.min(others.0) > 4.0 * slack;
                way.is_finite()
                    && is_across
                    && (own.1 <= others.0 + slack || others.1 <= own.0 + slack)
            })
    }
}
