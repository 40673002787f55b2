//! The part of `Settings` that says how earlier choices restrict the next one.

use serde::Serialize;
use tsify::Tsify;

use crate::model::Game;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Rule {
    /// The number of targets or maps, other than a center.
    ring_size: usize,
    /// For each earlier choice, from the latest back, the offsets around the ring that it bans.
    /// None is negative.
    banned: Vec<Vec<usize>>,
    /// The rule in words.
    sentence: String,
    /// The runs of choices that never occur.
    forbid: Vec<Vec<usize>>,
    /// The weight of each next choice, in a row for each last choice. It is empty if all the
    /// weights are 1.
    odds: Vec<Vec<f64>>,
}

impl Rule {
    pub fn of(game: &Game) -> Self {
        let rule = game.rule();
        let ring_size = game.ring_size();
        let banned = rule.banned_offsets(ring_size);
        Self {
            ring_size,
            banned: banned.iter().map(|flags| true_indices(flags)).collect(),
            sentence: rule.sentence(ring_size),
            forbid: rule.forbid.clone(),
            odds: rule.odds.clone(),
        }
    }
}

fn true_indices(flags: &[bool]) -> Vec<usize> {
    (0..flags.len()).filter(|&index| flags[index]).collect()
}
