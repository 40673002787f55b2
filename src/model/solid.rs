//! The five Platonic solids. Links refer to vertices and edges by index, so their order must not
//! change.

use std::array;

use super::skeleton::LENGTH_TOLERANCE;
use super::{Skeleton, named_enum};
use crate::math::{GOLDEN_RATIO, Point3};

named_enum! {
    /// A Platonic solid, centered on the origin, with circumradius 1.
    Solid {
        Tetrahedron = "tetrahedron",
        Cube = "cube",
        Octahedron = "octahedron",
        Icosahedron = "icosahedron",
        Dodecahedron = "dodecahedron",
    }
}

impl Solid {
    pub fn vertex_count(self) -> usize {
        match self {
            Self::Tetrahedron => 4,
            Self::Cube => 8,
            Self::Octahedron => 6,
            Self::Icosahedron => 12,
            Self::Dodecahedron => 20,
        }
    }

    pub fn edge_count(self) -> usize {
        match self {
            Self::Tetrahedron => 6,
            Self::Cube | Self::Octahedron => 12,
            Self::Icosahedron | Self::Dodecahedron => 30,
        }
    }

    /// The jump ratio at which the copies at the vertices just touch.
    pub fn touching_ratio(self) -> f64 {
        match self {
            Self::Tetrahedron | Self::Cube | Self::Octahedron => 0.5,
            Self::Icosahedron => 1.0 / GOLDEN_RATIO,
            Self::Dodecahedron => 1.0 - 1.0 / (2.0 + GOLDEN_RATIO),
        }
    }

    /// The vertices, sorted by y, then x, then z.
    pub fn vertices(self) -> Vec<Point3> {
        let mut vertices = self.unscaled_vertices();
        let scale = 1.0 / vertices[0].length();
        for vertex in &mut vertices {
            *vertex = *vertex * scale;
        }
        vertices.sort_by_key(|&vertex| sort_key(vertex));
        vertices
    }

    /// The vertices in their usual Cartesian coordinates.
    fn unscaled_vertices(self) -> Vec<Point3> {
        let mut cube = signed_cyclic_permutations([1.0, 1.0, 1.0]);
        match self {
            Self::Tetrahedron => {
                cube.retain(|vertex| vertex.x * vertex.y * vertex.z > 0.0);
                cube
            }
            Self::Cube => cube,
            Self::Octahedron => signed_cyclic_permutations([1.0, 0.0, 0.0]),
            Self::Icosahedron => signed_cyclic_permutations([0.0, 1.0, GOLDEN_RATIO]),
            Self::Dodecahedron => {
                let rectangles =
                    signed_cyclic_permutations([0.0, 1.0 / GOLDEN_RATIO, GOLDEN_RATIO]);
                [cube, rectangles].concat()
            }
        }
    }

    /// The edges as pairs of vertex indices, sorted by the y, x and z of their midpoints.
    pub fn edges(self) -> Vec<[usize; 2]> {
        let vertices = self.vertices();
        let distance = |from: usize, to: usize| (vertices[from] - vertices[to]).length();

        // The edges join exactly the pairs of vertices that are closest together.
        let distances_from_first = (1..vertices.len()).map(|to| distance(0, to));
        let edge_length = distances_from_first.fold(f64::INFINITY, f64::min);
        let mut edges = Vec::new();
        for to in 0..vertices.len() {
            for from in 0..to {
                if distance(from, to) < edge_length + LENGTH_TOLERANCE {
                    edges.push([from, to]);
                }
            }
        }

        edges.sort_by_key(|&[from, to]| sort_key(vertices[from] + vertices[to]));
        edges
    }

    pub fn skeleton(self) -> Skeleton {
        Skeleton {
            vertices: self.vertices(),
            edges: self.edges(),
        }
    }

    /// The midpoints of the edges, in the order of the edges.
    pub fn edge_midpoints(self) -> Vec<Point3> {
        let mut subdivided = self.skeleton().subdivided();
        subdivided.vertices.split_off(self.vertex_count())
    }

    /// The outward normals of the faces. They are not unit vectors, and each face appears more than
    /// once.
    pub fn face_normals(self) -> Vec<Point3> {
        let Skeleton { vertices, edges } = self.skeleton();
        let direction = |[from, to]: [usize; 2]| vertices[to] - vertices[from];

        // Two edges that meet span a face if no vertex lies beyond their plane.
        let mut normals = Vec::new();
        for &first in &edges {
            for &second in &edges {
                let share_a_vertex = first.iter().any(|end| second.contains(end));
                if first == second || !share_a_vertex {
                    continue;
                }
                let normal = direction(first).cross(direction(second));
                let max_height = vertices[first[0]].dot(normal) + LENGTH_TOLERANCE;
                if vertices
                    .iter()
                    .all(|vertex| vertex.dot(normal) < max_height)
                {
                    normals.push(normal);
                }
            }
        }
        normals
    }
}

/// The distinct points that result from permuting these coordinates cyclically and choosing their
/// signs.
fn signed_cyclic_permutations(coordinates: [f64; 3]) -> Vec<Point3> {
    let mut points = Vec::new();
    for rotation in 0..3 {
        for sign_bits in 0..8 {
            let point = Point3::from(array::from_fn(|axis| {
                let sign = if (sign_bits >> axis) & 1 == 1 {
                    -1.0
                } else {
                    1.0
                };
                // Adding zero turns −0 into 0.
                coordinates[(axis + rotation) % 3] * sign + 0.0
            }));
            if !points.contains(&point) {
                points.push(point);
            }
        }
    }
    points
}

/// Orders points by y, then x, then z. The coordinates are quantized, so that rounding errors do
/// not break ties.
fn sort_key(point: Point3) -> [i64; 3] {
    [point.y, point.x, point.z].map(|value| (value / LENGTH_TOLERANCE).round() as i64)
}
