//! A game's obstacles, in the basis's coordinates and ready to be asked millions of times a second.

use super::cutout::Cutout;
use crate::engine::compile::geometry::{Columns, Geometry};

use crate::math::{Affine, Point, Rect};
use crate::model::Game;
use crate::model::obstacles::Obstacles;

/// A jump that was drawn, and may be refused. To take it is just to swap here and there.
#[derive(Clone, Copy, Default)]
pub struct Try {
    pub places: [Point; 2],
    pub states: [u16; 2],
    pub choice: u16,
    pub here: u8,
    pub is_blocked: bool,
}

impl Try {
    pub fn new(from: Point, state: usize, to: Point, choice: u32) -> Self {
        Self {
            places: [from, to],
            states: [state as u16; 2],
            choice: choice as u16,
            here: 0,
            is_blocked: false,
        }
    }

    #[inline(always)]
    pub fn from(&self) -> &Point {
        &self.places[self.here as usize & 1]
    }

    #[inline(always)]
    pub fn to(&self) -> &Point {
        &self.places[!self.here as usize & 1]
    }
}

pub struct CompiledObstacles {
    /// Each center, and the square of its radius.
    holes: Vec<(Point, f64)>,
    cutout: Option<Cutout>,
    /// For each target, the map from a point to the nearest place on it. Empty unless some rank is avoided.
    aims: Vec<Columns>,
    is_rank_avoided: Vec<bool>,
    moves: usize,
    /// As [`crate::engine::Sampler::cost`], on top of the jumping.
    pub cost: u64,
}

#[inline(always)]
fn square_distance(a: &Point, b: &Point) -> f64 {
    (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)
}

impl CompiledObstacles {
    /// `enter` takes a point of the game to the basis, whose unit is `unit`.
    pub fn new(
        obstacles: &Obstacles,
        game: &Game,
        enter: &dyn Fn(Point) -> Point,
        unit: f64,
        region: Rect,
    ) -> Self {
        let Obstacles {
            holes,
            cutout,
            avoid,
        } = obstacles;
        let entered =
            |points: &[Point]| points.iter().map(|&point| enter(point)).collect::<Vec<_>>();
        let aims: Vec<Affine> = match game {
            _ if avoid.is_empty() => Vec::new(),
            Game::Polygon(polygon) => polygon
                .targets(&entered(&polygon.vertices()))
                .iter()
                .map(|target| target.jump(1.0, 0.0))
                .collect(),
            // A map draws every point toward its fixed point.
            Game::Ifs(ifs) => ifs
                .maps
                .iter()
                .map(|map| Affine {
                    shift: enter(map.fixed_point()),
                    ..Affine::from_complex(Point::ZERO)
                })
                .collect(),
            Game::Julia(_) | Game::Ifs3(_) => Vec::new(),
        };
        let count = aims.len() as i32;
        Self {
            holes: holes
                .iter()
                .map(|hole| {
                    (
                        enter(hole.center),
                        (hole.radius / unit) * (hole.radius / unit),
                    )
                })
                .collect(),
            cutout: (!cutout.is_empty()).then(|| Cutout::new(entered(cutout), region)),
            is_rank_avoided: (0..count)
                .map(|nearer| avoid.contains(&(nearer + 1)) || avoid.contains(&(nearer - count)))
                .collect(),
            cost: (holes.len() / 3 + cutout.len().div_ceil(48) + aims.len()) as u64,
            moves: game.moves_per_target(),
            aims: aims.iter().map(Affine::columns).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.holes.is_empty() && self.cutout.is_none() && self.aims.is_empty()
    }

    /// Holes take no branch, since which way it would go is pure chance.
    #[inline(never)]
    pub fn judge(&self, tries: &mut [Try]) {
        for &(center, square) in self.holes.as_slice() {
            let mut at = 0;
            while at < tries.len() {
                tries[at].is_blocked |= square_distance(&center, tries[at].to()) < square;
                at += 1;
            }
        }
        if let Some(cutout) = &self.cutout {
            tries
                .iter_mut()
                .for_each(|one| one.is_blocked |= cutout.holds(*one.to()));
        }
        if !self.aims.is_empty() {
            tries.iter_mut().for_each(|one| {
                one.is_blocked |= self.is_avoided(one.from(), usize::from(one.choice) / self.moves)
            });
        }
    }

    #[inline(always)]
    fn is_avoided(&self, from: &Point, target: usize) -> bool {
        let aims = self.aims.as_slice();
        let (own, mut nearer, mut other) = (
            square_distance(&Affine::jump(&aims[target], from), from),
            0,
            0,
        );
        while other < aims.len() {
            let distance = square_distance(&Affine::jump(&aims[other], from), from);
            nearer += ((distance < own) | ((distance == own) & (other < target))) as usize;
            other += 1;
        }
        self.is_rank_avoided.as_slice()[nearer]
    }
}
