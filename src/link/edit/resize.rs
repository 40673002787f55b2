//! Carries per-target values, such as weights, over to a game with other targets.

use crate::link::write::values::{format_integer_rows, format_integers};
use crate::math::formula::{self, Formula};
use crate::math::number::format_list;
use crate::model::ifs::are_valid_weights;
use crate::model::polygon::{PerTarget, Ratio};
use crate::model::{Game, Key, Link};

/// The maps of an IFS count as vertices.
#[derive(Clone, Copy, PartialEq)]
enum TargetKind {
    Vertex,
    Midpoint,
    Center,
}

/// Which target of the old game each target of the new game takes its values from.
pub struct TargetMapping {
    old_kinds: Vec<TargetKind>,
    new_kinds: Vec<TargetKind>,
    /// For each new target, the index of an old one.
    sources: Vec<usize>,
}

impl TargetMapping {
    /// The mapping between two games, or `None` if their targets correspond one to one.
    pub fn between(old_game: &Game, new_game: &Game) -> Option<Self> {
        let old_kinds = target_kinds(old_game);
        let new_kinds = target_kinds(new_game);
        if old_kinds == new_kinds {
            return None;
        }
        let sources = (0..new_kinds.len())
            .map(|target| source_of(target, &old_kinds, &new_kinds))
            .collect();
        Some(Self {
            old_kinds,
            new_kinds,
            sources,
        })
    }

    /// The text of a key that `link` sets, made to fit the new targets. `None` if it needs no
    /// change.
    ///
    /// Empty text resets the key.
    pub fn resized_value(&self, link: &Link, key: Key) -> Option<String> {
        let rule = link.game.rule();
        let polygon = link.game.polygon();
        match key {
            Key::Odds => Some(self.resized_odds(&rule.odds)),
            Key::Forbid => Some(self.resized_runs(&rule.forbid)),
            Key::Avoid => Some(self.resized_ranks(&link.obstacles.avoid)),
            Key::Weights => Some(self.resized_weights(link.game.target_weights()?)),
            Key::Turn => Some(format_list(&self.resized(&polygon?.turn), ";")),
            Key::Map => self.resized_formulas(&polygon?.map),
            Key::R => match &polygon?.ratio {
                Ratio::Given(ratios) => Some(format_list(&self.resized(ratios), ";")),
                Ratio::Touching => None,
            },
            _ => None,
        }
    }

    fn resized(&self, values: &PerTarget) -> Vec<f64> {
        self.sources
            .iter()
            .map(|&source| values.of(source))
            .collect()
    }

    /// A single formula suits any number of targets.
    fn resized_formulas(&self, formulas: &[Formula]) -> Option<String> {
        if formulas.len() == 1 {
            return None;
        }
        let sources = self.sources.iter();
        let resized: Vec<Formula> = sources.map(|&source| formulas[source].clone()).collect();
        Some(formula::format_list(&resized))
    }

    /// Resets the weights if only zeros are left.
    fn resized_weights(&self, weights: &PerTarget) -> String {
        let weights = self.resized(weights);
        if are_valid_weights(&weights) {
            format_list(&weights, ";")
        } else {
            String::new()
        }
    }

    fn resized_odds(&self, odds: &[Vec<f64>]) -> String {
        let mut rows = Vec::new();
        for &last in &self.sources {
            let row: Vec<f64> = self.sources.iter().map(|&next| odds[last][next]).collect();
            rows.push(format_list(&row, ","));
        }
        rows.join(";")
    }

    /// Renumbers forbidden runs, and drops each that has a target that no longer exists.
    fn resized_runs(&self, runs: &[Vec<usize>]) -> String {
        let renumbered: Vec<Vec<usize>> = runs
            .iter()
            .filter_map(|run| {
                run.iter()
                    .map(|&target| self.new_index_of(target))
                    .collect()
            })
            .collect();
        format_integer_rows(&renumbered)
    }

    /// Drops the ranks that exceed the new number of targets.
    fn resized_ranks(&self, ranks: &[i32]) -> String {
        let mut ranks = ranks.to_vec();
        ranks.retain(|rank| rank.unsigned_abs() as usize <= self.new_kinds.len());
        format_integers(&ranks)
    }

    /// The first new target that takes its values from this old one, and is of the same kind.
    fn new_index_of(&self, old_target: usize) -> Option<usize> {
        (0..self.sources.len()).find(|&target| {
            self.sources[target] == old_target
                && self.new_kinds[target] == self.old_kinds[old_target]
        })
    }
}

fn target_kinds(game: &Game) -> Vec<TargetKind> {
    let kind_of = |target| {
        if target == game.ring_size() {
            TargetKind::Center
        } else if game
            .polygon()
            .is_some_and(|polygon| polygon.is_midpoint(target))
        {
            TargetKind::Midpoint
        } else {
            TargetKind::Vertex
        }
    };
    (0..game.target_count()).map(kind_of).collect()
}

/// The old target that a new one takes its values from.
///
/// The new targets of each kind cycle through the old targets of that kind, or through the old
/// vertices if there were none of that kind.
fn source_of(new_target: usize, old_kinds: &[TargetKind], new_kinds: &[TargetKind]) -> usize {
    let kind = new_kinds[new_target];
    let index_within_kind = targets_of_kind(&new_kinds[..new_target], kind).len();

    let mut candidates = targets_of_kind(old_kinds, kind);
    if candidates.is_empty() {
        candidates = targets_of_kind(old_kinds, TargetKind::Vertex);
    }
    candidates[index_within_kind % candidates.len()]
}

fn targets_of_kind(kinds: &[TargetKind], kind: TargetKind) -> Vec<usize> {
    (0..kinds.len())
        .filter(|&target| kinds[target] == kind)
        .collect()
}
