//! The walker of step mode. It starts at a given point, has no warm-up, and follows the user's
//! picks.

use std::borrow::Cow;
use std::sync::Arc;

use super::dynamics::Maps;
use super::forward_game::{ForwardGame, ScalarMachine, Walker};
use crate::engine::compile::system::System;
use crate::engine::compile::transitions::{Transition, normalize};
use crate::engine::random::{Prng, STEP_MODE_STREAM, hash, seeded_rng};
use crate::math::{Affine3, AffineMap, Cuboid, Point, Point3};
use crate::model::Pick;

/// A map counts as a contraction if its operator norm is below this.
const MAX_CONTRACTION: f64 = 1.0 - 1e-9;

/// The number of points of the attractor that are searched for the one nearest to the walker.
const NEAREST_POINT_SAMPLES: usize = 20_000;

/// The position of a walker in a 3D game, with the system whose maps move it.
#[derive(Clone)]
struct Position3d {
    system: Arc<System<Affine3>>,
    point: Point3,
}

impl Position3d {
    fn jump(&mut self, choice: usize) {
        self.point = self.system.chain.maps[choice].apply(self.point);
    }
}

/// How far a walker can be from the attractor.
pub struct DistanceBound {
    /// An upper bound on the distance, in local coordinates.
    pub distance: f64,
    /// Each jump multiplies the bound by this factor.
    pub contraction: f64,
}

/// Points are in local coordinates.
#[derive(Clone)]
pub struct StepWalker {
    game: Arc<ForwardGame>,
    machine: ScalarMachine,
    /// Sorted by the number of the jump.
    picks: Vec<Pick>,
    /// Its `state` is not used, since `possible_states` takes its place. In 3D, neither is its
    /// `point`.
    walker: Walker,
    position_3d: Option<Position3d>,
    /// The states that are consistent with the jumps so far. A rule must not forbid anything on
    /// account of jumps before the start, so at first every state is possible.
    possible_states: Vec<usize>,
    rng: Prng,
    /// The number of jumps so far, including any that were blocked.
    pub jumps: u64,
    /// Whether a formula lost the walker in the latest jump, so that it started afresh.
    pub has_restarted: bool,
    /// Once every jump is blocked, none is tried again.
    is_trapped: bool,
}

impl StepWalker {
    /// `system_3d` is the game's system, if it is 3D.
    pub fn new(
        game: Arc<ForwardGame>,
        system_3d: Option<Arc<System<Affine3>>>,
        start: Point3,
        picks: Vec<Pick>,
        seed: u64,
    ) -> Self {
        let possible_states = game
            .initial_states
            .iter()
            .map(|initial| initial.state)
            .collect();
        Self {
            machine: game.scalar_machine(),
            game,
            picks,
            walker: Walker::at(start.xy()),
            position_3d: system_3d.map(|system| Position3d {
                system,
                point: start,
            }),
            possible_states,
            rng: seeded_rng(hash(seed, STEP_MODE_STREAM)),
            jumps: 0,
            has_restarted: false,
            is_trapped: false,
        }
    }

    pub fn point(&self) -> Point3 {
        point_of(&self.walker, self.position_3d.as_ref())
    }

    pub fn hue(&self) -> Point {
        self.walker.hue
    }

    /// The target that the user picked for the latest jump, whether or not it was allowed.
    pub fn picked_target(&self) -> Option<usize> {
        let index = self
            .picks
            .binary_search_by_key(&self.jumps, |pick| pick.jump)
            .ok()?;
        Some(self.picks[index].target)
    }

    /// Makes the next jump and returns its target, which is random unless the user picked one
    /// that is reachable. If obstacles block every jump, the walker stays where it is and this
    /// returns `None`.
    pub fn jump(&mut self) -> Option<usize> {
        self.jumps += 1;
        if self.is_trapped {
            return None;
        }
        let game = &*self.game;

        let mut allowed = allowed_transitions(game, &self.possible_states);
        if let Some(target) = self.picked_target()
            && self.is_reachable(target, &allowed)
        {
            let allowed = allowed.to_mut();
            allowed.retain(|transition| game.target_of(transition.choice as usize) == target);
            normalize(allowed);
        }
        let choice = game.jump_among(&allowed, &self.machine, &mut self.walker, &mut self.rng);
        self.is_trapped = choice.is_none();
        let choice = choice?;

        if let Some(position) = &mut self.position_3d {
            position.jump(choice);
        }
        self.possible_states = states_after(game, &self.possible_states, choice);
        let target = game.target_of(choice);

        self.has_restarted = self.walker.is_lost();
        if self.has_restarted {
            self.restart();
        }
        Some(target)
    }

    /// Moves the walker to the end of a new warm-up, or if none lasts, to a random start.
    fn restart(&mut self) {
        let game = &self.game;
        let warmed_up = game.warmed_up_walker(&self.machine, 0.0, &mut self.rng);
        self.walker = warmed_up.unwrap_or_else(|| game.random_walker(0.0, &mut self.rng));
        self.possible_states = vec![self.walker.state];
    }

    /// The targets that the rule allows next.
    pub fn allowed_targets(&self) -> Vec<usize> {
        let allowed = allowed_transitions(&self.game, &self.possible_states);
        let mut targets: Vec<usize> = allowed
            .iter()
            .map(|transition| self.game.target_of(transition.choice as usize))
            .collect();
        targets.dedup();
        targets
    }

    /// The allowed targets to which no obstacle blocks the jump.
    pub fn unblocked_targets(&self) -> Vec<usize> {
        let allowed = allowed_transitions(&self.game, &self.possible_states);
        let mut targets = self.allowed_targets();
        targets.retain(|&target| self.is_reachable(target, &allowed));
        targets
    }

    /// Whether one of the `allowed` transitions goes toward `target` and is not blocked by an
    /// obstacle.
    fn is_reachable(&self, target: usize, allowed: &[Transition]) -> bool {
        let game = &self.game;
        let mut to_target = allowed.to_vec();
        to_target.retain(|transition| game.target_of(transition.choice as usize) == target);
        normalize(&mut to_target);

        // A copy of the walker tries it, with random numbers of its own.
        let mut walker = self.walker;
        let choice = game.jump_among(&to_target, &self.machine, &mut walker, &mut seeded_rng(0));
        choice.is_some()
    }

    /// `None` unless all maps are affine contractions and there are no obstacles.
    ///
    /// A point of the attractor that makes the same jumps stays on the attractor, and each jump
    /// brings the two closer.
    pub fn distance_bound(&self) -> Option<DistanceBound> {
        let contraction = self.max_operator_norm()?;
        if contraction >= MAX_CONTRACTION || self.game.has_obstacles() {
            return None;
        }

        let distance = match self.possible_states[..] {
            [] => return None,
            [state] => self.distance_to_nearest_sample(state),
            // The state is not yet known, so any point of the attractor may be the one that can
            // make the same jumps.
            _ => self.distance_to_farthest_corner(),
        };
        Some(DistanceBound {
            distance,
            contraction,
        })
    }

    /// The largest operator norm of any map that the rule uses. `None` if the maps are not affine.
    fn max_operator_norm(&self) -> Option<f64> {
        let (Maps::Affine(maps) | Maps::Sweep([maps, _])) = &self.game.maps else {
            return None;
        };
        let norm_of = |transition: &Transition| {
            let choice = transition.choice as usize;
            match &self.position_3d {
                Some(position) => position.system.chain.maps[choice].operator_norm(),
                None => maps[choice].operator_norm(),
            }
        };
        let transitions = self.game.transitions.iter().flatten();
        Some(transitions.map(norm_of).fold(0.0, f64::max))
    }

    /// The distance to the farthest corner of the figure's bounding box.
    fn distance_to_farthest_corner(&self) -> f64 {
        let extent = self.game.extent;
        let bounds = match &self.position_3d {
            Some(position) => position.system.extent,
            None => Cuboid::bounding(&[extent.min.into(), extent.max.into()]),
        };
        ((self.point() - bounds.center).abs() + bounds.half_size).length()
    }

    /// The distance to the nearest of many points of the attractor. A copy of the walker, in
    /// `state`, generates them.
    fn distance_to_nearest_sample(&self, state: usize) -> f64 {
        let game = &self.game;
        let mut walker = Walker {
            state,
            ..self.walker
        };
        let mut position_3d = self.position_3d.clone();
        let mut rng = seeded_rng(0);

        let mut min_distance = f64::INFINITY;
        for jump in 0..game.warm_up_jumps + NEAREST_POINT_SAMPLES {
            let choice = game.jump(&self.machine, &mut walker, &mut rng).unwrap_or(0);
            if let Some(position) = &mut position_3d {
                position.jump(choice);
            }
            if jump >= game.warm_up_jumps {
                let sample = point_of(&walker, position_3d.as_ref());
                min_distance = min_distance.min((sample - self.point()).length());
            }
        }
        min_distance
    }
}

fn point_of(walker: &Walker, position_3d: Option<&Position3d>) -> Point3 {
    match position_3d {
        Some(position) => position.point,
        None => walker.point.into(),
    }
}

/// The transitions that the rule allows from any of `states`, in order of their choices. Their
/// probabilities sum to 1.
fn allowed_transitions<'a>(game: &'a ForwardGame, states: &[usize]) -> Cow<'a, [Transition]> {
    if let [state] = *states {
        return Cow::Borrowed(&game.transitions[state]);
    }

    // The states may disagree about the probability of a choice, so its plain weight is used.
    let mut by_choice = vec![None; game.choice_weights.len()];
    for &transition in states.iter().flat_map(|&state| &game.transitions[state]) {
        let choice = transition.choice as usize;
        by_choice[choice] = Some(Transition {
            probability: game.choice_weights[choice],
            ..transition
        });
    }
    let mut allowed: Vec<Transition> = by_choice.into_iter().flatten().collect();
    normalize(&mut allowed);
    Cow::Owned(allowed)
}

/// The states that `choice` leads to from any of `states`.
fn states_after(game: &ForwardGame, states: &[usize], choice: usize) -> Vec<usize> {
    let mut next_states: Vec<usize> = states
        .iter()
        .flat_map(|&state| &game.transitions[state])
        .filter(|transition| transition.choice as usize == choice)
        .map(|transition| transition.to as usize)
        .collect();
    next_states.sort_unstable();
    next_states.dedup();
    next_states
}
