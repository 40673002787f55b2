//! Orders guessed readings by plausibility, and keeps the few that are worth offering.

use crate::import::affine::score::{is_contractive, plausibility};
use crate::import::affine::{Dimensions, Reading};

pub const MAX_READINGS: usize = 8;
/// Scores are compared in millionths, so that rounding errors do not break a tie.
const SCORE_SCALE: f64 = 1e6;

/// Sorts the likeliest first, keeping the given order in a tie, and marks all as guesses. Drops
/// duplicates, readings far behind the best, and those that do not contract, unless none does.
pub fn rank(mut readings: Vec<Reading>) -> Vec<Reading> {
    if readings.iter().any(is_contractive) {
        readings.retain(is_contractive);
    }
    readings.sort_by_cached_key(|reading| (-SCORE_SCALE * plausibility(reading)).round() as i64);

    let mut readings = readings.into_iter().map(Reading::into_guess);
    let Some(best) = readings.next() else {
        return Vec::new();
    };
    let cutoff = plausibility(&best) - max_score_gap(best.dimensions());

    let mut kept = vec![best];
    for reading in readings.filter(|reading| plausibility(reading) > cutoff) {
        let game = &reading.link.game;
        let is_duplicate = kept.iter().any(|other| other.link.game == *game);
        if !is_duplicate && kept.len() < MAX_READINGS {
            kept.push(reading);
        }
    }
    kept
}

/// How far a reading may score below the best. The gap is smaller in 3D, since twelve numbers in a
/// wrong order seldom score close to the right order.
fn max_score_gap(dimensions: Dimensions) -> f64 {
    match dimensions {
        Dimensions::Two => 1.2,
        Dimensions::Three => 0.8,
    }
}
