//! The clauses that describe a game's obstacles.

use super::formula::allow_clause;
use crate::model::obstacles::Obstacles;

pub fn obstacle_clauses(obstacles: &Obstacles) -> Vec<String> {
    let mut clauses = Vec::new();
    if !obstacles.avoid.is_empty() {
        let ranks: Vec<String> = obstacles.avoid.iter().copied().map(rank_phrase).collect();
        clauses.push(format!("never {}", ranks.join(" or ")));
    }
    clauses.extend(obstacles.allow.as_ref().map(allow_clause));
    if let Some(regions) = forbidden_regions(obstacles) {
        clauses.push(format!("but never into {regions}"));
    }
    clauses
}

/// Names a rank by distance, as in "the second farthest" for −2.
fn rank_phrase(rank: i32) -> String {
    let end = if rank > 0 { "nearest" } else { "farthest" };
    match rank.abs() {
        1 => format!("the {end}"),
        2 => format!("the second {end}"),
        3 => format!("the third {end}"),
        position => format!("number {position} from the {end}"),
    }
}

fn forbidden_regions(obstacles: &Obstacles) -> Option<&'static str> {
    let has_cutout = !obstacles.cutout.is_empty();
    match (obstacles.holes.len(), has_cutout) {
        (0, false) => None,
        (0, true) => Some("the cutout"),
        (1, false) => Some("the hole"),
        (_, false) => Some("a hole"),
        (_, true) => Some("a hole or the cutout"),
    }
}
