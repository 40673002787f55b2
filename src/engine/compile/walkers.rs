//! Generates samples of the attractor by the chaos game, with a walker for each state of the chain.
//!
//! To move a state's walker, an edge into that state is drawn, and its map is applied to the walker
//! of the state that the edge comes from. So every state yields samples at the same rate, however
//! small its stationary probability. A game without a rule has one state, and then this is the
//! ordinary chaos game.
//!
//! This is a hot loop. Edges are drawn in batches and then applied in batches, in two functions
//! that are never inlined, so that each loop keeps all its values in registers.

use super::alias::AliasTables;
use super::alias::SampledEdge;
use super::geometry::Geometry;
use crate::engine::random::SplitMix64;

/// The number of independent games that run side by side, to hide the latency of a jump.
pub const LANES: usize = 4;

/// The number of updates in a batch. An update moves all the lanes of one state.
const BATCH_LEN: usize = 64;

pub struct Walkers<M: Geometry> {
    maps: Vec<M::Columns>,
    /// For each state.
    positions: Vec<[M::Point; LANES]>,
    rng: SplitMix64,
}

impl<M: Geometry> Walkers<M> {
    /// `anchors` holds the starting point for each state, which should be on the attractor.
    pub fn new(maps: &[M], anchors: &[M::Point], seed: u64) -> Self {
        Self {
            maps: maps.iter().map(M::columns).collect(),
            positions: anchors.iter().map(|&anchor| [anchor; LANES]).collect(),
            rng: SplitMix64::new(seed),
        }
    }

    /// Moves every walker `iterations` times. After each update, `visit` gets the iteration, the
    /// state, and that state's new points.
    #[inline]
    pub fn iterate(
        &mut self,
        tables: &AliasTables,
        iterations: usize,
        mut visit: impl FnMut(usize, usize, &[M::Point; LANES]),
    ) {
        let state_count = self.positions.len();
        let updates = iterations * state_count;
        let mut edges = [[SampledEdge::default(); LANES]; BATCH_LEN];
        let mut points = [[M::Point::default(); LANES]; BATCH_LEN];

        let mut iteration = 0;
        let mut state = 0;
        for batch_start in (0..updates).step_by(BATCH_LEN) {
            let len = (updates - batch_start).min(BATCH_LEN);
            self.draw_edges(tables, state, &mut edges[..len]);
            self.apply_edges(state, &edges[..len], &mut points);
            for lanes in &points[..len] {
                visit(iteration, state, lanes);
                state = next_state(state, state_count);
                if state == 0 {
                    iteration += 1;
                }
            }
        }
    }

    /// Moves walkers whose coordinates have overflowed back to their anchors. That can happen on a
    /// rare long excursion in a game that contracts only on average, and they would never recover.
    pub fn reset_non_finite(&mut self, anchors: &[M::Point]) {
        for (lanes, &anchor) in self.positions.iter_mut().zip(anchors) {
            for point in lanes {
                if !M::is_finite(*point) {
                    *point = anchor;
                }
            }
        }
    }

    /// Draws the edges for a batch of updates, of consecutive states from `state` on.
    #[inline(never)]
    fn draw_edges(
        &mut self,
        tables: &AliasTables,
        mut state: usize,
        edges: &mut [[SampledEdge; LANES]],
    ) {
        let tables = tables.view();
        let state_count = self.positions.len();
        // A local copy stays in a register.
        let mut rng = self.rng;
        for lanes in edges {
            for edge in lanes {
                *edge = tables.sample(state, &mut rng);
            }
            state = next_state(state, state_count);
        }
        self.rng = rng;
    }

    /// Makes a batch of updates, of consecutive states from `state` on, and records their points.
    #[inline(never)]
    fn apply_edges(
        &mut self,
        mut state: usize,
        edges: &[[SampledEdge; LANES]],
        points: &mut [[M::Point; LANES]],
    ) {
        let maps = self.maps.as_slice();
        let positions = self.positions.as_mut_slice();
        for (edges, points) in edges.iter().zip(points) {
            let mut moved = [M::Point::default(); LANES];
            for lane in 0..LANES {
                let SampledEdge { from, map } = edges[lane];
                moved[lane] =
                    M::apply_columns(&maps[usize::from(map)], &positions[usize::from(from)][lane]);
            }
            positions[state] = moved;
            *points = moved;
            state = next_state(state, positions.len());
        }
    }
}

/// `(state + 1) % state_count`, without the division.
fn next_state(state: usize, state_count: usize) -> usize {
    if state + 1 == state_count {
        0
    } else {
        state + 1
    }
}
