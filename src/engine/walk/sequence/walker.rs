//! The point that follows a sequence in a game that has a `map`.

use std::sync::Arc;

use super::game::SequenceGame;
use crate::engine::random::{Prng, seeded_rng};
use crate::engine::walk::forward_game::{ForwardGame, ScalarMachine, Walker};
use crate::math::Point;

pub struct FormulaWalker {
    game: Arc<ForwardGame>,
    machine: ScalarMachine,
    start: Walker,
    walker: Walker,
    /// For `u` and `v`.
    rng: Prng,
}

impl FormulaWalker {
    /// `None` if the game has no `map`.
    pub fn new(sequence_game: &SequenceGame, seed: u64) -> Option<Self> {
        let game = sequence_game.formula_game.clone()?;
        let start = Walker::at(sequence_game.start);
        Some(Self {
            machine: game.scalar_machine(),
            game,
            start,
            walker: start,
            rng: seeded_rng(seed),
        })
    }

    /// Returns where the jump lands, or `None` for a break in the sequence. After a break, and after
    /// a jump that loses it, the walker sets out from the start again.
    pub fn follow(&mut self, choice: usize) -> Option<Point> {
        let walker = std::mem::replace(&mut self.walker, self.start);
        // A sequence has no rule, weights or obstacles, so its one state has every choice.
        let transition = self.game.transitions[0].get(choice)?;
        self.game.draw_uniforms(&self.machine, &mut self.rng);
        let moved = self.game.try_jump(&self.machine, &walker, transition)?;
        if !moved.is_lost() {
            self.walker = moved;
        }
        Some(moved.point)
    }
}
