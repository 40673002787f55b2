//! How much a reading looks like a system that someone would publish.

use super::Reading;
use crate::math::AffineMap;
use crate::model::Game;
use crate::model::ifs::Ifs;

/// What matters here of a map, in the plane or in space.
struct Jump {
    stretch: f64,
    /// 1 for a map that keeps shapes, and 0 for one that flattens them.
    roundness: f64,
    odds: f64,
}

fn jumps(reading: &Reading) -> Vec<Jump> {
    match &reading.link.game {
        Game::Ifs(ifs) => jumps_of(ifs),
        Game::Ifs3(ifs) => jumps_of(ifs),
        _ => Vec::new(),
    }
}

fn jumps_of<M: AffineMap>(ifs: &Ifs<M>) -> Vec<Jump> {
    let jump = |(map, &odds): (&M, &f64)| {
        let stretch = map.operator_norm();
        let share = if stretch > 1e-100 {
            map.determinant().abs() / (stretch * stretch)
        } else {
            0.0
        };
        // In space, the mean of the two lesser stretches stands for the one of the plane.
        let roundness = if M::DIMENSIONS == 3 && share > 0.0 {
            (share / stretch).sqrt()
        } else {
            share
        };
        Jump {
            stretch,
            roundness,
            odds,
        }
    };
    ifs.maps.iter().zip(&ifs.weights).map(jump).collect()
}

/// As shares or as percentages, with room for 0.33 three times.
pub fn is_whole(sum: f64) -> bool {
    (sum - 1.0).abs() < 0.015 || (sum - 100.0).abs() < 1.5
}

/// Whether its jumps shrink on average, by the size of each alone.
pub fn shrinks(reading: &Reading) -> bool {
    jumps(reading)
        .iter()
        .map(|jump| jump.odds * libm::log(jump.stretch.max(1e-3)))
        .sum::<f64>()
        < 0.0
}

pub fn count_maps(reading: &Reading) -> usize {
    jumps(reading).len()
}

/// From −1 to 1: how well the maps shrink and keep shapes.
pub fn merit(reading: &Reading) -> f64 {
    let jumps = jumps(reading);
    jumps
        .iter()
        .map(|jump| jump.roundness - if jump.stretch > 1.001 { 1.0 } else { 0.0 })
        .sum::<f64>()
        / jumps.len() as f64
}

/// None, if the odds were not given.
pub fn has_whole_odds(reading: &Reading) -> Option<bool> {
    let has_odds = reading
        .columns
        .split([',', ':'])
        .any(|name| name == "p" || name == "cumulative");
    has_odds.then(|| is_whole(jumps(reading).iter().map(|jump| jump.odds).sum()))
}

/// Higher is likelier. Published maps mostly shrink and nearly keep shapes, their odds sum to 1, and their columns are
/// mostly in alphabetical order.
pub fn likelihood(reading: &Reading) -> f64 {
    let bonuses = [
        (has_whole_odds(reading).unwrap_or(true), 0.5),
        (reading.columns.contains("a,b,c,d,e,f"), 0.25),
        (!reading.columns.starts_with("rows:"), 0.1),
    ];
    let bonus: f64 = bonuses
        .iter()
        .filter(|(holds, _)| *holds)
        .map(|(_, bonus)| bonus)
        .sum();
    merit(reading) + bonus
}
