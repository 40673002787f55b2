//! Bounds the image of a part of the figure under any Möbius map.
//!
//! One disc around the part will do, unless the map's pole is in it or near it. Then the smaller
//! discs of a bounding volume hierarchy are used.

use super::population::chordal_distance;
use crate::math::{Circle, Mobius, Point, Rect};

const MAX_POINTS_PER_LEAF: usize = 6;

/// Discs are enlarged by this factor, since they are fitted to only some points of the part.
const MARGIN_FACTOR: f64 = 1.1;
const MIN_RADIUS: f64 = 1e-9;

/// A disc is split if the pole is within this many radii of its center. Its image would be loose.
const MIN_POLE_DISTANCE: f64 = 1.6;
/// More discs are near a pole only if it is amid the figure, and then splitting does not help.
const MAX_SPLITS: usize = 48;

/// The search for a gap in the figure tries a square grid of points, against some of the figure's.
const GAP_GRID: [f64; 8] = [-9.0, -2.1, -1.0, -0.3, 0.3, 1.0, 2.1, 9.0];
const GAP_SEARCH_POINTS: usize = 256;

struct Node {
    disc: Circle,
    /// Indices of nodes.
    children: Option<[usize; 2]>,
}

pub struct Cover {
    /// Converts the nodes' coordinates to local ones. `None` if they are the same.
    from_chart: Option<Mobius>,
    /// The root is the last.
    nodes: Vec<Node>,
}

impl Cover {
    /// For a part that is known to lie in a disc.
    pub fn of_disc(disc: Circle) -> Self {
        let children = None;
        Self {
            from_chart: None,
            nodes: vec![Node { disc, children }],
        }
    }

    /// A cover for each part of a figure, given points that outline it. The figure may pass through
    /// infinity, so the discs are fitted in a chart that has a gap of the figure there.
    pub fn of_parts(parts: &[Vec<Point>]) -> Vec<Self> {
        let gap = widest_gap(&parts.concat());
        let to_chart = Mobius::rotation_to_infinity([gap, Point::new(1.0, 0.0)]);
        let cover_of = |part: &Vec<Point>| {
            let mut points: Vec<Point> = part.iter().map(|&point| to_chart.apply(point)).collect();
            let mut nodes = Vec::new();
            add_subtree(&mut points, &mut nodes);
            let from_chart = Some(to_chart.inverse());
            Self { from_chart, nodes }
        };
        parts.iter().map(cover_of).collect()
    }

    /// A box around the part's image, which may be the whole plane. `None` if the image is sure to
    /// miss `window`.
    #[inline]
    pub fn image_bounds(&self, map: &Mobius, window: Rect) -> Option<Rect> {
        let map = self.from_chart.map_or(*map, |chart| map.after(&chart));
        let root = self.nodes.last()?;
        let image = map.apply_circle(root.disc);
        if image.misses(window) {
            return None;
        }
        let mut splits_left = MAX_SPLITS;
        let bounds = match root.children {
            Some(_) => self.node_bounds(root, &map, &mut splits_left),
            None => image.bounds(),
        };
        bounds.intersects(window).then_some(bounds)
    }

    fn node_bounds(&self, node: &Node, map: &Mobius, splits_left: &mut usize) -> Rect {
        let Circle { center, radius } = node.disc;
        let should_split =
            *splits_left > 0 && map.has_pole_near(center, MIN_POLE_DISTANCE * radius);
        match node.children {
            Some([first, second]) if should_split => {
                *splits_left -= 1;
                let bounds = self.node_bounds(&self.nodes[first], map, splits_left);
                bounds.union(self.node_bounds(&self.nodes[second], map, splits_left))
            }
            _ => map.apply_circle(node.disc).bounds(),
        }
    }
}

/// Adds the nodes for some points, and returns the index of their root. No points get no nodes.
fn add_subtree(points: &mut [Point], nodes: &mut Vec<Node>) -> usize {
    if points.is_empty() {
        return 0;
    }
    let mut disc = Circle::around(points);
    disc.radius = MARGIN_FACTOR * disc.radius + MIN_RADIUS;

    let mut children = None;
    if points.len() > MAX_POINTS_PER_LEAF {
        let half_size = Rect::bounding(points.iter().copied()).half_size();
        let is_wide = half_size.x > half_size.y;
        let coordinate = |point: &Point| if is_wide { point.x } else { point.y };
        points.sort_by(|a, b| coordinate(a).total_cmp(&coordinate(b)));

        // Both halves get the middle point, so that the figure cannot pass between their discs.
        let middle = points.len() / 2;
        let first = add_subtree(&mut points[..=middle].to_vec(), nodes);
        let second = add_subtree(&mut points[middle..], nodes);
        children = Some([first, second]);
    }
    nodes.push(Node { disc, children });
    nodes.len() - 1
}

/// A point that is far from all of these, on the Riemann sphere.
fn widest_gap(points: &[Point]) -> Point {
    let stride = points.len().div_ceil(GAP_SEARCH_POINTS).max(1);
    let mut widest = (0.0, Point::ZERO);
    for candidate in GAP_GRID
        .map(|y| GAP_GRID.map(|x| Point::new(x, y)))
        .concat()
    {
        let sample = points.iter().step_by(stride);
        let distances = sample.map(|&point| chordal_distance(point, candidate));
        let width = distances.fold(f64::INFINITY, f64::min);
        if width > widest.0 {
            widest = (width, candidate);
        }
    }
    widest.1
}
