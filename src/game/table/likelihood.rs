//! How much a reading looks like a system that someone would publish.

use super::Reading;
use crate::game::Game;
use crate::game::geometry::Affine;
use crate::game::ifs::Ifs;
use crate::game::map::Map;

fn system(reading: &Reading) -> Option<&Ifs> {
    if let Game::Ifs(ifs) = &reading.link.game { Some(ifs) } else { None }
}

/// 1 for a map that keeps shapes, and 0 for a flat one.
fn roundness(map: &Affine) -> f64 {
    let stretch = map.stretch();
    if stretch > 1e-100 { (map.a * map.d - map.b * map.c).abs() / (stretch * stretch) } else { 0.0 }
}

/// As shares or as percentages, with room for 0.33 three times.
pub fn is_whole(sum: f64) -> bool {
    (sum - 1.0).abs() < 0.015 || (sum - 100.0).abs() < 1.5
}

/// Whether its jumps shrink on average, by the size of each alone.
pub fn shrinks(reading: &Reading) -> bool {
    let growth = |(map, odds): (&Affine, &f64)| odds * libm::log(map.stretch().max(1e-3));
    system(reading).is_some_and(|ifs| ifs.maps.iter().zip(&ifs.odds).map(growth).sum::<f64>() < 0.0)
}

/// Higher is likelier. Published maps mostly shrink and nearly keep shapes, their odds sum to 1, and their columns are
/// mostly in alphabetical order.
pub fn likelihood(reading: &Reading) -> f64 {
    let Some(ifs) = system(reading) else { return 0.0 };
    let merit = |map: &Affine| roundness(map) - if map.stretch() > 1.001 { 1.0 } else { 0.0 };
    let has_odds = reading.columns.split([',', ':']).any(|name| name == "p" || name == "cumulative");
    let bonuses = [
        (!has_odds || is_whole(ifs.odds.iter().sum()), 0.5),
        (reading.columns.contains("a,b,c,d,e,f"), 0.25),
        (!reading.columns.starts_with("rows:"), 0.1),
    ];
    let bonus: f64 = bonuses.iter().filter(|(holds, _)| *holds).map(|(_, bonus)| bonus).sum();
    ifs.maps.iter().map(merit).sum::<f64>() / ifs.maps.len() as f64 + bonus
}
