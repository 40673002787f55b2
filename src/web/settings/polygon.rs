//! The part of `Settings` for the polygon game.

use serde::Serialize;
use tsify::Tsify;

use crate::math;
use crate::model::Link;
use crate::web::types::{Point, points};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Polygon {
    vertices: Vec<Point>,
    /// The position of each target. `ratios`, `turns` and `weights` also have one item for each
    /// target.
    targets: Vec<Point>,
    ratios: Vec<f64>,
    turns: Vec<f64>,
    weights: Vec<f64>,
    /// The number of targets other than the center.
    ring_size: usize,
    moves: Vec<Move>,
    sweep: Option<f64>,
    morph: Option<f64>,
}

/// One way to jump, which is chosen independently of the target.
#[derive(Serialize, Tsify)]
struct Move {
    ratio: f64,
    turn: f64,
    weight: f64,
}

impl Polygon {
    /// Returns `None` for other kinds of game.
    pub fn of(link: &Link) -> Option<Self> {
        let polygon = link.game.polygon()?;
        let positions = polygon.target_positions();
        let targets: Vec<math::Point> = positions.into_iter().map(link.projection()).collect();
        let vertices = if link.game.is_3d() {
            (0..polygon.ring_size())
                .filter(|&target| !polygon.is_midpoint(target))
                .map(|target| targets[target])
                .collect()
        } else {
            polygon.vertices()
        };

        let moves = polygon.moves.iter().map(|jump| Move {
            ratio: jump.ratio,
            turn: jump.turn,
            weight: jump.weight,
        });
        let for_each_target =
            |value_of: &dyn Fn(usize) -> f64| (0..polygon.target_count()).map(value_of).collect();

        Some(Self {
            vertices: points(vertices),
            targets: points(targets),
            ratios: for_each_target(&|target| polygon.ratio_of(target)),
            turns: for_each_target(&|target| polygon.turn.of(target)),
            weights: for_each_target(&|target| polygon.weights.of(target)),
            ring_size: polygon.ring_size(),
            moves: moves.collect(),
            sweep: polygon.sweep,
            morph: polygon.morph,
        })
    }
}
