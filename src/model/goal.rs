//! The target game: land inside one small copy of the polygon, in the fewest jumps.

use super::polygon::Polygon;
use crate::math::{Affine, Point};

/// How many places the search for the shortest way may look at.
const MOST_SEARCHED: usize = 300_000;

pub struct Goal {
    maps: Vec<Affine>,
    vertices: Vec<Point>,
    pub outline: Vec<Point>,
}

impl Goal {
    /// An address names the largest copy first. So it lists the jumps that lead there from the last to the first.
    pub fn new(polygon: &Polygon, address: &[usize]) -> Self {
        let vertices = polygon.vertices();
        let maps = polygon.maps(&vertices);
        let copy = address.iter().fold(Affine::IDENTITY, |outer, &target| {
            outer.after(&maps[target])
        });
        Self {
            outline: vertices.iter().map(|&vertex| copy.apply(vertex)).collect(),
            maps,
            vertices,
        }
    }

    /// The edge does not count, or a start on a corner would be no harder than one inside.
    pub fn contains(&self, point: Point) -> bool {
        let hair = 1e-6 * (self.outline[1] - self.outline[0]).length();
        [0.0, 120.0, 240.0].iter().all(|&angle| {
            (point + Point::from_degrees(angle + 7.0) * hair).is_inside_polygon(&self.outline)
        })
    }

    /// The targets of a shortest way in, if one can be found quickly.
    pub fn shortest_path(&self, start: Point) -> Option<Vec<usize>> {
        // A complete tree, level by level: the children of place i are at i·n + 1 and on.
        let (mut places, n) = (vec![start], self.maps.len());
        let mut at = (0..MOST_SEARCHED).find(|&at| {
            if at > 0 {
                places.push(self.maps[(at - 1) % n].apply(places[(at - 1) / n]));
            }
            self.contains(places[at])
        })?;
        let mut way = Vec::new();
        while at > 0 {
            way.insert(0, (at - 1) % n);
            at = (at - 1) / n;
        }
        Some(way)
    }

    /// The outlines of all copies this many jumps deep, or of larger ones if they would be over `most`.
    pub fn board(&self, depth: usize, most: usize) -> Vec<Vec<Point>> {
        let mut outlines = vec![self.vertices.clone()];
        for _ in 0..depth.min(most.ilog(self.maps.len()) as usize) {
            let copies = self.maps.iter().flat_map(|map| {
                outlines
                    .iter()
                    .map(|outline| outline.iter().map(|&at| map.apply(at)).collect())
            });
            outlines = copies.collect();
        }
        outlines
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn from_the_middle_the_way_in_is_the_address_backward() {
        let goal = Goal::new(&Polygon::default(), &[0, 2, 1, 1]);
        assert_eq!(goal.shortest_path(Point::ZERO), Some(vec![1, 1, 2, 0]));
        assert_eq!(
            (goal.board(4, 100).len(), goal.board(4, 80).len()),
            (81, 27)
        );
    }

    #[test]
    fn from_a_corner_it_takes_two_more_jumps_to_leave_the_edges() {
        let triangle = Polygon::default();
        assert_eq!(
            Goal::new(&triangle, &[1, 0, 2])
                .shortest_path(triangle.vertices()[2])
                .unwrap()
                .len(),
            5
        );
    }
}
