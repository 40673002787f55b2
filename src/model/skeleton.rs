//! The skeleton of a solid: the graph of its vertices and edges. Bans on a solid are defined on
//! this graph.

use crate::math::Point3;

/// On a solid of circumradius 1, lengths that differ by less than this count as equal.
pub(super) const LENGTH_TOLERANCE: f64 = 1e-9;

/// A graph whose vertices are points in 3D.
pub struct Skeleton {
    pub vertices: Vec<Point3>,
    /// Each edge once, as the indices of its two ends.
    pub edges: Vec<[usize; 2]>,
}

impl Skeleton {
    /// Splits every edge at its midpoint. The midpoints follow the original vertices, in the order
    /// of the edges.
    pub fn subdivided(self) -> Self {
        let mut vertices = self.vertices;
        let mut edges = Vec::new();
        for [from, to] in self.edges {
            let midpoint = vertices.len();
            vertices.push(vertices[from].midpoint(vertices[to]));
            edges.push([from, midpoint]);
            edges.push([to, midpoint]);
        }
        Self { vertices, edges }
    }

    /// Every pair of indices `[from, to]` such that no vertex is farther from `from` than `to` is.
    pub fn farthest_pairs(&self) -> Vec<[usize; 2]> {
        let mut pairs = Vec::new();
        for (from, &origin) in self.vertices.iter().enumerate() {
            let distances = self
                .vertices
                .iter()
                .map(|&vertex| (vertex - origin).length());
            let max_distance = distances.clone().fold(0.0, f64::max);
            for (to, distance) in distances.enumerate() {
                if distance > max_distance - LENGTH_TOLERANCE {
                    pairs.push([from, to]);
                }
            }
        }
        pairs
    }
}
