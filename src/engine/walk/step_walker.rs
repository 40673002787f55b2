//! Step mode: one walker from a given start, with every jump drawn, warm-up and all.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::forward_game::{ForwardGame, Walker};
use crate::engine::compile::histories::{Transition, normalize};
use crate::engine::compile::system::System;
use crate::engine::random::{Prng, hash, seeded_rng};
use crate::engine::sampler::Sampler;
use crate::engine::sink::PointSink;
use crate::engine::tint::Tint;
use crate::math::AffineMap;
use crate::math::Point;
use crate::math::{Affine3, Point3};
use crate::model::Pick;

/// After this many jumps no single one can be told apart, and the kernel takes over.
pub const MAX_STEP_JUMPS: u64 = 1 << 17;

#[derive(Clone)]
pub struct StepWalker {
    rulebook: Arc<ForwardGame>,
    picks: Vec<Pick>,
    walker: Walker,
    /// For a game in space, its system, and where the point is. The walker then only makes the choices.
    space: Option<(Arc<System<Affine3>>, Point3)>,
    /// The states that agree with the jumps so far. There is no past before the start, so at first all do.
    states: Vec<u64>,
    random: Prng,
    pub jumps: u64,
}

impl StepWalker {
    /// `start` is in the basis's coordinates.
    pub fn new(rulebook: Arc<ForwardGame>, start: Point, picks: Vec<Pick>, seed: u64) -> Self {
        let states = rulebook
            .starts
            .iter()
            .map(|start| start.to.into())
            .collect();
        let walker = Walker {
            state: 0,
            point: start,
            hue: Point::ZERO,
        };
        Self {
            rulebook,
            picks,
            walker,
            space: None,
            states,
            random: seeded_rng(hash(seed, 2)),
            jumps: 0,
        }
    }

    pub fn in_space(self, system: Arc<System<Affine3>>, start: Point3) -> Self {
        Self {
            space: Some((system, start)),
            ..self
        }
    }

    pub fn point(&self) -> Point3 {
        self.space
            .as_ref()
            .map_or(self.walker.point.into(), |(_, point)| *point)
    }

    /// Returns the target. A pick that is not open is left to the dice. If obstacles block every jump, the point stays.
    pub fn jump(&mut self) -> Option<usize> {
        self.jumps += 1;
        let rulebook = self.rulebook.clone();
        let mut allowed = self.allowed(&rulebook);
        if let Some(picked) = self
            .picked()
            .filter(|&picked| self.is_open(picked, &allowed))
        {
            allowed
                .to_mut()
                .retain(|transition| rulebook.target_of(transition) == picked);
            normalize(allowed.to_mut());
        }
        let choice =
            rulebook.jump_among(&allowed, &rulebook.maps, &mut self.walker, &mut self.random)?;
        if let Some((system, point)) = &mut self.space {
            *point = system.chain.maps[choice].apply(*point);
        }
        let onward = self
            .states
            .iter()
            .flat_map(|&state| &rulebook.transitions[state as usize]);
        self.states = onward
            .filter(|transition| transition.choice as usize == choice)
            .map(|transition| transition.to.into())
            .collect();
        self.states.sort_unstable();
        self.states.dedup();
        Some(choice / rulebook.moves)
    }

    /// The reader's target for the latest jump.
    pub fn picked(&self) -> Option<usize> {
        self.picks
            .binary_search_by_key(&self.jumps, |pick| pick.jump)
            .ok()
            .map(|at| self.picks[at].target)
    }

    /// The jumps that the rule allows after those that were seen.
    fn allowed<'a>(&self, rulebook: &'a ForwardGame) -> Cow<'a, [Transition]> {
        if let [state] = self.states[..] {
            return Cow::Borrowed(&rulebook.transitions[state as usize]);
        }
        let mut by_choice = vec![None; rulebook.weights.len()];
        for &transition in self
            .states
            .iter()
            .flat_map(|&state| &rulebook.transitions[state as usize])
        {
            let choice = transition.choice as usize;
            by_choice[choice] = Some(Transition {
                probability: rulebook.weights[choice],
                ..transition
            });
        }
        let mut allowed: Vec<Transition> = by_choice.into_iter().flatten().collect();
        normalize(&mut allowed);
        Cow::Owned(allowed)
    }

    fn is_open(&self, target: usize, allowed: &[Transition]) -> bool {
        let Self {
            rulebook, walker, ..
        } = self;
        let mut its_own = allowed
            .iter()
            .filter(|transition| rulebook.target_of(transition) == target);
        its_own.any(|transition| {
            rulebook
                .landing(&rulebook.maps, walker.point, transition)
                .is_some()
        })
    }

    /// The targets that the rule allows next, and whether each is open, which an obstacle may prevent.
    pub fn next_targets(&self) -> Vec<(usize, bool)> {
        let allowed = self.allowed(&self.rulebook);
        let mut targets: Vec<usize> = allowed
            .iter()
            .map(|transition| self.rulebook.target_of(transition))
            .collect();
        targets.dedup();
        targets
            .into_iter()
            .map(|target| (target, self.is_open(target, &allowed)))
            .collect()
    }

    /// How far the point is from the figure at most, and what each jump multiplies that by at most.
    ///
    /// A point of the figure that makes the same jumps stays on the figure, and each jump brings the two closer.
    pub fn distance_bound(&self) -> Option<(f64, f64)> {
        use crate::math::Cuboid;

        let super::forward_game::Maps::Affine(maps) = &self.rulebook.maps else {
            return None;
        };
        let Self {
            rulebook,
            walker,
            states,
            space,
            ..
        } = self;
        let stretch = |choice: usize| {
            space.as_ref().map_or_else(
                || maps[choice].operator_norm(),
                |(system, _)| system.chain.maps[choice].operator_norm(),
            )
        };
        let used = rulebook
            .transitions
            .iter()
            .flatten()
            .map(|transition| stretch(transition.choice as usize));
        let shrink = Some(used.fold(0.0, f64::max))
            .filter(|&shrink| shrink < 1.0 - 1e-9 && rulebook.barriers.is_empty())?;
        // With a rule, that point must be in a state that fits the jumps to come, and might be anywhere.
        if states.len() > 1 {
            let Cuboid {
                center,
                half_size: half,
            } = match space {
                Some((system, _)) => system.extent,
                None => Cuboid::bounding(&[rulebook.region.min.into(), rulebook.region.max.into()]),
            };
            return Some((((self.point() - center).abs() + half).length(), shrink));
        }
        let (mut scout, mut place, mut random) = (
            Walker {
                state: *states.first()? as usize,
                ..*walker
            },
            self.point(),
            seeded_rng(0),
        );
        let jump = |_| {
            let choice = rulebook
                .jump(&rulebook.maps, &mut scout, &mut random)
                .unwrap_or(0);
            place = space.as_ref().map_or(scout.point.into(), |(system, _)| {
                system.chain.maps[choice].apply(place)
            });
            (place - self.point()).length()
        };
        let distances = (0..rulebook.warm_up + 20_000)
            .map(jump)
            .skip(rulebook.warm_up);
        Some((distances.fold(f64::INFINITY, f64::min), shrink))
    }
}

/// A trail, and after it the usual play.
pub struct StepSampler {
    pub trail: StepWalker,
    pub to_pixels: Affine3,
    pub rest: Box<dyn Sampler>,
}

impl Sampler for StepSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        let (mut points, mut hues) = (Vec::new(), Vec::new());
        while self.trail.jumps < goal.min(MAX_STEP_JUMPS) {
            self.trail.jump();
            points.push(self.trail.point());
            hues.push(self.trail.walker.hue);
        }
        sink.add_points_3d(&points, &self.to_pixels, &|at| Tint::new(hues[at]));
        self.rest.advance(goal.saturating_sub(MAX_STEP_JUMPS), sink)
    }

    fn cost(&self) -> u64 {
        self.rest.cost()
    }

    fn bands(&self, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        self.rest.bands(rows, workers)
    }
}
