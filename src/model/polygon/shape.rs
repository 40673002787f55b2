//! The shapes on which the polygon game is played.

use crate::math::{Point, Point3};
use crate::model::Solid;

/// Where the vertices are.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A regular polygon with this many vertices. It is centered on the origin, with circumradius 1
    /// and a level base.
    Regular(usize),
    Points(Vec<Point>),
    Solid(Solid),
    Points3d(Vec<Point3>),
}

impl Shape {
    pub fn vertex_count(&self) -> usize {
        match self {
            Self::Regular(vertex_count) => *vertex_count,
            Self::Points(points) => points.len(),
            Self::Solid(solid) => solid.vertex_count(),
            Self::Points3d(points) => points.len(),
        }
    }

    /// The number of edges. Except on a solid, the edges join the vertices in a closed loop.
    pub fn edge_count(&self) -> usize {
        match self {
            Self::Solid(solid) => solid.edge_count(),
            _ => self.vertex_count(),
        }
    }

    /// The vertices of a 2D shape. Empty for a 3D shape.
    pub fn planar_vertices(&self) -> Vec<Point> {
        match self {
            &Self::Regular(n) => (0..n).map(|index| regular_vertex(index, n)).collect(),
            Self::Points(points) => points.clone(),
            Self::Solid(_) | Self::Points3d(_) => Vec::new(),
        }
    }

    /// The jump ratio at which the copies at the vertices just touch. Arbitrary points count as a
    /// regular polygon.
    pub fn touching_ratio(&self) -> f64 {
        if let Self::Solid(solid) = self {
            return solid.touching_ratio();
        }

        // The ratio is 1 / (1 + α), where α is tan(π/n), sin(π/n) or 2·sin(π/2n).
        let n = self.vertex_count();
        let Point { x: cos, y: sin } = Point::from_degrees(180.0 / n as f64);
        let alpha = match n % 4 {
            0 => sin / cos,
            2 => sin,
            _ => 2.0 * Point::from_degrees(90.0 / n as f64).y,
        };
        1.0 / (1.0 + alpha)
    }
}

/// A vertex of the regular `n`-gon. Vertex 0 is at the bottom left, and the others follow
/// anticlockwise.
fn regular_vertex(index: usize, n: usize) -> Point {
    // The angle is measured from straight down, in units of half a side. It is negative for
    // vertices on the left, so that they mirror those on the right exactly.
    let mut half_sides = 2 * index as i32 - 1;
    if 2 * index > n {
        half_sides -= 2 * n as i32;
    }
    let Point { x: cos, y: sin } = Point::from_degrees(f64::from(half_sides) * 180.0 / n as f64);

    // Unlike negation, subtracting from zero never gives −0.
    Point::new(sin, 0.0 - cos)
}
