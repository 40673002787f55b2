//! A game's obstacles in local coordinates, and the instructions that test a jump against them.

use super::machine::{Builder, Complex, PolygonGrid, Value};
use crate::engine::framing::Framing;
use crate::math::{Affine, Point, Rect};
use crate::model::Game;
use crate::model::obstacles::{Disc, Obstacles};

pub struct LocalObstacles {
    holes: Vec<Disc>,
    cutout: Vec<Point>,
    /// Where most points are tested against the cutout.
    extent: Rect,
    avoid: Option<Avoid>,
}

impl LocalObstacles {
    /// `to_local` converts from the game's coordinates to those of `framing`.
    pub fn new(
        obstacles: &Obstacles,
        game: &Game,
        framing: Framing,
        to_local: &dyn Fn(Point) -> Point,
    ) -> Self {
        let to_local_disc = |disc: &Disc| Disc {
            center: to_local(disc.center),
            radius: disc.radius / framing.frame.unit,
        };
        Self {
            holes: obstacles.holes.iter().map(to_local_disc).collect(),
            cutout: obstacles.cutout.iter().copied().map(to_local).collect(),
            extent: framing.extent,
            avoid: Avoid::new(&obstacles.avoid, game, to_local),
        }
    }

    /// Emits the mask of the jumps that an obstacle blocks.
    pub fn emit_test(&self, builder: &mut Builder, from: Complex, to: Complex) -> Value {
        let mut is_blocked = Value::ZERO;
        for hole in &self.holes {
            is_blocked = builder.or_in_disc(is_blocked, to, hole.center, hole.radius);
        }
        if !self.cutout.is_empty() {
            let polygon = PolygonGrid::new(&self.cutout, self.extent);
            is_blocked = builder.or_in_polygon(is_blocked, to, polygon);
        }
        if let Some(avoid) = &self.avoid {
            let rank = avoid.emit_rank(builder, from);
            for &avoided in &avoid.ranks {
                is_blocked = builder.or_equals(is_blocked, rank, avoided as f64);
            }
        }
        is_blocked
    }
}

/// The `avoid` obstacle, which forbids a target by its rank in distance from the walker.
struct Avoid {
    /// The forbidden ranks, where the nearest target has rank 0.
    ranks: Vec<usize>,
    /// For each target, the map from a point to the nearest point of the target.
    projections: Vec<Affine>,
    choices_per_target: usize,
}

impl Avoid {
    /// In `ranks`, 1 is the nearest target and −1 the farthest. `None` if there are no ranks, or no
    /// targets.
    fn new(ranks: &[i32], game: &Game, to_local: &dyn Fn(Point) -> Point) -> Option<Self> {
        if ranks.is_empty() {
            return None;
        }
        let projections = game.projections_onto_targets(to_local)?;

        let target_count = projections.len() as i32;
        let is_avoided =
            |rank: &i32| ranks.contains(&(rank + 1)) || ranks.contains(&(rank - target_count));
        let avoided_ranks = (0..target_count).filter(is_avoided);
        Some(Self {
            ranks: avoided_ranks.map(|rank| rank as usize).collect(),
            projections,
            choices_per_target: game.moves_per_target(),
        })
    }

    /// Emits the rank of the chosen target. Of equally distant targets, the first ranks as nearer.
    fn emit_rank(&self, builder: &mut Builder, point: Complex) -> Value {
        let nearest_point = |builder: &mut Builder, projections: &[Affine]| {
            let projection = builder.lookup_affine(projections);
            builder.apply_affine(projection, point)
        };

        let choice_count = self.projections.len() * self.choices_per_target;
        let targets = (0..choice_count).map(|choice| choice / self.choices_per_target);
        let projections: Vec<Affine> = targets.clone().map(|t| self.projections[t]).collect();
        let own_target = nearest_point(builder, &projections);
        let own_distance = builder.squared_distance(point, own_target);
        let own_index = builder.lookup_real(targets.map(|target| target as f64));

        let mut rank = Value::ZERO;
        for (index, projection) in self.projections.iter().enumerate() {
            let other = (nearest_point(builder, &[*projection]), index);
            rank = builder.count_if_nearer(rank, point, other, (own_distance, own_index));
        }
        rank
    }
}
