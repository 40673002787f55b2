//! The choices of a polygon game: the affine map and the weight of each.
//!
//! A choice is a target together with a move. Choices are listed target by target, and within a
//! target move by move. A game without `moves` has one choice for each target.

use super::{PerTarget, Polygon, Ratio};
use crate::math::formula::Variable;
use crate::math::{Affine, Affine3, Point, Point3};

impl Polygon {
    /// The map of each choice in a 2D game, given its vertices in any coordinate system.
    pub fn maps(&self, vertices: &[Point]) -> Vec<Affine> {
        let mut maps = Vec::new();
        for (index, target) in self.targets(vertices).into_iter().enumerate() {
            if self.moves.is_empty() {
                maps.push(target.jump(self.ratio_of(index), self.turn.of(index)));
            }
            for one_move in &self.moves {
                maps.push(target.jump(one_move.ratio, one_move.turn));
            }
        }
        maps
    }

    /// The map of each choice in a 3D game, given its targets' positions in any coordinate system.
    pub fn maps_3d(&self, positions: &[Point3]) -> Vec<Affine3> {
        let mut maps = Vec::new();
        for (target, &position) in positions.iter().enumerate() {
            let ratio = self.ratio_of(target);
            maps.push(Affine3::uniform_scaling(1.0 - ratio, position * ratio));
        }
        maps
    }

    /// The relative weight of each choice.
    pub fn choice_weights(&self) -> Vec<f64> {
        let move_weights = self.move_weights();
        let max_target_weight = self.weights.values().iter().copied().fold(0.0, f64::max);

        let mut weights = Vec::new();
        for target in 0..self.target_count() {
            // Both factors are at most 1, so their product cannot overflow.
            let target_weight = self.weights.of(target) / max_target_weight;
            for move_weight in &move_weights {
                weights.push(move_weight * target_weight);
            }
        }
        weights
    }

    /// The weight of each move, scaled so that the largest is 1. A game without `moves` has a
    /// single move.
    pub fn move_weights(&self) -> Vec<f64> {
        if self.moves.is_empty() {
            return vec![1.0];
        }
        let weights = self.moves.iter().map(|one_move| one_move.weight);
        let max_weight = weights.clone().fold(0.0, f64::max);
        weights.map(|weight| weight / max_weight).collect()
    }

    /// The ratio of a jump toward this target, in a game without `moves`.
    pub fn ratio_of(&self, target: usize) -> f64 {
        match &self.ratio {
            Ratio::Touching => self.shape.touching_ratio(),
            Ratio::Given(ratios) => ratios.of(target),
        }
    }

    /// This game with every ratio interpolated toward `end`. `t` is 0 for the game itself, and 1 at
    /// `end`.
    pub fn lerp_ratio(&self, end: f64, t: f64) -> Self {
        let ratios = (0..self.target_count())
            .map(|target| self.ratio_of(target) * (1.0 - t) + end * t)
            .collect();
        Self {
            ratio: Ratio::Given(PerTarget::new(ratios)),
            ..self.clone()
        }
    }

    /// Whether it matters to a jump which target is chosen.
    pub fn depends_on_choice(&self) -> bool {
        let [formula] = self.map.as_slice() else {
            return true;
        };
        let of_targets = [
            Variable::T,
            Variable::K,
            Variable::S,
            Variable::J,
            Variable::D,
        ];
        let has_own_ratios = formula.uses(Variable::R) && !self.ratio.is_uniform();
        has_own_ratios || of_targets.into_iter().any(|each| formula.uses(each))
    }

    /// Whether all targets have the same ratio, turn, weight and rule.
    pub fn treats_targets_alike(&self) -> bool {
        self.ratio.is_uniform()
            && self.turn.is_uniform()
            && self.weights.is_uniform()
            && self.rule.is_symmetric()
    }
}
