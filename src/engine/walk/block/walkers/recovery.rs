//! The rare cases, which are handled one walker at a time: one that is stuck, trapped or lost.

use bytemuck::{cast_slice, cast_slice_mut};
use rand::RngExt;
use wide::i32x4;

use super::{BATCHES_PER_CHECK, Walkers};
use crate::engine::tint::Tint;
use crate::engine::walk::block::batch::ROUNDS;
use crate::engine::walk::block::size::WALKER_COUNT;
use crate::engine::walk::forward_game::MAX_RANDOM_TRIES;
use crate::engine::walk::machine::Lanes;
use crate::math::Point;

/// Where jumps are blocked at random, one that makes no jump at this many checks is trapped.
const MAX_IDLE_CHECKS: usize = MAX_RANDOM_TRIES / (BATCHES_PER_CHECK * ROUNDS);

impl<L: Lanes> Walkers<L> {
    pub(super) fn move_stuck_walkers(&mut self) {
        for index in 0..WALKER_COUNT {
            let remaining = cast_slice::<_, i32>(&self.remaining_jumps)[index];
            let at_last_check = cast_slice::<_, i32>(&self.remaining_at_last_check)[index];
            if remaining != at_last_check {
                self.patience[index] = MAX_IDLE_CHECKS;
            } else if remaining > 0 && !self.game.program.blocks_at_random() {
                self.force_jump(index);
            } else if remaining > 0 {
                self.wait_for_luck(index);
            }
        }
        self.remaining_at_last_check = self.remaining_jumps;
        self.batches_since_check = 0;
    }

    /// Makes one jump by the slow method, which finds an allowed jump however unlikely it is.
    ///
    /// The walker may be in a trap that was too rare for the trial to find. It then starts again.
    /// Unless walkers may be lost, it is warmed up at once, and if that fails too, its point becomes NaN,
    /// which misses the picture.
    fn force_jump(&mut self, index: usize) {
        let machine = &self.scalar_machine;
        let mut walker = self.walker(index);
        let choice = self.game.jump(machine, &mut walker, &mut self.rng);
        if choice.is_none() {
            if self.game.program.may_lose_walkers {
                return self.restart_trapped(index);
            }
            let warmed_up = self
                .game
                .warmed_up_walker(machine, walker.phase, &mut self.rng);
            match warmed_up {
                Some(restarted) => walker = restarted,
                None => walker.point = Point::new(f64::NAN, f64::NAN),
            }
        }

        self.set_walker(index, walker);
        *lane_mut(&mut self.remaining_jumps, index) -= 1;
        self.batch
            .add_jump(index, walker.point, Tint::new(walker.hue));
    }

    /// The slow method is no surer than further rounds. A walker that has not moved since its start
    /// has no patience, so that a bad start costs little.
    fn wait_for_luck(&mut self, index: usize) {
        match self.patience[index].checked_sub(1) {
            Some(patience) => self.patience[index] = patience,
            None => self.restart_trapped(index),
        }
    }

    fn restart_trapped(&mut self, index: usize) {
        self.restarts.count_trapped(index);
        self.restart_walker(index);
    }

    /// Takes the jumps of warm-ups and of lost walkers out of the batch, and restarts the latter.
    pub(super) fn restart_lost_walkers(&mut self) {
        self.restarts.tally.jumps += self.batch.len;
        let [x_register, _] = self.game.program.position.before;
        let is_any_lost = self.machine.has_infinity(x_register);
        if !is_any_lost && !self.restarts.is_any_warming_up() {
            return;
        }

        for index in 0..WALKER_COUNT {
            let is_lost = is_any_lost && self.machine.get(x_register, index) == f64::INFINITY;
            if is_lost || self.restarts.is_warming_up(index) {
                self.hide_jumps(index);
            }
            if is_lost {
                self.restarts.tally.lost += 1;
                self.restart_walker(index);
            }
        }
    }

    /// A jump that is hidden is still to be made.
    fn hide_jumps(&mut self, index: usize) {
        for round in 0..ROUNDS {
            let x = self.batch.x_of(index, round);
            if x == f64::INFINITY || (!x.is_nan() && self.restarts.take_hidden_jump(index)) {
                self.batch.remove_jump(index, round);
                *lane_mut(&mut self.remaining_jumps, index) += 1;
                *lane_mut(&mut self.remaining_at_last_check, index) += 1;
            }
        }
    }

    /// The place in the sweep is new too, since the old one may be where all walkers are lost.
    fn restart_walker(&mut self, index: usize) {
        let walker = self.game.random_walker(self.rng.random(), &mut self.rng);
        self.set_walker(index, walker);
        self.patience[index] = 0;
        if !self.restarts.begin(index) {
            // Its remaining jumps count as misses.
            let remaining = lane_mut(&mut self.remaining_jumps, index);
            self.batch.len += std::mem::take(remaining) as u64;
        }
    }
}

/// One walker's number.
fn lane_mut(vectors: &mut [i32x4], walker: usize) -> &mut i32 {
    &mut cast_slice_mut(vectors)[walker]
}
