//! A game's obstacles, in the basis's coordinates and ready to be asked millions of times a second.

use super::cutout::Cutout;
use crate::engine::compile::walkers::{Columns, apply, columns};
use crate::game::Game;
use crate::game::geometry::{Affine, Point, Rect};
use crate::game::obstacles::Obstacles;

pub struct Barriers {
    /// Each center, and the square of its radius.
    holes: Vec<(Point, f64)>,
    cutout: Option<Cutout>,
    /// For each target, the map from a point to the nearest place on it. Empty unless some rank is avoided.
    aims: Vec<Columns>,
    is_rank_avoided: Vec<bool>,
    /// As [`crate::engine::Play::cost`], on top of the jumping.
    pub cost: u64,
}

#[inline(always)]
fn square_distance(a: &Point, b: &Point) -> f64 {
    (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)
}

impl Barriers {
    /// `enter` takes a point of the game to the basis, whose unit is `unit`.
    pub fn new(obstacles: &Obstacles, game: &Game, enter: &dyn Fn(Point) -> Point, unit: f64, region: Rect) -> Self {
        let Obstacles { holes, cutout, avoid } = obstacles;
        let entered = |points: &[Point]| points.iter().map(|&point| enter(point)).collect::<Vec<_>>();
        let aims: Vec<Affine> = match game {
            _ if avoid.is_empty() => Vec::new(),
            Game::Polygon(polygon) => {
                polygon.targets(&entered(&polygon.vertices())).iter().map(|target| target.jump(1.0, 0.0)).collect()
            }
            // A map draws every point toward its fixed point.
            Game::Ifs(ifs) => ifs
                .maps
                .iter()
                .map(|map| Affine { shift: enter(map.fixed_point()), ..Affine::times(Point::ZERO) })
                .collect(),
            Game::Julia(_) => Vec::new(),
        };
        let count = aims.len() as i32;
        Self {
            holes: holes.iter().map(|hole| (enter(hole.center), (hole.radius / unit) * (hole.radius / unit))).collect(),
            cutout: (!cutout.is_empty()).then(|| Cutout::new(entered(cutout), region)),
            is_rank_avoided: (0..count)
                .map(|nearer| avoid.contains(&(nearer + 1)) || avoid.contains(&(nearer - count)))
                .collect(),
            cost: (holes.len() / 3 + cutout.len().div_ceil(48) + aims.len()) as u64,
            aims: aims.iter().map(columns).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.holes.is_empty() && self.cutout.is_none() && self.aims.is_empty()
    }

    /// Whether they forbid a jump toward a target. Holes take no branch, since which way it would go is pure chance.
    #[inline(always)]
    pub fn block(&self, from: &Point, target: usize, to: &Point) -> bool {
        let mut is_blocked = false;
        let mut holes = &self.holes[..];
        while let [(center, square), rest @ ..] = holes {
            (is_blocked, holes) = (is_blocked | (square_distance(center, to) < *square), rest);
        }
        if let Some(cutout) = &self.cutout {
            is_blocked |= cutout.holds(*to);
        }
        if let Some(aim) = self.aims.get(target) {
            let (own, mut nearer, mut other) = (square_distance(&apply(aim, from), from), 0, 0);
            while other < self.aims.len() {
                let distance = square_distance(&apply(&self.aims[other], from), from);
                nearer += usize::from((distance < own) | ((distance == own) & (other < target)));
                other += 1;
            }
            is_blocked |= self.is_rank_avoided[nearer];
        }
        is_blocked
    }
}
