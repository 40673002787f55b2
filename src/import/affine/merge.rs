//! Chooses between 2D and 3D where the same numbers can be read as either.

use super::reading::Reading;
use super::score::{
    NORMALIZED_BONUS, TIE_TOLERANCE, has_normalized_probabilities, is_contractive, shape_score,
};

/// Readings whose evidence differs by less than this are too close to choose between.
const AMBIGUITY_MARGIN: f64 = 0.3;
const NOT_CONTRACTIVE_PENALTY: f64 = 1.0;

/// Merges the readings in the expected dimensions with those in the other. Each list has its
/// likeliest reading first, and so does the result.
///
/// The expected readings stay first unless the best alternative is clearly better. If it is at
/// least close, the result has all readings of the winning list and the best of the other, all
/// marked as guesses.
pub fn merge_alternatives(expected: Vec<Reading>, alternatives: Vec<Reading>) -> Vec<Reading> {
    let Some(first_expected) = expected.first() else {
        return alternatives;
    };
    let Some(alternative) = alternatives.first() else {
        return expected;
    };
    // The attractor of a single map is only a point.
    if !is_contractive(alternative) || alternative.map_count() <= 1 {
        return expected;
    }

    let expected_evidence = expected.iter().map(evidence).fold(f64::MIN, f64::max);
    let advantage = evidence(alternative) - expected_evidence;
    let required_advantage = if first_expected.is_guess {
        -AMBIGUITY_MARGIN
    } else {
        TIE_TOLERANCE
    };

    if advantage <= required_advantage {
        expected
    } else if advantage > AMBIGUITY_MARGIN {
        with_runner_up(alternatives, expected)
    } else {
        with_runner_up(expected, alternatives)
    }
}

fn with_runner_up(winners: Vec<Reading>, losers: Vec<Reading>) -> Vec<Reading> {
    let runner_up = losers.into_iter().next();
    let readings = winners.into_iter().chain(runner_up);
    readings.map(Reading::into_guess).collect()
}

/// A score that is comparable between 2D and 3D. Unlike `plausibility`, it favors no column order
/// and gives no bonus for absent probabilities, since the two readings differ in those anyway.
fn evidence(reading: &Reading) -> f64 {
    let mut evidence = shape_score(reading);
    if has_normalized_probabilities(reading) {
        evidence += NORMALIZED_BONUS;
    }
    if !is_contractive(reading) {
        evidence -= NOT_CONTRACTIVE_PENALTY;
    }
    evidence
}
