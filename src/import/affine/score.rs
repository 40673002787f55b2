//! Heuristic scores for how much a reading looks like a system that someone would publish.
//! Published maps mostly contract and are nearly similarities, and their probabilities sum to 1.

use super::reading::Reading;
use crate::math::AffineMap;
use crate::model::Game;
use crate::model::ifs::Ifs;

/// Scores that differ by no more than this are equal apart from rounding.
pub const TIE_TOLERANCE: f64 = 1e-6;
/// Added to a score for probabilities that sum to 1.
pub const NORMALIZED_BONUS: f64 = 0.5;
const ALPHABETICAL_ORDER_BONUS: f64 = 0.25;
const MAP_PER_ROW_BONUS: f64 = 0.1;

/// A map with a larger norm expands. The margin allows for a rotation with rounded entries.
const EXPANDING_NORM: f64 = 1.001;
/// Smaller norms count as this one, so that the logarithm of a zero map cannot outweigh the others.
const MIN_NORM_IN_AVERAGE: f64 = 1e-3;
/// A map with a smaller norm counts as the zero map.
const NEGLIGIBLE_NORM: f64 = 1e-100;

/// The properties of a 2D or 3D map that the scores depend on.
struct MapStats {
    operator_norm: f64,
    /// See [`isotropy`].
    isotropy: f64,
    weight: f64,
}

/// Higher is likelier. Besides the shapes of the maps, it favors the most common layout.
pub fn plausibility(reading: &Reading) -> f64 {
    let mut bonus = 0.0;
    if !has_probabilities(reading) || has_normalized_probabilities(reading) {
        bonus += NORMALIZED_BONUS;
    }
    if reading.columns.contains("a,b,c,d,e,f") {
        bonus += ALPHABETICAL_ORDER_BONUS;
    }
    if !reading.is_transposed() {
        bonus += MAP_PER_ROW_BONUS;
    }
    shape_score(reading) + bonus
}

/// From −1 to 1: the mean isotropy of the maps, less the fraction of them that expand.
pub fn shape_score(reading: &Reading) -> f64 {
    let score = |map: &MapStats| {
        if map.operator_norm > EXPANDING_NORM {
            map.isotropy - 1.0
        } else {
            map.isotropy
        }
    };
    let maps = map_stats(reading);
    maps.iter().map(score).sum::<f64>() / maps.len() as f64
}

/// Whether the system contracts on average: the weighted mean of the log of the norms is negative.
pub fn is_contractive(reading: &Reading) -> bool {
    let log_norm = |map: &MapStats| libm::log(map.operator_norm.max(MIN_NORM_IN_AVERAGE));
    let maps = map_stats(reading);
    let weighted_sum: f64 = maps.iter().map(|map| map.weight * log_norm(map)).sum();
    weighted_sum < 0.0
}

/// Whether the file gives probabilities, and they sum to 1 or 100%.
pub fn has_normalized_probabilities(reading: &Reading) -> bool {
    has_probabilities(reading)
        && is_total_probability(map_stats(reading).iter().map(|map| map.weight).sum())
}

/// Whether a sum is 1 or 100 (percent), with room for rounding such as 0.33 + 0.33 + 0.33.
pub fn is_total_probability(sum: f64) -> bool {
    (sum - 1.0).abs() < 0.015 || (sum - 100.0).abs() < 1.5
}

fn has_probabilities(reading: &Reading) -> bool {
    reading.has_column("p") || reading.has_column("cumulative")
}

fn map_stats(reading: &Reading) -> Vec<MapStats> {
    match &reading.link.game {
        Game::Ifs(ifs) => ifs_stats(ifs),
        Game::Ifs3(ifs) => ifs_stats(ifs),
        _ => Vec::new(),
    }
}

fn ifs_stats<M: AffineMap>(ifs: &Ifs<M>) -> Vec<MapStats> {
    let stats = |(map, &weight): (&M, &f64)| {
        let operator_norm = map.operator_norm();
        MapStats {
            operator_norm,
            isotropy: isotropy(map, operator_norm),
            weight,
        }
    };
    ifs.maps.iter().zip(&ifs.weights).map(stats).collect()
}

/// The smaller singular value over the largest: 1 for a similarity, and 0 for a singular map. In
/// 3D, the numerator is the geometric mean of the two smaller singular values.
fn isotropy<M: AffineMap>(map: &M, operator_norm: f64) -> f64 {
    let ratio = if operator_norm > NEGLIGIBLE_NORM {
        map.determinant().abs() / (operator_norm * operator_norm)
    } else {
        0.0
    };
    if M::DIMENSIONS == 3 && ratio > 0.0 {
        (ratio / operator_norm).sqrt()
    } else {
        ratio
    }
}
