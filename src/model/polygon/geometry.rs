//! How many targets a polygon game has, and where they are.
//!
//! The vertices and any midpoints come first, and form the ring. On a solid all midpoints follow
//! all vertices; on other shapes they alternate, starting with vertex 0. The center, if it is a
//! target, comes last.

use super::{Jump, Polygon, Shape, Target};
use crate::math::{Point, Point3};
use crate::model::Skeleton;

impl Polygon {
    pub fn vertex_count(&self) -> usize {
        self.shape.vertex_count()
    }

    /// The number of targets other than the center.
    pub fn ring_size(&self) -> usize {
        if self.extra.has_midpoints {
            self.vertex_count() + self.shape.edge_count()
        } else {
            self.vertex_count()
        }
    }

    pub fn target_count(&self) -> usize {
        self.ring_size() + usize::from(self.extra.has_center)
    }

    pub fn is_midpoint(&self, target: usize) -> bool {
        if !self.extra.has_midpoints || target >= self.ring_size() {
            return false;
        }
        match self.shape {
            Shape::Solid(_) => target >= self.vertex_count(),
            _ => target % 2 == 1,
        }
    }

    /// The vertices of a 2D game. Empty for a 3D game: see [`Self::target_positions`].
    pub fn vertices(&self) -> Vec<Point> {
        self.shape.planar_vertices()
    }

    /// The targets of a 2D game, given its vertices in any coordinate system.
    pub fn targets(&self, vertices: &[Point]) -> Vec<Target> {
        let mut targets = Vec::new();
        for (index, &vertex) in vertices.iter().enumerate() {
            let next_vertex = vertices[(index + 1) % vertices.len()];
            targets.push(match self.jump {
                Jump::Vertex => Target::Point(vertex),
                Jump::Side => Target::Side(vertex, next_vertex),
            });
            if self.extra.has_midpoints {
                targets.push(Target::Point(vertex.midpoint(next_vertex)));
            }
        }
        if self.extra.has_center {
            targets.push(Target::Point(self.planar_centroid(vertices)));
        }
        targets
    }

    /// Where each target is marked, in 2D or 3D. The positions of a 2D game have z = 0.
    pub fn target_positions(&self) -> Vec<Point3> {
        let mut positions = if let Some(skeleton) = self.skeleton() {
            skeleton.vertices
        } else if let Shape::Points3d(vertices) = &self.shape {
            self.ring_positions_3d(vertices)
        } else {
            return self.planar_target_positions();
        };
        if self.extra.has_center {
            positions.push(self.centroid());
        }
        positions
    }

    fn planar_target_positions(&self) -> Vec<Point3> {
        let targets = self.targets(&self.vertices());
        targets
            .iter()
            .map(|target| target.marker_position().into())
            .collect()
    }

    fn ring_positions_3d(&self, vertices: &[Point3]) -> Vec<Point3> {
        let mut positions = Vec::new();
        for (index, &vertex) in vertices.iter().enumerate() {
            positions.push(vertex);
            if self.extra.has_midpoints {
                let next_vertex = vertices[(index + 1) % vertices.len()];
                positions.push(vertex.midpoint(next_vertex));
            }
        }
        positions
    }

    /// For a game on a solid, the graph that joins its vertices and any midpoints along the solid's
    /// edges.
    pub fn skeleton(&self) -> Option<Skeleton> {
        match self.shape {
            Shape::Solid(solid) if self.extra.has_midpoints => Some(solid.skeleton().subdivided()),
            Shape::Solid(solid) => Some(solid.skeleton()),
            _ => None,
        }
    }

    /// The mean of the vertices.
    pub fn centroid(&self) -> Point3 {
        match &self.shape {
            Shape::Regular(_) | Shape::Solid(_) => Point3::ZERO,
            Shape::Points(vertices) => self.planar_centroid(vertices).into(),
            Shape::Points3d(vertices) => Point3::mean(vertices),
        }
    }

    fn planar_centroid(&self, vertices: &[Point]) -> Point {
        // The computed mean of a regular polygon would have a rounding error.
        if let Shape::Regular(_) = self.shape {
            return Point::ZERO;
        }
        let vertices: Vec<Point3> = vertices.iter().map(|&vertex| vertex.into()).collect();
        Point3::mean(&vertices).xy()
    }
}
