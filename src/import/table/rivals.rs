//! The choice between the plane and space, where the same numbers can be read in both.

use super::Reading;
use super::likelihood::{count_maps, has_whole_odds, merit, shrinks};

/// Readings whose evidence differs by less leave a doubt.
const DOUBT: f64 = 0.3;

/// Unlike `likelihood`, it favors no order and gives nothing for absent odds, since the two differ in those anyway.
fn evidence(reading: &Reading) -> f64 {
    let odds = if has_whole_odds(reading) == Some(true) {
        0.5
    } else {
        0.0
    };
    merit(reading) + odds - if shrinks(reading) { 0.0 } else { 1.0 }
}

/// The expected readings stay first unless their rivals are plainly better, and alone unless there is a doubt.
pub fn with_rivals(mut expected: Vec<Reading>, mut rivals: Vec<Reading>) -> Vec<Reading> {
    let Some(first) = expected.first() else {
        return rivals;
    };
    // A single map draws only a point.
    let Some(rival) = rivals
        .first()
        .filter(|rival| shrinks(rival) && count_maps(rival) > 1)
    else {
        return expected;
    };
    let lead = evidence(rival) - expected.iter().map(evidence).fold(f64::MIN, f64::max);
    if lead <= if first.is_guess { -DOUBT } else { 1e-6 } {
        return expected;
    }
    if lead > DOUBT {
        std::mem::swap(&mut expected, &mut rivals);
    }
    expected
        .into_iter()
        .chain(rivals.into_iter().take(1))
        .map(|reading| Reading {
            is_guess: true,
            ..reading
        })
        .collect()
}
