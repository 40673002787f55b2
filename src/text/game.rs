//! A game in plain words.

use super::sequence;
use crate::math::number;
use crate::model::Link;
use crate::model::obstacles::Obstacles;
use crate::model::polygon::{Polygon, Ratio, Shape};
use crate::model::{Game, Named};

fn short(value: f64) -> String {
    number::decimal(number::round_to(value, value.abs().max(1e-9) / 100.0))
}

fn percent(ratio: f64) -> String {
    format!("{}%", short(100.0 * ratio))
}

fn how_far(polygon: &Polygon) -> String {
    const PLAIN: [(f64, &str); 4] = [
        (0.5, "halfway"),
        (1.0, "all the way"),
        (1.0 / 3.0, "a third of the way"),
        (2.0 / 3.0, "two thirds of the way"),
    ];
    let ratio = polygon.ratio_of(0);
    match polygon.sweep.or(polygon.morph) {
        _ if !polygon.moves.is_empty() || has_own_ratios(polygon) => "part of the way".into(),
        Some(far) => format!("between {} and {} of the way", percent(ratio), percent(far)),
        None => PLAIN.iter().find(|(plain, _)| *plain == ratio).map_or_else(
            || format!("{} of the way", percent(ratio)),
            |(_, words)| (*words).into(),
        ),
    }
}

fn has_own_ratios(polygon: &Polygon) -> bool {
    matches!(&polygon.ratio, Ratio::Given(ratios) if ratios.values().len() > 1)
}

fn manner(polygon: &Polygon) -> String {
    let turn = (polygon.turn.of(0) + 180.0).rem_euclid(360.0) - 180.0;
    match (has_own_ratios(polygon), polygon.turn.values().len() > 1) {
        _ if !polygon.moves.is_empty() => {
            format!("by a move drawn from a list of {}", polygon.moves.len())
        }
        (true, true) => "each with its own ratio and turn".into(),
        (true, false) => "each with its own ratio".into(),
        (false, true) => "each with its own turn".into(),
        _ if turn != 0.0 => {
            format!(
                "veering {}° to the {}",
                short(turn.abs()),
                if turn > 0.0 { "left" } else { "right" }
            )
        }
        _ if polygon.ratio_of(0) > 1.0 => "overshooting it".into(),
        _ => String::new(),
    }
}

fn of_polygon(polygon: &Polygon) -> Vec<String> {
    let others = match (polygon.extra.midpoints, polygon.extra.center) {
        (true, true) => ", a midpoint or the center",
        (true, false) => " or midpoint",
        (false, true) => " or the center",
        (false, false) => "",
    };
    let exposure = if polygon.sweep.is_some() {
        "all in one long exposure"
    } else {
        ""
    };
    let place = match polygon.shape {
        Shape::Solid(solid) => format!(" of the {}", solid.name()),
        Shape::Points3d(_) => " in space".into(),
        _ => String::new(),
    };
    let jump = format!(
        "Jump {} to a random {}{others}{place}",
        how_far(polygon),
        polygon.jump.noun()
    );
    vec![
        jump,
        manner(polygon),
        dice(polygon.weights.values()),
        exposure.into(),
    ]
}

fn of_system(odds: &[f64], of_what: &str) -> Vec<String> {
    match odds.len() {
        1 => vec![format!(
            "Send the point through one map{of_what}, again and again"
        )],
        maps => vec![
            format!("Send the point through one of {maps} maps{of_what} at random"),
            dice(odds),
        ],
    }
}

fn of_obstacles(
    Obstacles {
        holes,
        cutout,
        avoid,
    }: &Obstacles,
) -> [String; 2] {
    let rank = |&rank: &i32| {
        let (end, place) = (
            if rank > 0 { "nearest" } else { "farthest" },
            rank.unsigned_abs() as usize,
        );
        ["", "second ", "third "].get(place - 1).map_or_else(
            || format!("number {place} from the {end}"),
            |nth| format!("the {nth}{end}"),
        )
    };
    let ranks = avoid.iter().map(rank).collect::<Vec<_>>().join(" or ");
    let places = match (holes.len(), cutout.is_empty()) {
        (0, true) => "",
        (0, false) => "but never into the cutout",
        (1, true) => "but never into the hole",
        (_, true) => "but never into a hole",
        (_, false) => "but never into a hole or the cutout",
    };
    [
        if avoid.is_empty() {
            ranks
        } else {
            format!("never {ranks}")
        },
        places.into(),
    ]
}

fn dice(weights: &[f64]) -> String {
    if weights.iter().all(|weight| *weight == weights[0]) {
        ""
    } else {
        "with loaded dice"
    }
    .into()
}

impl Link {
    /// One sentence that says how the game is played.
    pub(crate) fn sentence(&self) -> String {
        let mut clauses = match &self.game {
            Game::Polygon(polygon) => of_polygon(polygon),
            Game::Ifs(ifs) => of_system(&ifs.weights, ""),
            Game::Ifs3(ifs) => of_system(&ifs.weights, " of space"),
            Game::Julia(c) => {
                let c = format!(
                    "{} {} {}i",
                    short(c.x).replace('-', "−"),
                    if c.y < 0.0 { '−' } else { '+' },
                    short(c.y.abs())
                );
                vec![format!(
                    "Subtract {c} from the point, and jump to either square root at random"
                )]
            }
        };
        if let Some(sequence) = &self.sequence {
            sequence::reword(&mut clauses, &self.game, sequence);
        }
        clauses.push(self.game.rule().clause(self.game.ring_size()));
        clauses.extend(self.game.rule().other_clauses());
        clauses.extend(of_obstacles(&self.obstacles));
        clauses.retain(|clause| !clause.is_empty());
        clauses.join(", ") + "."
    }
}

impl Game {
    /// What people are told that a target is.
    pub fn target_name(&self, target: usize) -> String {
        match self {
            Self::Polygon(polygon) if target == polygon.ring_size() => "the center".into(),
            Self::Polygon(polygon) if polygon.is_midpoint(target) => format!("midpoint {target}"),
            Self::Polygon(polygon) => format!("{} {target}", polygon.jump.noun()),
            Self::Ifs(_) | Self::Ifs3(_) => format!("map {target}"),
            Self::Julia(_) => format!(
                "the {} square root",
                if target == 0 { "right" } else { "left" }
            ),
        }
    }
}

#[test]
fn games_read_as_sentences() {
    for (link, sentence) in [
        ("", "Jump halfway to a random corner."),
        (
            "r=0.6&ban=0",
            "Jump 60% of the way to a random corner, never the same one twice in a row.",
        ),
        (
            "n=5&r=opt&turn=350",
            "Jump 61.8% of the way to a random corner, veering 10° to the right.",
        ),
        (
            "preset=galaxy",
            "Jump part of the way to a random corner or the center, each with its own ratio and turn, with loaded dice.",
        ),
        (
            "n=6&ban=2,-2&hole=0,0,0.1",
            "Jump halfway to a random corner, never one 2 steps either way from the last choice, but never into the hole.",
        ),
        (
            "jump=side&sweep=0.7",
            "Jump between 50% and 70% of the way to a random side, all in one long exposure.",
        ),
        (
            "n=5&forbid=0,2&avoid=-2,1",
            "Jump halfway to a random corner, never 0, 2 in a row, never the nearest or the second farthest.",
        ),
        (
            "preset=dragon&rule=no-triple",
            "Send the point through one of 2 maps at random, never the same one three times in a row.",
        ),
        (
            "julia=-0.5,-1",
            "Subtract −0.5 − 1i from the point, and jump to either square root at random.",
        ),
    ] {
        assert_eq!(link.parse::<Link>().unwrap().sentence(), sentence);
    }
}
