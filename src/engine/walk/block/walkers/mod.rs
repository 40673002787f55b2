//! Moves a block of walkers. This is rejection sampling without branches: a walker whose jump is
//! blocked keeps its place, and draws again in the next round.
//!
//! Every walker makes the same number of jumps, however many of its draws are blocked. Otherwise
//! the parts of a game that obstacles separate would be weighted wrongly.

mod recovery;

use std::sync::Arc;

use bytemuck::{Zeroable, cast, cast_slice_mut};
use wide::i32x4;

use super::batch::{Batch, ROUNDS};
use super::chooser::Chooser;
use super::packed_transition::{PackedTransitions, STATE_SHIFT, pack};
use super::restarts::{Restarts, Tally};
use super::size::{VECTORS, WALKER_COUNT};
use super::uniforms::Uniforms;
use crate::engine::random::{Prng, UNIFORMS_STREAM, hash, seeded_rng};
use crate::engine::segments::SegmentParameters;
use crate::engine::tint::Tint;
use crate::engine::walk::forward_game::{ForwardGame, ScalarMachine, Walker};
use crate::engine::walk::machine::{Carried, Lanes, Machine};
use crate::math::{GOLDEN_RATIO, Point};

/// A walker that makes no jump in this many batches is moved by the slow method.
const BATCHES_PER_CHECK: usize = 4;

/// Warm-ups differ in length by up to this many jumps. In a game that goes round a cycle, all
/// walkers would otherwise start each segment at the same place in it.
const WARM_UP_STAGGER: usize = 32;

/// More than any trial makes.
const TRIAL_JUMPS: usize = 1 << 30;

pub struct Walkers<L: Lanes> {
    game: Arc<ForwardGame>,
    /// Its registers hold the walkers' positions, hues and phases.
    pub machine: Machine<L, VECTORS>,
    chooser: Chooser,
    /// The transitions that the walkers last made, which give their states, and those that they have
    /// drawn next. A plain deck needs neither.
    latest: PackedTransitions,
    drawn: PackedTransitions,

    remaining_jumps: [i32x4; VECTORS],
    remaining_at_last_check: [i32x4; VECTORS],
    batches_since_check: usize,
    /// For each walker, the further checks at which it may have made no jump.
    patience: [usize; WALKER_COUNT],
    restarts: Restarts,
    uniforms: Uniforms,

    /// For starts, for cutting the deck, and for the slow method.
    rng: Prng,
    scalar_machine: ScalarMachine,

    pub batch: Batch<L>,
}

impl<L: Lanes> Walkers<L> {
    /// Call [`Self::restart`] before moving them.
    pub fn new(game: Arc<ForwardGame>, seed: u64) -> Self {
        let chooser = Chooser::new(&game.transitions, seed);
        let no_transitions = PackedTransitions::zeroed();
        let choices = match &chooser {
            Chooser::Deck(deck) => deck.cards.as_slice(),
            _ => &no_transitions,
        };
        let machine = Machine::new(game.program.instructions.clone(), choices);

        let mut batch = Batch::new();
        if game.program.hue.is_some() {
            batch.keep_tints();
        }
        Self {
            machine,
            chooser,
            latest: no_transitions,
            drawn: no_transitions,
            remaining_jumps: [i32x4::ZERO; VECTORS],
            remaining_at_last_check: [i32x4::ZERO; VECTORS],
            batches_since_check: 0,
            patience: [0; WALKER_COUNT],
            restarts: Restarts::new(game.warm_up_jumps),
            uniforms: Uniforms::new(0),
            rng: seeded_rng(0),
            scalar_machine: game.scalar_machine(),
            batch,
            game,
        }
    }

    /// Walkers that jump without end, and whose batches leave out their warm-ups of this length.
    pub fn for_trial(game: Arc<ForwardGame>, warm_up_jumps: usize) -> Self {
        let mut walkers = Self::new(game, 0);
        walkers.restart(SegmentParameters::FIXED);
        walkers.allow_jumps(&|_| TRIAL_JUMPS);
        walkers.restarts = Restarts::new(warm_up_jumps);
        walkers.restarts.hide_all();
        walkers
    }

    pub fn tally(&self) -> Tally {
        self.restarts.tally
    }

    /// Moves the walkers to random starts. Their next jumps are their warm-up.
    pub fn restart(&mut self, segment: SegmentParameters) {
        if let Chooser::Alias(chooser) = &mut self.chooser {
            chooser.reseed(segment.seed);
        }
        self.rng = seeded_rng(segment.seed);
        self.uniforms = Uniforms::new(hash(segment.seed, UNIFORMS_STREAM));
        self.restarts = Restarts::new(self.game.warm_up_jumps);
        self.patience.fill(0);
        for index in 0..WALKER_COUNT {
            // With golden-ratio steps, any run of consecutive walkers covers the sweep evenly.
            let phase = (segment.phase + index as f64 * GOLDEN_RATIO).fract();
            let walker = self.game.random_walker(phase, &mut self.rng);
            self.set_walker(index, walker);
        }
        let warm_up_jumps = self.game.warm_up_jumps;
        self.allow_jumps(&|walker| warm_up_jumps + walker % WARM_UP_STAGGER);
    }

    /// Each walker will make the number of further jumps that is given for its index, and then wait.
    pub fn allow_jumps(&mut self, jumps_of: &dyn Fn(usize) -> usize) {
        let remaining_jumps: &mut [i32] = cast_slice_mut(&mut self.remaining_jumps);
        for (walker, jumps) in remaining_jumps.iter_mut().enumerate() {
            *jumps = jumps_of(walker) as i32;
        }
        self.remaining_at_last_check = self.remaining_jumps;
        self.batches_since_check = 0;
        self.batch.len = 0;
    }

    pub fn have_jumps_left(&self) -> bool {
        self.remaining_jumps
            .iter()
            .any(|jumps| *jumps != i32x4::ZERO)
    }

    /// Replaces the batch with the next rounds.
    pub fn next_batch(&mut self) {
        self.batch.len = 0;
        for round in 0..ROUNDS {
            self.propose();
            self.commit(round);
        }

        self.batches_since_check += 1;
        if self.batches_since_check == BATCHES_PER_CHECK {
            self.move_stuck_walkers();
        }
        if self.game.program.may_lose_walkers {
            self.restart_lost_walkers();
        }
        // In floating point, a chaotic map would otherwise fall into a cycle or onto a fixed point.
        if self.game.is_chaotic {
            let scale = self.game.start_box.max_norm();
            for register in self.game.program.position.before {
                self.uniforms.dither(&self.machine, register, scale);
            }
        }
    }

    /// Draws the choices of a round, and runs the program.
    pub fn propose(&mut self) {
        match &mut self.chooser {
            Chooser::Deck(deck) => self.machine.set_window(deck.cut(&mut self.rng)),
            Chooser::RuleDeck(deck) => {
                deck.draw(&self.latest, &mut self.rng, &mut self.drawn);
                self.machine.set_choices(&self.drawn);
            }
            Chooser::Alias(chooser) => {
                chooser.draw(&self.latest, &mut self.drawn);
                self.machine.set_choices(&self.drawn);
            }
        }
        for &register in &self.game.program.uniforms {
            self.uniforms.fill(&self.machine, register);
        }
        self.machine.run();
    }

    /// Makes the proposed jumps that are allowed, and records them as this round of the batch.
    pub fn commit(&mut self, round: usize) {
        self.commit_positions(round);
        if self.game.transitions.len() > 1 {
            self.commit_transitions(round);
        }
        if let Some(hue) = self.game.program.hue {
            self.commit_hues(hue, round);
        }
        if let Some(last_target) = self.game.program.last_target {
            self.commit_last_targets(last_target, round);
        }
    }

    #[inline(never)]
    fn commit_positions(&mut self, round: usize) {
        let program = &self.game.program;
        let is_blocked = self.machine.register(program.is_blocked);
        let [xs, ys] = self.machine.registers(&program.position.before);
        let [new_xs, new_ys] = self.machine.registers(&program.position.after);
        let batch_xs = &mut self.batch.xs[round];
        let batch_ys = &mut self.batch.ys[round];

        let mut stays = i32x4::ZERO;
        for vector in 0..VECTORS {
            let remaining = self.remaining_jumps[vector];
            let stay = remaining.simd_eq(i32x4::ZERO) | is_blocked[vector].get().to_int_mask();
            // A set mask is −1.
            stays -= stay;

            let mask = L::from_int_mask(stay);
            let x = mask.select(xs[vector].get(), new_xs[vector].get());
            let y = mask.select(ys[vector].get(), new_ys[vector].get());
            self.remaining_jumps[vector] = remaining + !stay;
            xs[vector].set(x);
            ys[vector].set(y);
            // A number with all bits set is NaN.
            batch_xs[vector] = x | mask;
            batch_ys[vector] = y | mask;
        }
        self.batch.len += WALKER_COUNT as u64 - stays.reduce_add() as u64;
    }

    #[inline(never)]
    fn commit_transitions(&mut self, round: usize) {
        let batch_xs = &self.batch.xs[round];
        for ((latest, &drawn), &x) in self.latest.iter_mut().zip(&self.drawn).zip(batch_xs) {
            let has_moved = is_filled(x).to_int_mask();
            *latest = cast(has_moved.bitselect(cast::<_, i32x4>(drawn), cast(*latest)));
        }
    }

    #[inline(never)]
    fn commit_hues(&mut self, hue: Carried, round: usize) {
        let [xs, ys] = self.machine.registers(&hue.before);
        let [new_xs, new_ys] = self.machine.registers(&hue.after);
        let batch_xs = &self.batch.xs[round];
        let tints = &mut self.batch.tints[round];
        for vector in 0..VECTORS {
            let has_moved = is_filled(batch_xs[vector]);
            let x = has_moved.select(new_xs[vector].get(), xs[vector].get());
            let y = has_moved.select(new_ys[vector].get(), ys[vector].get());
            xs[vector].set(x);
            ys[vector].set(y);
            tints[vector] = Tint::pack_hues(x.to_f32(), y.to_f32());
        }
    }

    #[inline(never)]
    fn commit_last_targets(&mut self, carried: Carried<3>, round: usize) {
        let batch_xs = &self.batch.xs[round];
        for (before, after) in carried.before.into_iter().zip(carried.after) {
            let [kept, proposed] = self.machine.registers(&[before, after]);
            for vector in 0..VECTORS {
                let has_moved = is_filled(batch_xs[vector]);
                kept[vector].set(has_moved.select(proposed[vector].get(), kept[vector].get()));
            }
        }
    }

    fn walker(&self, index: usize) -> Walker {
        let program = &self.game.program;
        let point_of = |carried: Carried| self.machine.point(carried.before, index);
        Walker {
            state: (self.latest.as_flattened()[index] >> STATE_SHIFT) as usize,
            point: point_of(program.position),
            hue: program.hue.map_or(Point::ZERO, point_of),
            phase: self.machine.get(program.phase, index),
            last_target: program
                .last_target
                .map(|carried| self.machine.numbers(carried.before, index)),
        }
    }

    fn set_walker(&mut self, index: usize, walker: Walker) {
        let program = &self.game.program;
        self.latest.as_flattened_mut()[index] = pack(0, walker.state as u32);
        self.machine
            .set_point(program.position.before, index, walker.point);
        self.machine.set(program.phase, index, walker.phase);
        if let Some(hue) = program.hue {
            self.machine.set_point(hue.before, index, walker.hue);
        }
        if let Some((carried, numbers)) = program.last_target.zip(walker.last_target) {
            for (register, number) in carried.before.into_iter().zip(numbers) {
                self.machine.set(register, index, number);
            }
        }
    }
}

/// The mask of the slots of a batch that hold a point.
#[inline(always)]
fn is_filled<L: Lanes>(x: L) -> L {
    x.equal(x)
}
