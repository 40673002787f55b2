//! The words that depend on the kind of game: its jump, and the names of its targets.

use super::mobius::{choice_name, mobius_clauses};
use super::numbers::format_complex;
use super::polygon::polygon_clauses;
use super::sequence::selection_phrase;
use crate::model::Game;
use crate::model::sequence::Sequence;

/// The main clause, and any that qualify it.
pub fn jump_clauses(game: &Game, sequence: Option<&Sequence>) -> Vec<String> {
    match game {
        Game::Polygon(polygon) => polygon_clauses(polygon, sequence),
        Game::Ifs(ifs) => match sequence {
            Some(sequence) => vec![format!(
                "Send the point through the map {}",
                selection_phrase(sequence)
            )],
            None => random_map_clauses(&ifs.weights, ""),
        },
        Game::Ifs3(ifs) => random_map_clauses(&ifs.weights, " of space"),
        Game::Mobius(game) => mobius_clauses(game),
        Game::Julia(constant) => vec![format!(
            "Subtract {} from the point, and jump to either square root at random",
            format_complex(*constant)
        )],
    }
}

/// The clauses for an IFS with these weights. `qualifier` follows the word "map" or "maps".
fn random_map_clauses(weights: &[f64], qualifier: &str) -> Vec<String> {
    let map_count = weights.len();
    if map_count == 1 {
        return vec![format!(
            "Send the point through one map{qualifier}, again and again"
        )];
    }
    let mut clauses = vec![format!(
        "Send the point through one of {map_count} maps{qualifier} at random"
    )];
    if weights.iter().any(|&weight| weight != weights[0]) {
        clauses.push("with loaded dice".into());
    }
    clauses
}

impl Game {
    /// A target's name in prose, such as "corner 2" or "the center".
    pub fn target_name(&self, target: usize) -> String {
        match self {
            Self::Polygon(polygon) if target == polygon.ring_size() => "the center".into(),
            Self::Polygon(polygon) if polygon.is_midpoint(target) => format!("midpoint {target}"),
            Self::Polygon(polygon) => format!("{} {target}", polygon.jump.noun()),
            Self::Ifs(_) | Self::Ifs3(_) => format!("map {target}"),
            Self::Mobius(game) => choice_name(&game.generators, target),
            Self::Julia(_) if target == 0 => "the right square root".into(),
            Self::Julia(_) => "the left square root".into(),
        }
    }
}
