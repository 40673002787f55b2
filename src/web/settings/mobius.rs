//! The part of `Settings` that describes a game of Möbius maps.

use serde::Serialize;
use tsify::Tsify;

use crate::model::Game;
use crate::model::mobius::Generators;
use crate::web::types::Point;

#[derive(Serialize, Tsify)]
pub struct Mobius {
    /// Empty unless the game is played with circles.
    circles: Vec<Circle>,
    traces: Option<[Point; 2]>,
}

#[derive(Serialize, Tsify)]
struct Circle {
    center: Point,
    /// If it is negative, the circle's disc is its outside.
    radius: f64,
}

impl Mobius {
    pub fn of(game: &Game) -> Option<Self> {
        let generators = &game.mobius()?.generators;
        let circles = generators.circles().iter().map(|circle| Circle {
            center: circle.center.into(),
            radius: circle.radius,
        });
        Some(Self {
            circles: circles.collect(),
            traces: match generators {
                Generators::Traces(traces) => Some(traces.map(Point::from)),
                _ => None,
            },
        })
    }
}
