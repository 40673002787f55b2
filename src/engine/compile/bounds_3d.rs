//! A box around the points of each state, in space.
//!
//! Where every map shrinks, a ball holds the figure. The reach in each direction is then tightened by splitting the
//! copy of that ball which reaches farthest.

use std::collections::BinaryHeap;

use super::chain::Chain;
use crate::math::AffineMap;
use crate::math::{Affine3, Cuboid, Point3};

/// In copies looked at: for all passes together, and for one state and direction of a game that turns.
const BUDGET: usize = 6_000_000;
const MOST_COPIES: usize = 400;
const PASSES_WITH_TURNS: usize = 3;

struct Bounder<'a> {
    chain: &'a Chain<Affine3>,
    center: Point3,
    radius: f64,
    boxes: Vec<Cuboid>,
}

impl Bounder<'_> {
    /// How far a state's points reach in a direction at most.
    fn support(&self, state: u16, way: Point3) -> f64 {
        self.boxes[usize::from(state)]
            .support(way)
            .min(self.center.dot(way) + self.radius * way.length())
    }

    /// As `support`, after looking at about this many copies.
    fn tightened(&self, state: u16, way: Point3, most_copies: usize) -> f64 {
        let known = self.support(state, way);
        // A copy is its state, and the direction and offset that its own points are measured by. Each is queued by how
        // far it falls short of what was known: the bits of such a number order as it does.
        let (mut copies, mut queue) = (
            vec![(state, way, 0.0)],
            BinaryHeap::from([(u64::MAX, 0u32)]),
        );
        while let Some((_, index)) = (copies.len() <= most_copies).then(|| queue.pop()).flatten() {
            let (state, way, offset) = copies[index as usize];
            for arrival in &self.chain.incoming[usize::from(state)] {
                let map = self.chain.map(arrival);
                let (way, offset) = (map.apply_transpose(way), offset + map.shift.dot(way));
                let shortfall = (known - offset - self.support(arrival.from, way)).max(0.0) + 0.0;
                queue.push((!shortfall.to_bits(), copies.len() as u32));
                copies.push((arrival.from, way, offset));
            }
        }
        known - queue.peek().map_or(0.0, |(bits, _)| f64::from_bits(!bits))
    }
}

/// `None` unless every map shrinks. `anchors` are points of the figure.
pub fn bounds(chain: &Chain<Affine3>, anchors: &[Point3]) -> Option<Vec<Cuboid>> {
    let (maps, center) = (chain.used_maps(), Point3::mean(anchors));
    if chain.max_operator_norm() >= 1.0 - 1e-9 {
        return None;
    }
    let radius = maps
        .iter()
        .map(|map| (map.apply(center) - center).length() / (1.0 - map.operator_norm()))
        .fold(0.0, f64::max);
    let around_ball = Cuboid {
        center,
        half_size: Point3::new(radius, radius, radius),
    };
    let mut bounder = Bounder {
        chain,
        center,
        radius,
        boxes: vec![around_ball; chain.state_count()],
    };

    let jumps: usize = chain.incoming.iter().map(Vec::len).sum();
    let (passes, most_copies) = if maps.iter().all(Affine3::is_diagonal) {
        ((BUDGET / (6 * jumps)).clamp(4, 20_000), 1)
    } else {
        (
            PASSES_WITH_TURNS,
            (BUDGET / (60 * PASSES_WITH_TURNS * chain.state_count())).clamp(1, MOST_COPIES),
        )
    };
    for _ in 0..passes {
        let mut change: f64 = 0.0;
        for state in 0..chain.state_count() {
            let reach = |sign: f64| {
                Point3::AXES
                    .map(|axis| sign * bounder.tightened(state as u16, axis * sign, most_copies))
            };
            let tighter = Cuboid::between(reach(-1.0).into(), reach(1.0).into());
            change = change.max(
                (std::mem::replace(&mut bounder.boxes[state], tighter).half_size
                    - tighter.half_size)
                    .max_norm(),
            );
        }
        if change < 1e-10 {
            break;
        }
    }
    // The margin covers what the warm-up leaves of the start.
    let margin = Point3::new(1.0, 1.0, 1.0) * (1e-9 * (center.max_norm() + radius).max(1.0));
    Some(
        bounder
            .boxes
            .iter()
            .map(|cuboid| Cuboid {
                half_size: cuboid.half_size + margin,
                ..*cuboid
            })
            .collect(),
    )
}
