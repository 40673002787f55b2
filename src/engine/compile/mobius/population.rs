//! Walkers for every state of a chain of Möbius maps, which all jump at once.

use crate::engine::compile::alias::AliasTables;
use crate::engine::compile::chain::Chain;
use crate::engine::random::SplitMix64;
use crate::math::{Mobius, Point};

/// Two points that no simple map has as its pole, or fixes.
const STARTS: [Point; 2] = [Point::new(0.3719, 0.2243), Point::new(-0.5407, 0.7573)];

/// The size of the trial that measures the warm-up.
const TRIAL_WALKERS: usize = 64;
const MAX_TRIAL_JUMPS: usize = 1 << 22;
const MIN_JUMP_LIMIT: usize = 64;
const MAX_JUMP_LIMIT: usize = 1024;

/// Points that are this near on the Riemann sphere have forgotten their starts.
const SETTLED_DISTANCE: f64 = 1e-9;

pub struct Population {
    /// The same number for each state, state by state.
    points: Vec<Point>,
    previous: Vec<Point>,
    walkers_per_state: usize,
}

impl Population {
    pub fn new(state_count: usize, walkers_per_state: usize) -> Self {
        let points = vec![STARTS[0]; state_count * walkers_per_state];
        Self {
            previous: points.clone(),
            points,
            walkers_per_state,
        }
    }

    pub fn walker_count(&self) -> usize {
        self.points.len()
    }

    pub fn restart(&mut self) {
        self.points.fill(STARTS[0]);
    }

    pub fn points_of(&self, state: u16) -> &[Point] {
        &self.points[usize::from(state) * self.walkers_per_state..][..self.walkers_per_state]
    }

    /// Each walker draws the jump that leads to its state, and makes it from a walker of the state
    /// before. `tables` are those of the chain's incoming edges.
    pub fn jump(&mut self, maps: &[Mobius], tables: &AliasTables, rng: &mut SplitMix64) {
        std::mem::swap(&mut self.points, &mut self.previous);
        let tables = tables.view();
        for (state, points) in self.points.chunks_mut(self.walkers_per_state).enumerate() {
            for (index, point) in points.iter_mut().enumerate() {
                let edge = tables.sample(state, rng);
                let source = usize::from(edge.from) * self.walkers_per_state + index;
                *point = maps[usize::from(edge.map)].apply(self.previous[source]);
            }
        }
    }
}

/// The number of jumps after which walkers have forgotten their start, up to a limit.
pub fn warm_up_jumps(chain: &Chain<Mobius>, tables: &AliasTables) -> usize {
    let (jumps, _) = settle(chain, tables);
    jumps
}

/// A point of the figure for each state. `None` if walkers never forget their start.
pub fn anchors(chain: &Chain<Mobius>) -> Option<Vec<Point>> {
    // The figure is the same with even odds, and then no walker lingers in a cusp.
    let mut incoming = chain.incoming.clone();
    for edges in &mut incoming {
        let probability = 1.0 / edges.len() as f64;
        edges
            .iter_mut()
            .for_each(|edge| edge.probability = probability);
    }
    let (_, walkers) = settle(chain, &AliasTables::new(&incoming));
    let Population {
        points,
        walkers_per_state,
        ..
    } = walkers?;
    Some(points.into_iter().step_by(walkers_per_state).collect())
}

/// Makes the same jumps from two starts, until the points agree. Returns the number of jumps, and
/// the walkers if they came to agree.
fn settle(chain: &Chain<Mobius>, tables: &AliasTables) -> (usize, Option<Population>) {
    let state_count = chain.state_count();
    let mut walkers = Population::new(state_count, TRIAL_WALKERS.div_ceil(state_count));
    let mut twins = Population::new(state_count, walkers.walkers_per_state);
    twins.points.fill(STARTS[1]);

    let max_jumps =
        (MAX_TRIAL_JUMPS / walkers.walker_count()).clamp(MIN_JUMP_LIMIT, MAX_JUMP_LIMIT);
    let mut rng = SplitMix64::new(0);
    for jumps in 1..=max_jumps {
        twins.jump(&chain.maps, tables, &mut rng.clone());
        walkers.jump(&chain.maps, tables, &mut rng);

        let mut pairs = walkers.points.iter().zip(&twins.points);
        if pairs.all(|(&a, &b)| chordal_distance(a, b) < SETTLED_DISTANCE) {
            return (jumps, Some(walkers));
        }
    }
    (max_jumps, None)
}

/// The distance on a Riemann sphere of diameter 1.
pub fn chordal_distance(a: Point, b: Point) -> f64 {
    let scale = (1.0 + a.squared_length()) * (1.0 + b.squared_length());
    ((a - b).squared_length() / scale).sqrt()
}
