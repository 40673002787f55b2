//! A game's obstacles, converted to local coordinates and prepared for fast tests.

use super::cutout::Cutout;
use super::proposal::Proposal;
use crate::engine::compile::geometry::{Columns, Geometry};
use crate::engine::framing::Framing;
use crate::math::{Affine, Point};
use crate::model::Game;
use crate::model::obstacles::Obstacles;

/// Testing this many holes, or a cutout with this many edges, adds 1 to the cost of a point.
const HOLES_PER_COST_UNIT: usize = 3;
const CUTOUT_EDGES_PER_COST_UNIT: usize = 48;

pub struct CompiledObstacles {
    holes: Vec<Hole>,
    cutout: Option<Cutout>,
    avoided_ranks: Option<AvoidedRanks>,
    /// What the tests add to the cost of a point, in the units of [`crate::engine::Sampler::cost`].
    pub cost: u64,
}

impl CompiledObstacles {
    /// `to_local` converts from the game's coordinates to those of `framing`.
    pub fn new(
        obstacles: &Obstacles,
        game: &Game,
        framing: Framing,
        to_local: &dyn Fn(Point) -> Point,
    ) -> Self {
        let mut holes = Vec::new();
        for disc in &obstacles.holes {
            let radius = disc.radius / framing.frame.unit;
            holes.push(Hole {
                center: to_local(disc.center),
                squared_radius: radius * radius,
            });
        }

        let cutout = if obstacles.cutout.is_empty() {
            None
        } else {
            let outline = obstacles.cutout.iter().copied().map(to_local).collect();
            Some(Cutout::new(outline, framing.extent))
        };

        let avoided_ranks = AvoidedRanks::new(&obstacles.avoid, game, to_local);

        let cost = holes.len() / HOLES_PER_COST_UNIT
            + obstacles.cutout.len().div_ceil(CUTOUT_EDGES_PER_COST_UNIT)
            + avoided_ranks.as_ref().map_or(0, AvoidedRanks::target_count);
        Self {
            holes,
            cutout,
            avoided_ranks,
            cost: cost as u64,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.holes.is_empty() && self.cutout.is_none() && self.avoided_ranks.is_none()
    }

    /// Rejects the proposals that an obstacle blocks.
    ///
    /// It does not branch on the results, which are unpredictable. It is never inlined, so that its
    /// loops have the registers to themselves.
    #[inline(never)]
    pub fn reject_blocked(&self, proposals: &mut [Proposal]) {
        for &hole in &self.holes {
            for proposal in proposals.iter_mut() {
                proposal.is_rejected |= hole.contains(*proposal.destination());
            }
        }
        if let Some(cutout) = &self.cutout {
            for proposal in proposals.iter_mut() {
                proposal.is_rejected |= cutout.contains(*proposal.destination());
            }
        }
        if let Some(avoided_ranks) = &self.avoided_ranks {
            for proposal in proposals.iter_mut() {
                proposal.is_rejected |= avoided_ranks.blocks(proposal.source(), proposal.choice);
            }
        }
    }
}

/// A disc that no jump may land in.
#[derive(Clone, Copy)]
struct Hole {
    center: Point,
    squared_radius: f64,
}

impl Hole {
    fn contains(self, point: Point) -> bool {
        squared_distance(self.center, point) < self.squared_radius
    }
}

/// The `avoid` obstacle, which forbids a target by its rank in distance from the walker.
struct AvoidedRanks {
    /// For each target, the map from a point to the nearest point of the target.
    projections: Vec<Columns>,
    /// Indexed by rank, where the nearest target has rank 0.
    is_avoided: Vec<bool>,
    choices_per_target: usize,
}

impl AvoidedRanks {
    /// In `ranks`, 1 is the nearest target and −1 the farthest. `None` if there are no ranks, or no
    /// targets.
    fn new(ranks: &[i32], game: &Game, to_local: &dyn Fn(Point) -> Point) -> Option<Self> {
        if ranks.is_empty() {
            return None;
        }
        let projections = projections_onto_targets(game, to_local)?;

        let target_count = projections.len() as i32;
        let is_avoided = (0..target_count)
            .map(|rank| ranks.contains(&(rank + 1)) || ranks.contains(&(rank - target_count)))
            .collect();
        Some(Self {
            projections: projections.iter().map(Affine::columns).collect(),
            is_avoided,
            choices_per_target: game.moves_per_target(),
        })
    }

    fn target_count(&self) -> usize {
        self.projections.len()
    }

    /// Whether this choice is forbidden to a walker at `point`. Of equally distant targets, the
    /// first ranks as nearer.
    #[inline]
    fn blocks(&self, point: &Point, choice: u16) -> bool {
        let distance_to = |projection: &Columns| {
            squared_distance(Affine::apply_columns(projection, point), *point)
        };
        let target = usize::from(choice) / self.choices_per_target;
        let target_distance = distance_to(&self.projections[target]);

        let mut rank = 0;
        for (other, projection) in self.projections.iter().enumerate() {
            let distance = distance_to(projection);
            let wins_tie = (distance == target_distance) & (other < target);
            rank += usize::from((distance < target_distance) | wins_tie);
        }
        self.is_avoided[rank]
    }
}

/// For each target, the map from a point to the nearest point of the target. `None` for a game with
/// no 2D targets.
fn projections_onto_targets(game: &Game, to_local: &dyn Fn(Point) -> Point) -> Option<Vec<Affine>> {
    match game {
        Game::Polygon(polygon) => {
            let vertices: Vec<Point> = polygon.vertices().into_iter().map(to_local).collect();
            let targets = polygon.targets(&vertices);
            // A jump with ratio 1 and no turn goes all the way.
            Some(targets.iter().map(|target| target.jump(1.0, 0.0)).collect())
        }
        Game::Ifs(ifs) => {
            // A map's target is its fixed point.
            let onto_fixed_point = |map: &Affine| Affine {
                translation: to_local(map.fixed_point()),
                ..Affine::from_complex(Point::ZERO)
            };
            Some(ifs.maps.iter().map(onto_fixed_point).collect())
        }
        Game::Julia(_) | Game::Ifs3(_) => None,
    }
}

fn squared_distance(a: Point, b: Point) -> f64 {
    let difference = a - b;
    difference.dot(difference)
}
