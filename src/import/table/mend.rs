//! From the numbers of a file to a system that can be played.

use super::Fault;
use super::axes::Axes;
use crate::math::number;
use crate::model::Game;
use crate::model::ifs::{Ifs, MAX_MAPS};

const MAX_WARNINGS: usize = 10;

/// The system, with a warning for odds that had to be mended. Each of the odds comes with its line.
pub fn mended_maps(
    axes: Axes,
    rows: &[Vec<f64>],
    odds: Option<Vec<(f64, usize)>>,
    warnings: &mut Vec<String>,
) -> Result<Game, Fault> {
    if rows.len() > MAX_MAPS {
        return Err(Fault::new(format!(
            "it has {} maps, and the limit is {MAX_MAPS}",
            rows.len()
        )));
    }
    for (given, line) in odds
        .iter()
        .flatten()
        .filter(|(given, _)| *given < 0.0)
        .take(MAX_WARNINGS)
    {
        warnings.push(format!(
            "Line {line}: the negative probability {} counts as 0.",
            number::format(*given)
        ));
    }
    let has_odds = odds.iter().flatten().any(|&(given, _)| given > 0.0);
    if odds.is_some() && !has_odds {
        warnings.push(format!(
            "No map has odds above 0, so each is weighed by its {}.",
            axes.measure()
        ));
    }
    let odds = odds
        .filter(|_| has_odds)
        .map(|odds| odds.iter().map(|(given, _)| given.max(0.0)).collect());
    match axes {
        Axes::Two => Ifs::new(rows, odds)
            .map(Game::Ifs)
            .ok_or_else(|| Fault::new("a, b, c and d must be within ±1e9")),
        Axes::Three => Ifs::new(rows, odds)
            .map(Game::Ifs3)
            .ok_or_else(|| Fault::new("a to i must be within ±1e9")),
    }
}
