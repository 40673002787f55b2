//! Builds a [`MobiusSystem`], and finds where its figure lies.

use super::cover::Cover;
use super::extent::extent_of;
use super::landmarks::landmarks;
use super::population::{Population, anchors, warm_up_jumps};
use super::system::MobiusSystem;
use crate::engine::compile::alias::AliasTables;
use crate::engine::compile::chain::Chain;
use crate::engine::framing::Framing;
use crate::engine::local_frame::LocalFrame;
use crate::engine::random::SplitMix64;
use crate::math::{Circle, Mobius, Point, Rect};
use crate::model::mobius::{Arrangement, MobiusGame};

/// The number of played points that the view is fitted to, if the set cannot be traced.
const FITTED_POINTS: usize = 4096;

/// In local coordinates, for a figure that is at most two points, or is all at infinity.
const FALLBACK_EXTENT: Rect = Rect {
    min: Point::new(-1.0, -1.0),
    max: Point::new(1.0, 1.0),
};

impl MobiusSystem {
    /// `rotation` is a unit complex number.
    pub fn new(game: &MobiusGame, chain: &Chain<()>, rotation: Point) -> (Self, Framing) {
        let locality = game.generators.locality();
        let frame = LocalFrame {
            origin: locality.center.complex_mul(rotation),
            unit: LocalFrame::unit_for(locality.radius),
        };
        let to_local =
            Mobius::similarity(rotation * (1.0 / frame.unit), frame.to_local(Point::ZERO));

        let chain = chain.with_maps(game.generators.maps(&to_local));
        let tables = AliasTables::new(&chain.incoming);
        let warm_up_jumps = warm_up_jumps(&chain, &tables);
        let circles = game.generators.circles().iter();
        let circles: Vec<Circle> = circles.map(|&each| to_local.apply_circle(each)).collect();
        let mut system = Self {
            chain,
            tables,
            warm_up_jumps,
            covers: circles.iter().copied().map(Cover::of_disc).collect(),
            circles,
            arrangement: match game.arrangement {
                Arrangement::Coxeter { base_point } => Arrangement::Coxeter {
                    base_point: to_local.apply(base_point),
                },
                other => other,
            },
            anchors: Vec::new(),
        };

        let is_traceable = game.why_untraceable().is_none();
        let points = match is_traceable.then(|| anchors(&system.chain)).flatten() {
            Some(anchors) => system.prepare_tracing(anchors),
            None => system.played_points(),
        };
        let has_figure = system.chain.maps.len() > 2;
        let extent = extent_of(&points, &system.circles)
            .filter(|_| has_figure)
            .unwrap_or(FALLBACK_EXTENT);
        (system, Framing { frame, extent })
    }

    /// Sets the anchors and the covers, and returns points that outline the figure.
    fn prepare_tracing(&mut self, mut anchors: Vec<Point>) -> Vec<Point> {
        // Where circles cross, the chain allows jumps out of a disc. The limit set is symmetric
        // in each circle, so such an anchor can be reflected back.
        for (state, anchor) in anchors.iter_mut().enumerate() {
            let choice = self.last_choice(state as u16);
            if self.has_overlaps() && !self.circles[choice].contains(*anchor) {
                *anchor = self.chain.maps[choice].apply(*anchor);
            }
        }

        let parts = landmarks(self, &anchors);
        if self.circles.is_empty() {
            self.covers = Cover::of_parts(&parts);
        }
        self.anchors = anchors;
        parts.concat()
    }

    fn played_points(&self) -> Vec<Point> {
        let state_count = self.chain.state_count();
        let mut population = Population::new(state_count, FITTED_POINTS.div_ceil(state_count));
        let mut rng = SplitMix64::new(0);
        for _ in 0..self.warm_up_jumps {
            population.jump(&self.chain.maps, &self.tables, &mut rng);
        }
        let states = 0..state_count as u16;
        let points = states.flat_map(|state| population.points_of(state));
        points.copied().filter(|point| point.is_finite()).collect()
    }
}
