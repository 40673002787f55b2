//! A compiled game of affine jumps, in 2D or 3D: what the samplers and the tracers work from.

use super::alias::AliasTables;
use super::chain::Chain;
use super::geometry::Geometry;
use super::quotient::QuotientChain;
use super::walkers::Walkers;
use super::warm_up::{Divergence, WarmUp, warm_up};
use crate::math::{Affine, Rect};

/// A graph-directed iterated function system, in local coordinates.
///
/// Each state of the chain has its own part of the attractor: the points at which the game can be
/// while it is in that state.
#[derive(Clone)]
pub struct System<M: Geometry = Affine> {
    pub chain: Chain<M>,
    /// The smaller chain that the walkers run on. `tables` and `warm_up` are indexed by its states.
    pub quotient: QuotientChain<M>,
    pub tables: AliasTables,
    pub warm_up: WarmUp<M>,
    /// A bounding box of each state's points. `None` if no bound could be proved.
    pub bounds: Option<Vec<M::Bounds>>,
    /// A box around all the samples that a picture will ever have, except for rare outliers.
    pub extent: M::Bounds,
}

impl<M: Geometry> System<M> {
    /// Runs the warm-up. The caller must then set `bounds` and `extent`.
    pub(super) fn without_bounds(
        chain: Chain<M>,
        quotient: QuotientChain<M>,
    ) -> Result<Self, Divergence> {
        let tables = AliasTables::new(&quotient.chain.incoming);
        let warm_up = warm_up(&quotient.chain, &tables)?;
        Ok(Self {
            chain,
            quotient,
            tables,
            warm_up,
            bounds: None,
            extent: M::Bounds::default(),
        })
    }

    /// For each state of the full chain, one of its points on the attractor.
    pub fn anchors(&self) -> Vec<M::Point> {
        let anchor = |state: usize| {
            let (orbit, rotation) = self.quotient.orbit_and_rotation(state as u16);
            rotation.apply(self.warm_up.anchors[usize::from(orbit)])
        };
        (0..self.chain.state_count()).map(anchor).collect()
    }

    /// The bounding box of a state's points. In a system without bounds, it holds only most of
    /// them.
    pub fn bounds_of(&self, state: u16) -> M::Bounds {
        match &self.bounds {
            Some(bounds) => bounds[usize::from(state)],
            None => self.extent,
        }
    }

    /// The bounding rectangle, in x and y, of the image of [`Self::bounds_of`] under a map.
    #[inline]
    pub fn rect_of(&self, map: &M, state: u16) -> Rect {
        map.rect_of(self.bounds_of(state))
    }

    /// Walkers on the attractor whose positions are independent of those for any other seed.
    pub fn walkers(&self, seed: u64) -> Walkers<M> {
        /// A warm-up of up to this many iterations is repeated in full.
        const SHORT_WARM_UP: usize = 64;

        // The anchors are on the attractor already, so a part of the warm-up is enough.
        let full = self.warm_up.iterations;
        let iterations = (full / 3).max(full.min(SHORT_WARM_UP));
        self.walkers_after(iterations, seed)
    }

    /// Walkers that have started at the anchors, and have each made this many jumps.
    pub fn walkers_after(&self, iterations: usize, seed: u64) -> Walkers<M> {
        let mut walkers = Walkers::new(&self.quotient.chain.maps, &self.warm_up.anchors, seed);
        walkers.iterate(&self.tables, iterations, |_, _, _| {});
        walkers
    }

    /// Some thousands of samples of the quotient chain's states, from a fixed seed.
    pub(super) fn sample_points(&self) -> Vec<M::Point> {
        /// These are for each lane of the walkers, summed over the states.
        const KEPT_JUMPS: usize = 1 << 13;
        const MAX_JUMPS: usize = 1 << 22;
        /// Successive points are correlated, so those that are kept span this many warm-ups.
        const WARM_UPS_SPANNED: usize = 4;

        let states = self.quotient.orbit_count();
        let kept_iterations = KEPT_JUMPS.div_ceil(states);
        let span = (WARM_UPS_SPANNED * self.warm_up.iterations).min(MAX_JUMPS / states);
        let stride = span.div_ceil(kept_iterations).max(1);

        let mut points = self.warm_up.anchors.clone();
        let mut walkers = self.walkers(0);
        let iterations = kept_iterations * stride;
        walkers.iterate(&self.tables, iterations, |iteration, _, lanes| {
            if iteration % stride == 0 {
                points.extend(lanes.iter().filter(|&&point| M::is_finite(point)));
            }
        });
        points
    }
}
