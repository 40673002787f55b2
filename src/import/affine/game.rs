//! Builds a game from the coefficients and probabilities in a file.

use super::dimensions::Dimensions;
use crate::import::error::ParseError;
use crate::math::number;
use crate::model::Game;
use crate::model::ifs::{Ifs, MAX_MAPS};

/// Larger values are not accepted as numbers, so that a sum of many stays finite.
pub const MAX_MAGNITUDE: f64 = 1e300;
/// The most warnings of one kind that a reading gets.
pub const MAX_WARNINGS: usize = 10;

/// A number, and the line of the file that it is on.
#[derive(Clone, Copy)]
pub struct LocatedNumber {
    pub value: f64,
    pub line: usize,
}

/// `maps` holds the coefficients of each map: the matrix row by row, then the translation.
/// Unusable probabilities are corrected, and reported in `warnings`.
pub fn build_game(
    dimensions: Dimensions,
    maps: &[Vec<f64>],
    probabilities: Option<&[LocatedNumber]>,
    warnings: &mut Vec<String>,
) -> Result<Game, ParseError> {
    if maps.len() > MAX_MAPS {
        let reason = format!("it has {} maps, and the limit is {MAX_MAPS}", maps.len());
        return Err(ParseError::new(reason));
    }

    let weights = probabilities.and_then(|given| usable_weights(given, dimensions, warnings));
    match dimensions {
        Dimensions::Two => Ifs::new(maps, weights)
            .map(Game::Ifs)
            .ok_or_else(|| ParseError::new("a, b, c and d must be within ±1e9")),
        Dimensions::Three => Ifs::new(maps, weights)
            .map(Game::Ifs3)
            .ok_or_else(|| ParseError::new("a to i must be within ±1e9")),
    }
}

/// Raises negative probabilities to 0. Returns `None` if none is positive.
fn usable_weights(
    probabilities: &[LocatedNumber],
    dimensions: Dimensions,
    warnings: &mut Vec<String>,
) -> Option<Vec<f64>> {
    let negatives = probabilities.iter().filter(|given| given.value < 0.0);
    for negative in negatives.take(MAX_WARNINGS) {
        warnings.push(format!(
            "Line {}: the negative probability {} counts as 0.",
            negative.line,
            number::format(negative.value)
        ));
    }

    if !probabilities.iter().any(|given| given.value > 0.0) {
        warnings.push(format!(
            "No map has odds above 0, so each is weighed by its {}.",
            dimensions.measure_name()
        ));
        return None;
    }

    let weights = probabilities.iter().map(|given| given.value.max(0.0));
    Some(weights.collect())
}
