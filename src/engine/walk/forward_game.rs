//! A game that is run literally: forward in time, one jump after another.
//!
//! Stamping needs probabilities that do not depend on where the point is, and it generates points
//! in no particular order. So obstacles, Julia sets, formulas and step mode use this instead.
//!
//! The methods here move a single walker, in `f64`. `block` moves many, by the same program.

use rand::RngExt;
use wide::f64x4;

use super::dynamics::{Dynamics, InitialState, Maps};
use super::formula::GameFormulas;
use super::jump_program::{Hues, JumpProgram};
use super::machine::{LANE_COUNT, Machine};
use super::obstacles::LocalObstacles;
use crate::engine::compile::transitions::{Transition, Transitions};
use crate::engine::compile::{CompileOptions, Compiled};
use crate::engine::random::{Prng, seeded_rng};
use crate::engine::tint::hue_after_jump;
use crate::math::{Point, Rect};
use crate::model::look::ColorMode;
use crate::model::{Error, FigureSpec};

/// After this many rejected draws, it is quicker to test every jump and draw among those that are
/// not blocked.
const MAX_REJECTIONS: usize = 6;

/// Where jumps are blocked at random they cannot all be tested, so a walker is taken to be trapped
/// after this many tries.
pub const MAX_RANDOM_TRIES: usize = 4096;

/// A warm-up lasts until distances have shrunk by about e to this power.
pub const WARM_UP_E_FOLDINGS: f64 = 25.0;

/// The number of random starts that must all be trapped before the game itself is taken to be.
const MAX_START_ATTEMPTS: usize = 50;

/// The size of the trial that checks a game with obstacles.
const TRIAL_WALKERS: usize = 64;
const JUMPS_PER_TRIAL_WALKER: usize = 512;

#[derive(Clone, Copy)]
pub struct Walker {
    /// An index into [`ForwardGame::transitions`].
    pub state: usize,
    pub point: Point,
    pub hue: Point,
    /// Its place in the sweep, from 0 to 1. Without a sweep, it is ignored.
    pub phase: f64,
    /// See [`JumpProgram::last_target`]. `None` before the first jump.
    pub last_target: Option<[f64; 3]>,
}

impl Walker {
    /// A walker with no history.
    pub fn at(point: Point) -> Self {
        Self {
            state: 0,
            point,
            hue: Point::ZERO,
            phase: 0.0,
            last_target: None,
        }
    }

    /// Whether a jump has sent it out of the finite numbers.
    pub fn is_lost(&self) -> bool {
        self.point.x == f64::INFINITY
    }
}

/// Runs a game's program for a single walker. It keeps nothing from one jump to the next.
pub type ScalarMachine = Machine<f64x4, 1>;

/// All that is needed to move a [`Walker`]. Points are in local coordinates.
pub struct ForwardGame {
    pub transitions: Transitions,
    pub initial_states: Vec<InitialState>,
    /// The relative probability of each choice, before the rule is applied.
    pub choice_weights: Vec<f64>,
    /// Each target has this many consecutive choices.
    choices_per_target: usize,

    /// In a 3D game these are identities, and the caller applies the 3D map of each choice.
    pub maps: Maps,
    pub program: JumpProgram,
    hues: Hues,
    /// For each choice, what a walker may take its last target to be before it has one. Empty if no
    /// formula asks.
    assumed_last_targets: Vec<[f64; 3]>,

    /// The number of jumps after which a walker's start no longer matters.
    pub warm_up_jumps: usize,
    /// Where walkers start.
    pub start_box: Rect,
    /// The figure's bounding box.
    pub extent: Rect,
    /// These two are measured only if walkers may be lost. In a chaotic game, nearby points drift
    /// apart.
    pub tries_per_point: u64,
    pub is_chaotic: bool,
}

impl ForwardGame {
    /// `compiled` and `extent` are the result of compiling the game with `transitions` and `options`.
    pub fn new(
        spec: FigureSpec,
        transitions: Transitions,
        options: CompileOptions,
        compiled: &Compiled,
        extent: Rect,
        obstacles: &LocalObstacles,
        formulas: Option<&GameFormulas>,
    ) -> Result<Self, Error> {
        let dynamics = Dynamics::new(compiled, options);
        let hues = Hues {
            by_choice: dynamics.choice_hues,
            retention: options.wheel.hue_retention(),
        };
        let shown_hues = (spec.color_mode == ColorMode::Vertex).then_some(&hues);
        let program = JumpProgram::new(&dynamics.maps, formulas, obstacles, shown_hues)?;
        let assumed_last_targets = match formulas {
            Some(formulas) if program.last_target.is_some() => formulas.target_of_each_choice(),
            _ => Vec::new(),
        };
        Ok(Self {
            transitions,
            initial_states: dynamics.initial_states,
            choice_weights: spec.game.choice_weights(),
            choices_per_target: spec.game.moves_per_target(),
            program,
            maps: dynamics.maps,
            hues,
            assumed_last_targets,
            warm_up_jumps: dynamics.warm_up_jumps,
            start_box: extent,
            extent,
            tries_per_point: 1,
            is_chaotic: false,
        })
    }

    pub fn target_of(&self, choice: usize) -> usize {
        choice / self.choices_per_target
    }

    pub fn has_obstacles(&self) -> bool {
        self.program.has_obstacles
    }

    /// Whether every jump is an affine map, whose odds do not depend on where the point is.
    pub fn is_affine(&self) -> bool {
        !self.has_obstacles() && matches!(self.maps, Maps::Affine(_) | Maps::Sweep(_))
    }

    pub fn scalar_machine(&self) -> ScalarMachine {
        // The window then selects a choice.
        let choices = 0..self.choice_weights.len() as u32;
        let in_order: Vec<_> = choices.map(|choice| [choice; LANE_COUNT]).collect();
        Machine::new(self.program.instructions.clone(), &in_order)
    }

    /// Draws the random numbers of the next try, if a formula uses any.
    pub fn draw_uniforms(&self, machine: &ScalarMachine, rng: &mut Prng) {
        for &register in &self.program.uniforms {
            machine.fill(register, rng.random());
        }
    }

    /// The walker after a jump, or `None` if an obstacle blocks that.
    ///
    /// Nothing may be forbidden on account of jumps before the start. So a first jump counts as
    /// following one to its own target, or else to any other that allows it.
    pub fn try_jump(
        &self,
        machine: &ScalarMachine,
        walker: &Walker,
        transition: &Transition,
    ) -> Option<Walker> {
        if walker.last_target.is_some() || self.assumed_last_targets.is_empty() {
            return self.run_program(machine, walker, transition);
        }
        let own_target = &self.assumed_last_targets[transition.choice as usize];
        let mut candidates = std::iter::once(own_target).chain(&self.assumed_last_targets);
        candidates.find_map(|&target| {
            let last_target = Some(target);
            self.run_program(
                machine,
                &Walker {
                    last_target,
                    ..*walker
                },
                transition,
            )
        })
    }

    fn run_program(
        &self,
        machine: &ScalarMachine,
        walker: &Walker,
        transition: &Transition,
    ) -> Option<Walker> {
        let program = &self.program;
        let choice = transition.choice as usize;
        let [x, y] = program.position.before;
        machine.fill(x, walker.point.x);
        machine.fill(y, walker.point.y);
        machine.fill(program.phase, walker.phase);
        if let Some((carried, numbers)) = program.last_target.zip(walker.last_target) {
            for (register, number) in carried.before.into_iter().zip(numbers) {
                machine.fill(register, number);
            }
        }
        machine.set_window(choice);
        machine.run();

        if machine.is_set(program.is_blocked, 0) {
            return None;
        }
        Some(Walker {
            state: transition.to as usize,
            point: machine.point(program.position.after, 0),
            hue: hue_after_jump(walker.hue, self.hues.by_choice[choice], self.hues.retention),
            phase: walker.phase,
            last_target: program
                .last_target
                .map(|carried| machine.numbers(carried.after, 0)),
        })
    }

    /// Makes one random jump and returns its choice. If obstacles block every jump, it returns
    /// `None`.
    pub fn jump(
        &self,
        machine: &ScalarMachine,
        walker: &mut Walker,
        rng: &mut Prng,
    ) -> Option<usize> {
        self.jump_among(&self.transitions[walker.state], machine, walker, rng)
    }

    /// Like [`Self::jump`], but by one of the given transitions. Their probabilities must sum to 1.
    pub fn jump_among(
        &self,
        transitions: &[Transition],
        machine: &ScalarMachine,
        walker: &mut Walker,
        rng: &mut Prng,
    ) -> Option<usize> {
        let source = *walker;
        let after = |transition: &Transition| self.try_jump(machine, &source, transition);
        let probability_of = |transition: &Transition| transition.probability;

        let blocks_at_random = self.program.blocks_at_random();
        let max_tries = if blocks_at_random {
            MAX_RANDOM_TRIES
        } else {
            MAX_REJECTIONS
        };
        for _ in 0..max_tries {
            let transition = draw_weighted(transitions, probability_of, 1.0, rng)?;
            self.draw_uniforms(machine, rng);
            if let Some(moved) = after(transition) {
                *walker = moved;
                return Some(transition.choice as usize);
            }
        }
        if blocks_at_random {
            return None;
        }

        let unblocked = transitions
            .iter()
            .filter(|transition| after(transition).is_some());
        let total = unblocked.clone().map(probability_of).sum();
        let transition = draw_weighted(unblocked, probability_of, total, rng)?;
        *walker = after(transition)?;
        Some(transition.choice as usize)
    }

    /// A walker at a uniformly random point of the start box, with a random history.
    pub fn random_walker(&self, phase: f64, rng: &mut Prng) -> Walker {
        let half_size = self.start_box.half_size();
        let x = (2.0 * rng.random::<f64>() - 1.0) * half_size.x;
        let y = (2.0 * rng.random::<f64>() - 1.0) * half_size.y;
        let initial = draw_weighted(&self.initial_states, |state| state.probability, 1.0, rng);
        let target_count = self.assumed_last_targets.len() as u32;
        let last_target = (target_count > 0)
            .then(|| self.assumed_last_targets[rng.random_range(0..target_count) as usize]);
        Walker {
            state: initial.map_or(0, |initial| initial.state),
            phase,
            last_target,
            ..Walker::at(self.start_box.center() + Point::new(x, y))
        }
    }

    /// A random walker after its warm-up. Some starts may be trapped or lost, so it tries many.
    pub fn warmed_up_walker(
        &self,
        machine: &ScalarMachine,
        phase: f64,
        rng: &mut Prng,
    ) -> Option<Walker> {
        (0..MAX_START_ATTEMPTS).find_map(|_| {
            let mut walker = self.random_walker(phase, rng);
            for _ in 0..self.warm_up_jumps {
                self.jump(machine, &mut walker, rng)?;
            }
            (!walker.is_lost()).then_some(walker)
        })
    }

    /// Runs a short trial over the whole sweep, if there is one. Returns the bounding box of its
    /// points, or `None` if the obstacles trapped a walker.
    pub fn trial_extent(&self) -> Option<Rect> {
        let machine = self.scalar_machine();
        let mut rng = seeded_rng(0);
        let mut extent = Rect::EMPTY;
        for index in 0..TRIAL_WALKERS {
            let phase = index as f64 / (TRIAL_WALKERS - 1) as f64;
            let mut walker = self.warmed_up_walker(&machine, phase, &mut rng)?;
            for _ in 0..JUMPS_PER_TRIAL_WALKER {
                extent = extent.union(Rect {
                    min: walker.point,
                    max: walker.point,
                });
                self.jump(&machine, &mut walker, &mut rng)?;
            }
        }
        Some(extent)
    }
}

/// Draws one of `items`, whose weights sum to `total`, by a linear search. `None` if there are no
/// items.
fn draw_weighted<'a, T>(
    items: impl IntoIterator<Item = &'a T>,
    weight_of: impl Fn(&T) -> f64,
    total: f64,
    rng: &mut Prng,
) -> Option<&'a T> {
    let mut remaining = rng.random::<f64>() * total;
    // If rounding leaves some over, the last item is drawn.
    let mut drawn = None;
    for item in items {
        drawn = Some(item);
        remaining -= weight_of(item);
        if remaining < 0.0 {
            break;
        }
    }
    drawn
}
