//! The target game: a puzzle in which the user must land inside one small copy of the polygon in
//! the fewest jumps.

use super::polygon::Polygon;
use crate::math::{Affine, Point};

/// The most points that the search for a shortest path visits.
const MAX_SEARCH_NODES: usize = 300_000;

/// How far inside the goal a point must be, relative to the length of the goal's first side.
const RELATIVE_MARGIN: f64 = 1e-6;

/// The directions in which the margin is probed, in degrees. They are skewed so as not to run along
/// typical edges.
const PROBE_ANGLES: [f64; 3] = [7.0, 127.0, 247.0];

/// The small copy of the polygon that the user aims for.
pub struct Goal {
    /// The jump toward each target.
    maps: Vec<Affine>,
    /// The vertices of the whole polygon.
    vertices: Vec<Point>,
    /// The vertices of the small copy.
    pub outline: Vec<Point>,
}

impl Goal {
    /// The goal at an address, which lists nested copies from the largest to the smallest.
    ///
    /// The last jump decides the largest copy, so the jumps that lead to the goal are its address
    /// in reverse.
    pub fn new(polygon: &Polygon, address: &[usize]) -> Self {
        let vertices = polygon.vertices();
        let maps = polygon.maps(&vertices);

        let mut to_goal = Affine::IDENTITY;
        for &target in address {
            to_goal = to_goal.after(&maps[target]);
        }
        let outline = transform_outline(&to_goal, &vertices);

        Self {
            maps,
            vertices,
            outline,
        }
    }

    /// Whether a point is strictly inside the goal.
    ///
    /// The boundary does not count. Otherwise starting on a vertex would be no harder than starting
    /// inside.
    pub fn contains(&self, point: Point) -> bool {
        let margin = RELATIVE_MARGIN * (self.outline[1] - self.outline[0]).length();
        PROBE_ANGLES.into_iter().all(|angle| {
            let probe = point + Point::from_degrees(angle) * margin;
            probe.is_inside_polygon(&self.outline)
        })
    }

    /// The targets along a shortest path into the goal, by breadth-first search. `None` if the
    /// search gives up.
    pub fn shortest_path(&self, start: Point) -> Option<Vec<usize>> {
        // The search tree is complete, and is stored level by level like a heap.
        let target_count = self.maps.len();
        let parent_of = |node: usize| (node - 1) / target_count;
        let target_of = |node: usize| (node - 1) % target_count;

        let mut points = vec![start];
        let mut node = 0;
        while !self.contains(points[node]) {
            node += 1;
            if node == MAX_SEARCH_NODES {
                return None;
            }
            points.push(self.maps[target_of(node)].apply(points[parent_of(node)]));
        }

        let mut path = Vec::new();
        while node > 0 {
            path.push(target_of(node));
            node = parent_of(node);
        }
        path.reverse();
        Some(path)
    }

    /// The outlines of all copies `depth` jumps deep. The depth is reduced until there are at most
    /// `max_outlines`.
    pub fn copy_outlines(&self, depth: usize, max_outlines: usize) -> Vec<Vec<Point>> {
        let max_depth = max_outlines.ilog(self.maps.len()) as usize;

        let mut outlines = vec![self.vertices.clone()];
        for _ in 0..depth.min(max_depth) {
            let mut copies = Vec::new();
            for map in &self.maps {
                for outline in &outlines {
                    copies.push(transform_outline(map, outline));
                }
            }
            outlines = copies;
        }
        outlines
    }
}

fn transform_outline(map: &Affine, outline: &[Point]) -> Vec<Point> {
    outline.iter().map(|&vertex| map.apply(vertex)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortest_path_from_the_center_is_the_reversed_address() {
        let goal = Goal::new(&Polygon::default(), &[0, 2, 1, 1]);
        assert_eq!(goal.shortest_path(Point::ZERO), Some(vec![1, 1, 2, 0]));
    }

    #[test]
    fn a_start_on_a_vertex_takes_two_more_jumps_to_leave_the_edges() {
        let triangle = Polygon::default();
        let goal = Goal::new(&triangle, &[1, 0, 2]);
        let path = goal.shortest_path(triangle.vertices()[2]).unwrap();
        assert_eq!(path.len(), 5);
    }

    #[test]
    fn the_depth_of_the_outlines_is_reduced_to_fit_their_limit() {
        let goal = Goal::new(&Polygon::default(), &[0, 2, 1, 1]);
        assert_eq!(goal.copy_outlines(4, 100).len(), 81);
        assert_eq!(goal.copy_outlines(4, 80).len(), 27);
    }
}
