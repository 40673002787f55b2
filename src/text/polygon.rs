//! The clauses that describe the jumps of a polygon game.

use super::formula::map_clauses;
use super::numbers::{format_percent, format_rounded};
use super::sequence::selection_phrase;
use crate::model::Named;
use crate::model::polygon::{Polygon, Shape};
use crate::model::sequence::Sequence;

/// The ratios that are said in words.
const RATIO_PHRASES: [(f64, &str); 4] = [
    (0.5, "halfway"),
    (1.0, "all the way"),
    (1.0 / 3.0, "a third of the way"),
    (2.0 / 3.0, "two thirds of the way"),
];

/// The main clause, such as "Jump halfway to a random corner", and any that qualify it.
pub fn polygon_clauses(polygon: &Polygon, sequence: Option<&Sequence>) -> Vec<String> {
    let noun = target_phrase(polygon);
    let target = match sequence {
        Some(sequence) => format!("the {noun} {}", selection_phrase(sequence)),
        None => format!("a random {noun}"),
    };

    let mut clauses = Vec::new();
    if polygon.map.is_empty() {
        clauses.push(format!("Jump {} to {target}", distance_phrase(polygon)));
        clauses.extend(motion_clause(polygon));
    } else {
        clauses.extend(map_clauses(polygon, &target, sequence.is_none()));
    }
    if !polygon.weights.is_uniform() {
        clauses.push("with loaded dice".into());
    }
    if polygon.sweep.is_some() {
        clauses.push("all in one long exposure".into());
    }
    clauses
}

fn distance_phrase(polygon: &Polygon) -> String {
    if !polygon.moves.is_empty() || !polygon.ratio.is_uniform() {
        return "part of the way".into();
    }

    let ratio = polygon.ratio_of(0);
    let percent = format_percent(ratio);
    if let Some(final_ratio) = polygon.sweep.or(polygon.morph) {
        return format!(
            "between {percent} and {} of the way",
            format_percent(final_ratio)
        );
    }
    match RATIO_PHRASES.iter().find(|&&(known, _)| known == ratio) {
        Some(&(_, phrase)) => phrase.into(),
        None => format!("{percent} of the way"),
    }
}

/// What the point jumps to, without an article, as in "corner or midpoint of the cube".
fn target_phrase(polygon: &Polygon) -> String {
    let noun = polygon.jump.noun();
    let targets = match (polygon.extra.has_midpoints, polygon.extra.has_center) {
        (true, true) => format!("{noun}, a midpoint or the center"),
        (true, false) => format!("{noun} or midpoint"),
        (false, true) => format!("{noun} or the center"),
        (false, false) => noun.into(),
    };
    match polygon.shape {
        Shape::Solid(solid) => format!("{targets} of the {}", solid.name()),
        Shape::Points3d(_) => format!("{targets} in space"),
        Shape::Regular(_) | Shape::Points(_) => targets,
    }
}

/// The most notable way in which the jumps differ from a straight one that stops short of its
/// target.
fn motion_clause(polygon: &Polygon) -> Option<String> {
    if !polygon.moves.is_empty() {
        return Some(format!(
            "by a move drawn from a list of {}",
            polygon.moves.len()
        ));
    }
    match (polygon.ratio.is_uniform(), polygon.turn.is_uniform()) {
        (false, false) => Some("each with its own ratio and turn".into()),
        (false, true) => Some("each with its own ratio".into()),
        (true, false) => Some("each with its own turn".into()),
        (true, true) => uniform_motion_clause(polygon.ratio_of(0), polygon.turn.of(0)),
    }
}

fn uniform_motion_clause(ratio: f64, turn: f64) -> Option<String> {
    let signed_turn = (turn + 180.0).rem_euclid(360.0) - 180.0;
    if signed_turn != 0.0 {
        let degrees = format_rounded(signed_turn.abs());
        let side = if signed_turn > 0.0 { "left" } else { "right" };
        Some(format!("veering {degrees}° to the {side}"))
    } else if ratio > 1.0 {
        Some("overshooting it".into())
    } else {
        None
    }
}
