//! A game's formulas, with what is known of their variables before play.

use crate::engine::local_frame::LocalFrame;
use crate::math::formula::Formula;
use crate::math::{Affine, Point};
use crate::model::{FigureSpec, Game, Knobs};

/// Formulas are in world coordinates, and walkers in local ones.
pub struct GameFormulas<'a> {
    pub map: &'a [Formula],
    pub allow: Option<&'a Formula>,
    pub knobs: &'a Knobs,
    pub vertex_count: usize,
    pub choices: Vec<Choice>,
    pub to_world: Affine,
    pub to_local: Affine,
}

pub struct Choice {
    pub target: usize,
    /// The map from a point to the nearest point of the target.
    pub projection: Affine,
    /// Its ratio at the start of a sweep, and at the end. They are equal if there is no sweep.
    pub ratios: [f64; 2],
}

impl<'a> GameFormulas<'a> {
    /// `None` if the game has no formula. `rotation` is a unit complex number, and `phase` is how
    /// far a morph has gone.
    pub fn new(
        spec: FigureSpec<'a>,
        frame: LocalFrame,
        rotation: Point,
        phase: f64,
    ) -> Option<Self> {
        let game = spec.game;
        if game.map().is_empty() && spec.obstacles.allow.is_none() {
            return None;
        }

        let projections = game.projections_onto_targets(&|point| point);
        let moves = game.moves_per_target();
        let choice_of = |index: usize| Choice {
            target: index / moves,
            projection: projections
                .as_ref()
                .map_or(Affine::IDENTITY, |all| all[index / moves]),
            ratios: ratios_of(game, index, phase),
        };

        let polygon = game.polygon();
        Some(Self {
            map: game.map(),
            allow: spec.obstacles.allow.as_ref(),
            knobs: spec.knobs,
            vertex_count: polygon.map_or(game.target_count(), |polygon| polygon.vertex_count()),
            choices: (0..game.target_count() * moves).map(choice_of).collect(),
            to_world: Affine {
                translation: frame.origin.complex_mul(rotation.conjugate()),
                ..Affine::from_complex(rotation.conjugate() * frame.unit)
            },
            to_local: Affine {
                translation: frame.to_local(Point::ZERO),
                ..Affine::from_complex(rotation * (1.0 / frame.unit))
            },
        })
    }

    /// The x, the y and the number of each choice's target. A side is represented by its point
    /// nearest the origin.
    pub fn target_of_each_choice(&self) -> Vec<[f64; 3]> {
        let numbers_of = |choice: &Choice| {
            let Point { x, y } = choice.projection.translation;
            [x, y, choice.target as f64]
        };
        self.choices.iter().map(numbers_of).collect()
    }
}

/// Only a polygon game has ratios. The parser refuses `r` in any other.
fn ratios_of(game: &Game, choice: usize, phase: f64) -> [f64; 2] {
    let Some(polygon) = game.polygon() else {
        return [0.0; 2];
    };
    if !polygon.moves.is_empty() {
        return [polygon.moves[choice % polygon.moves.len()].ratio; 2];
    }
    let mut ratio = polygon.ratio_of(choice);
    if let Some(end) = polygon.morph {
        ratio = ratio * (1.0 - phase) + end * phase;
    }
    [ratio, polygon.sweep.unwrap_or(ratio)]
}
