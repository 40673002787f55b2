//! A game of affine jumps, with all that is known of it before a view is chosen.

use super::bounds::bounds;
use super::chain::Chain;
use super::geometry::Geometry;
use super::symmetry::QuotientChain;
use super::walkers::{AliasTables, Walkers};
use super::warm_up::{Divergence, WarmUp, settle};
use crate::math::{Affine, Point, Rect};

#[derive(Clone)]
pub struct System<M: Geometry = Affine> {
    pub chain: Chain<M>,
    /// The walkers, and so the tables and the anchors, are those of the folded chain.
    pub quotient: QuotientChain<M>,
    pub tables: AliasTables,
    pub warm_up: WarmUp<M>,
    /// A box around each state's points, if they are known to stay in one.
    pub bounds: Option<Vec<M::Bounds>>,
    /// A box around all the points that play will ever show, bar rare far ones.
    pub extent: M::Bounds,
}

impl<M: Geometry> System<M> {
    /// It has no bounds or extent yet.
    pub(super) fn settled(chain: Chain<M>, folded: QuotientChain<M>) -> Result<Self, Divergence> {
        let tables = AliasTables::new(&folded.chain.incoming);
        let settled = settle(&folded.chain, &tables)?;
        Ok(Self {
            chain,
            quotient: folded,
            tables,
            warm_up: settled,
            bounds: None,
            extent: M::Bounds::default(),
        })
    }

    /// A point of the figure that is in this state.
    pub fn anchor(&self, state: u16) -> M::Point {
        let (pool, rotation) = self.quotient.source(state);
        rotation.apply(self.warm_up.anchors[usize::from(pool)])
    }

    /// The box around a state's points. Without bounds, it holds only most of them.
    #[inline(always)]
    pub fn bounds_of(&self, state: u16) -> M::Bounds {
        self.bounds
            .as_ref()
            .map_or(self.extent, |bounds| bounds[usize::from(state)])
    }

    /// That box, through a map and from the front.
    pub fn rect_of(&self, map: &M, state: u16) -> Rect {
        map.rect_of(self.bounds_of(state))
    }

    /// Walkers that are on the figure, and owe nothing to any other seed's.
    pub fn walkers(&self, seed: u64) -> Walkers<M> {
        self.walkers_after(
            (self.warm_up.iterations / 3).max(self.warm_up.iterations.min(64)),
            seed,
        )
    }

    pub fn walkers_after(&self, ticks: usize, seed: u64) -> Walkers<M> {
        let mut walkers = Walkers::new(&self.quotient.chain.maps, &self.warm_up.anchors, seed);
        walkers.iterate(&self.tables, ticks, |_, _, _| {});
        walkers
    }

    /// Some thousands of its points, always the same.
    pub(super) fn sample(&self) -> Vec<M::Point> {
        let pools = self.quotient.pools();
        let kept_ticks = (1usize << 13).div_ceil(pools);
        let every = (4 * self.warm_up.iterations)
            .min((1 << 22) / pools)
            .div_ceil(kept_ticks)
            .max(1);
        let mut sample = self.warm_up.anchors.clone();
        self.walkers(0)
            .iterate(&self.tables, kept_ticks * every, |tick, _, points| {
                if tick % every == 0 {
                    sample.extend(points.iter().filter(|point| M::is_finite(**point)));
                }
            });
        sample
    }
}

impl System {
    pub fn new(chain: Chain, folded: QuotientChain) -> Result<Self, Divergence> {
        let mut system = Self::settled(chain, folded)?;
        let anchors: Vec<Point> = (0..system.chain.state_count())
            .map(|state| system.anchor(state as u16))
            .collect();
        system.bounds = bounds(&system.chain, &anchors);
        let is_slow = system.chain.max_operator_norm() > 0.8
            && system.warm_up.iterations * system.quotient.pools() < 1 << 20;
        system.extent = match &system.bounds {
            None => system.sampled_extent(1e-3).scaled(1.25),
            Some(bounds) => {
                let all = bounds
                    .iter()
                    .fold(Rect::EMPTY, |all, &rect| all.union(rect));
                // Slow jumps pile up in a bell curve, far inside the bounds. A sample reaches 4σ, and no play 9σ.
                if is_slow {
                    all.intersection(system.sampled_extent(0.0).scaled(2.3))
                } else {
                    all
                }
            }
        };
        Ok(system)
    }

    /// The extent, unless that is mostly for the sake of rare far points.
    pub fn usual_extent(&self) -> Rect {
        let usual = self.sampled_extent(1e-3);
        let is_whole_near = usual
            .padded(0.6 * usual.half_size().max_norm())
            .contains(self.extent);
        if is_whole_near {
            self.extent
        } else {
            usual.scaled(1.25).intersection(self.extent)
        }
    }

    /// The box around a sample of points, less this share of them on each side.
    fn sampled_extent(&self, left_out: f64) -> Rect {
        let sample = self.sample();
        let skipped = (sample.len() as f64 * left_out) as usize;
        let reach = |x: f64, y: f64| {
            let ways = self
                .quotient
                .rotations
                .iter()
                .map(|rotation| rotation.apply_linear(Point::new(x, y)));
            ways.map(|way| nth_largest(sample.iter().map(|point| point.dot(way)), skipped))
                .fold(f64::MIN, f64::max)
        };
        Rect {
            min: Point::new(-reach(-1.0, 0.0), -reach(0.0, -1.0)),
            max: Point::new(reach(1.0, 0.0), reach(0.0, 1.0)),
        }
    }
}

/// Counting from 0, for a small `n`.
pub(super) fn nth_largest(values: impl Iterator<Item = f64>, n: usize) -> f64 {
    let mut largest = vec![f64::MIN; n + 1];
    for value in values {
        if value > largest[n] {
            let place = largest.partition_point(|&other| other >= value);
            largest.insert(place, value);
            largest.pop();
        }
    }
    largest[n]
}
