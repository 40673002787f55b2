//! Finds a bounding box for the points of each state of a 3D system.
//!
//! If every map contracts, there is a ball that contains its own images, and so the attractor. The
//! boxes start around that ball. Each side of a box is the support of the state's points (their
//! largest dot product with a direction), and is tightened by branch and bound: the piece whose
//! bound reaches farthest is subdivided, again and again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::bounds::{CONTRACTION_LIMIT, CONVERGED_CHANGE, MAX_PASSES, MIN_PASSES, WARM_UP_MARGIN};
use super::chain::Chain;
use crate::math::{Affine3, AffineMap, Cuboid, Point3};

/// `None` unless every map contracts. `anchors` are points of the attractor.
pub fn state_bounds(chain: &Chain<Affine3>, anchors: &[Point3]) -> Option<Vec<Cuboid>> {
    if chain.max_operator_norm() >= CONTRACTION_LIMIT {
        return None;
    }
    let center = Point3::mean(anchors);
    let radius = invariant_radius(&chain.used_maps(), center);
    let around_ball = Cuboid {
        center,
        half_size: Point3::new(radius, radius, radius),
    };
    let mut solver = Solver {
        chain,
        center,
        radius,
        boxes: vec![around_ball; chain.state_count()],
    };

    let limits = Limits::new(chain);
    for _ in 0..limits.passes {
        if solver.run_pass(limits.pieces) < CONVERGED_CHANGE {
            break;
        }
    }

    let margin = WARM_UP_MARGIN * (center.max_norm() + radius).max(1.0);
    for cuboid in &mut solver.boxes {
        cuboid.half_size = cuboid.half_size + Point3::new(margin, margin, margin);
    }
    Some(solver.boxes)
}

/// The radius of a ball about `center` that contains its images under all these contractions.
pub fn invariant_radius(maps: &[Affine3], center: Point3) -> f64 {
    maps.iter()
        .map(|map| (map.apply(center) - center).length() / (1.0 - map.operator_norm()))
        .fold(0.0, f64::max)
}

/// How the work is divided between the number of passes and the depth of each search.
struct Limits {
    passes: usize,
    /// A search for one side of one box ends when it has made more pieces than this.
    pieces: usize,
}

impl Limits {
    fn new(chain: &Chain<Affine3>) -> Self {
        /// In pieces, over all passes.
        const WORK_BUDGET: usize = 6_000_000;
        const SIDES: usize = 6;
        const DEEP_PASSES: usize = 3;
        const MAX_PIECES: usize = 400;
        /// Deep searches get the budget divided by this.
        const DEEP_BUDGET_DIVISOR: usize = 10;

        // A diagonal map takes a box exactly to a box, so one subdivision in each pass converges.
        // Any other map inflates a box, and only a deep search makes up for that.
        if chain.used_maps().iter().all(Affine3::is_diagonal) {
            let work_per_pass = SIDES * chain.edge_count();
            Self {
                passes: (WORK_BUDGET / work_per_pass).clamp(MIN_PASSES, MAX_PASSES),
                pieces: 1,
            }
        } else {
            let searches = DEEP_PASSES * SIDES * chain.state_count();
            Self {
                passes: DEEP_PASSES,
                pieces: (WORK_BUDGET / (DEEP_BUDGET_DIVISOR * searches)).clamp(1, MAX_PIECES),
            }
        }
    }
}

/// A piece, reduced to what a search in one direction needs: its support in that direction is
/// `offset` plus the support of `state` in `direction`.
#[derive(Clone, Copy)]
struct Piece {
    state: u16,
    direction: Point3,
    offset: f64,
}

struct Solver<'a> {
    chain: &'a Chain<Affine3>,
    /// The ball that contains the attractor.
    center: Point3,
    radius: f64,
    /// The best bounds so far, for each state.
    boxes: Vec<Cuboid>,
}

impl Solver<'_> {
    /// Tightens every box, and returns the largest change.
    fn run_pass(&mut self, max_pieces: usize) -> f64 {
        let mut max_change: f64 = 0.0;
        for state in 0..self.boxes.len() {
            let support = |direction| self.refined_support(state as u16, direction, max_pieces);
            let min = Point3::AXES.map(|axis| -support(axis * -1.0));
            let max = Point3::AXES.map(support);
            let tightened = Cuboid::between(min.into(), max.into());

            let change = self.boxes[state].half_size - tightened.half_size;
            max_change = max_change.max(change.max_norm());
            self.boxes[state] = tightened;
        }
        max_change
    }

    /// An upper bound on a state's support: that of its box or of the ball, whichever is less.
    fn support(&self, state: u16, direction: Point3) -> f64 {
        let of_box = self.boxes[usize::from(state)].support(direction);
        let of_ball = self.center.dot(direction) + self.radius * direction.length();
        of_box.min(of_ball)
    }

    /// A tighter bound than [`Self::support`], from a subdivision into about `max_pieces` pieces.
    fn refined_support(&self, state: u16, direction: Point3, max_pieces: usize) -> f64 {
        let known_bound = self.support(state, direction);
        let mut pieces = vec![Piece {
            state,
            direction,
            offset: 0.0,
        }];

        // The queue holds each undivided piece's index, under the gap by which its bound is less
        // than the known one. Gaps are kept as bits, which for floats from +0 up are in order.
        let mut queue = BinaryHeap::from([(Reverse(0u64), 0u32)]);
        while pieces.len() <= max_pieces
            && let Some((_, index)) = queue.pop()
        {
            let parent = pieces[index as usize];
            for edge in self.chain.edges_into(parent.state) {
                let map = self.chain.map(edge);
                let child = Piece {
                    state: edge.from,
                    direction: map.apply_transpose(parent.direction),
                    offset: parent.offset + map.translation.dot(parent.direction),
                };
                let gap = known_bound - child.offset - self.support(child.state, child.direction);
                let gap = if gap > 0.0 { gap } else { 0.0 };
                queue.push((Reverse(gap.to_bits()), pieces.len() as u32));
                pieces.push(child);
            }
        }

        match queue.peek() {
            Some(&(Reverse(smallest_gap), _)) => known_bound - f64::from_bits(smallest_gap),
            None => known_bound,
        }
    }
}
