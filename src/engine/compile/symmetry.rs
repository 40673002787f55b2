//! Lets states that differ only by a rotation of the polygon share one pool of points.
//!
//! A rule with a long history has thousands of states, and a pool for each would outgrow the cache.

use super::chain::{Chain, InEdge};
use super::histories::history_of;
use crate::math::AffineMap;
use crate::math::{Affine, Point};
use crate::model::polygon::{Polygon, Shape};

/// With fewer states the pools fit anyway, and the kernel is faster without the rotations.
const WORTH_FOLDING: usize = 48;

#[derive(Clone)]
pub struct QuotientChain<M = Affine> {
    /// A chain with one state for each pool.
    pub chain: Chain<M>,
    /// For each state of the whole chain: its pool, and the index of the rotation that gives its points.
    sources: Vec<(u16, u16)>,
    pub rotations: Vec<M>,
}

impl<M: AffineMap> QuotientChain<M> {
    /// A pool for each state.
    pub fn plain(chain: &Chain<M>) -> Self {
        let sources = (0..chain.state_count())
            .map(|state| (state as u16, 0))
            .collect();
        Self {
            chain: chain.clone(),
            sources,
            rotations: vec![M::IDENTITY],
        }
    }

    pub fn pools(&self) -> usize {
        self.chain.state_count()
    }

    /// The pool that a state's points come from, and the map that they go through first.
    pub fn source(&self, state: u16) -> (u16, &M) {
        let (pool, rotation) = self.sources[usize::from(state)];
        (pool, &self.rotations[usize::from(rotation)])
    }
}

impl QuotientChain {
    pub fn new(chain: &Chain, polygon: &Polygon) -> Self {
        let Shape::Regular(n) = polygon.shape else {
            return Self::plain(chain);
        };
        if chain.state_count() < WORTH_FOLDING
            || !polygon.treats_targets_alike()
            || chain.maps.len() * n > u16::MAX.into()
        {
            return Self::plain(chain);
        }
        let (targets, ring) = (polygon.target_count(), polygon.ring_size());
        let rotated = |history: usize| {
            let next = |target: &usize| {
                if *target == ring {
                    ring
                } else {
                    (target + ring / n) % ring
                }
            };
            history_of(history, targets)[..polygon.rule.history()]
                .iter()
                .rev()
                .fold(0, |sum, t| sum * targets + next(t))
        };
        let mut sources = vec![None; chain.state_count()];
        let mut leaders = Vec::new();
        for state in 0..chain.state_count() {
            if sources[state].is_some() {
                continue;
            }
            let mut history = chain.histories[state];
            for rotation in 0..n {
                if let Ok(image) = chain.histories.binary_search(&history) {
                    sources[image].get_or_insert((leaders.len() as u16, rotation as u16));
                }
                history = rotated(history);
            }
            leaders.push(state);
        }
        let sources: Vec<(u16, u16)> = sources.into_iter().flatten().collect();

        let rotations: Vec<Affine> = (0..n)
            .map(|k| Affine::from_complex(Point::from_degrees(360.0 * k as f64 / n as f64)))
            .collect();
        let fold = |arrival: &InEdge| {
            let (from, rotation) = sources[usize::from(arrival.from)];
            InEdge {
                from,
                map: arrival.map * n as u16 + rotation,
                probability: arrival.probability,
            }
        };
        let chain = Chain {
            maps: (0..chain.maps.len() * n)
                .map(|index| chain.maps[index / n].after(&rotations[index % n]))
                .collect(),
            incoming: leaders
                .iter()
                .map(|&state| chain.incoming[state].iter().map(fold).collect())
                .collect(),
            ..chain.clone()
        };
        Self {
            chain,
            sources,
            rotations,
        }
    }
}
