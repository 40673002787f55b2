//! A game of any kind, and the properties that all kinds share.

use std::borrow::Cow;

use super::ifs::Ifs;
use super::mobius::{Generators, MobiusGame, Untraceable};
use super::polygon::{PerTarget, Polygon, Shape};
use super::rule::{BanTable, Rule};
use super::{Kind, Solid};
use crate::math::formula::Formula;
use crate::math::{Affine, Affine3, Point, Point3};

/// The rules by which the point jumps.
#[derive(Clone, Debug, PartialEq)]
pub enum Game {
    /// Jumps toward the vertices of a shape, in 2D or 3D.
    Polygon(Polygon),
    /// Inverse iteration z → ±√(z − c), for this constant c.
    Julia(Point),
    Ifs(Ifs),
    Ifs3(Ifs<Affine3>),
    /// Inversions in circles, or the maps of a Kleinian group.
    Mobius(MobiusGame),
}

impl Game {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Polygon(polygon) => match polygon.shape {
                Shape::Regular(_) | Shape::Points(_) => Kind::Polygon,
                Shape::Solid(_) | Shape::Points3d(_) => Kind::Polygon3d,
            },
            Self::Julia(_) => Kind::Julia,
            Self::Ifs(_) => Kind::Ifs,
            Self::Ifs3(_) => Kind::Ifs3d,
            Self::Mobius(game) => match game.generators {
                Generators::Circles(_) => Kind::Circles,
                Generators::Group(_) => Kind::Group,
                Generators::Traces(_) => Kind::Traces,
            },
        }
    }

    pub fn is_3d(&self) -> bool {
        self.kind().capabilities().is_3d
    }

    pub fn polygon(&self) -> Option<&Polygon> {
        match self {
            Self::Polygon(polygon) => Some(polygon),
            _ => None,
        }
    }

    pub fn polygon_mut(&mut self) -> Option<&mut Polygon> {
        match self {
            Self::Polygon(polygon) => Some(polygon),
            _ => None,
        }
    }

    pub fn mobius(&self) -> Option<&MobiusGame> {
        match self {
            Self::Mobius(game) => Some(game),
            _ => None,
        }
    }

    /// The formulas of `map`. Empty if the game has none.
    pub fn map(&self) -> &[Formula] {
        self.polygon().map_or(&[], |polygon| &polygon.map)
    }

    /// The Platonic solid on which the game is played, if there is one.
    pub fn solid(&self) -> Option<Solid> {
        match self.polygon()?.shape {
            Shape::Solid(solid) => Some(solid),
            _ => None,
        }
    }

    /// The number of targets. Those of an IFS are its maps, and those of a Julia set are the two
    /// square roots.
    pub fn target_count(&self) -> usize {
        match self {
            Self::Polygon(polygon) => polygon.target_count(),
            Self::Julia(_) => 2,
            Self::Ifs(ifs) => ifs.weights.len(),
            Self::Ifs3(ifs) => ifs.weights.len(),
            Self::Mobius(game) => game.generators.choice_count(),
        }
    }

    /// The number of targets other than a polygon's center. A ban counts its offsets around this
    /// ring.
    pub fn ring_size(&self) -> usize {
        match self {
            Self::Polygon(polygon) => polygon.ring_size(),
            _ => self.target_count(),
        }
    }

    /// The number of consecutive choices that belong to each target. It is above 1 only with
    /// `moves`.
    pub fn moves_per_target(&self) -> usize {
        match self {
            Self::Polygon(polygon) => polygon.move_weights().len(),
            _ => 1,
        }
    }

    /// The relative weight of each choice, before the rule is applied.
    pub fn choice_weights(&self) -> Vec<f64> {
        match self {
            Self::Polygon(polygon) => polygon.choice_weights(),
            Self::Julia(_) => vec![1.0; self.target_count()],
            Self::Ifs(ifs) => ifs.weights.clone(),
            Self::Ifs3(ifs) => ifs.weights.clone(),
            Self::Mobius(game) => game.choice_weights(),
        }
    }

    pub fn rule(&self) -> &Rule {
        match self {
            Self::Polygon(polygon) => &polygon.rule,
            Self::Julia(_) => const { &Rule::NONE },
            Self::Ifs(ifs) => &ifs.rule,
            Self::Ifs3(ifs) => &ifs.rule,
            Self::Mobius(game) => &game.rule,
        }
    }

    /// The user's rule, together with what this kind of game always forbids.
    pub fn full_rule(&self) -> Cow<'_, Rule> {
        match self {
            Self::Mobius(game) => Cow::Owned(game.full_rule()),
            _ => Cow::Borrowed(self.rule()),
        }
    }

    /// The relative weight of each target, if `weights` can set it.
    pub fn target_weights(&self) -> Option<&PerTarget> {
        match self {
            Self::Polygon(polygon) => Some(&polygon.weights),
            Self::Mobius(game) => Some(&game.weights),
            _ => None,
        }
    }

    /// For each target, the map from a point to the nearest point of the target, in the coordinates
    /// that `convert` gives. `None` for a game with no 2D targets.
    pub fn projections_onto_targets(
        &self,
        convert: &dyn Fn(Point) -> Point,
    ) -> Option<Vec<Affine>> {
        let targets = match self {
            Self::Polygon(polygon) => {
                let vertices: Vec<Point> = polygon.vertices().into_iter().map(convert).collect();
                let targets = polygon.targets(&vertices);
                // A jump with ratio 1 and no turn goes all the way.
                return Some(targets.iter().map(|target| target.jump(1.0, 0.0)).collect());
            }
            Self::Ifs(ifs) => ifs.maps.iter().map(Affine::fixed_point).collect(),
            Self::Mobius(game) => game.generators.targets(),
            Self::Julia(_) | Self::Ifs3(_) => return None,
        };
        let onto_point = |target| Affine {
            translation: convert(target),
            ..Affine::from_complex(Point::ZERO)
        };
        Some(targets.into_iter().map(onto_point).collect())
    }

    /// Why the game's attractor cannot be traced, although that of its kind usually can.
    pub fn why_untraceable(&self) -> Option<Untraceable> {
        self.mobius()?.why_untraceable()
    }

    /// The rule's bans, worked out for this game's targets.
    pub fn ban_table(&self) -> BanTable {
        match self.polygon().and_then(Polygon::skeleton) {
            Some(skeleton) => BanTable::for_solid(self.rule(), &skeleton),
            None => BanTable::for_ring(self.rule(), self.ring_size()),
        }
    }

    /// The default starting point: the centroid of a polygon's vertices, or else the origin.
    pub fn center(&self) -> Point3 {
        self.polygon().map_or(Point3::ZERO, Polygon::centroid)
    }

    /// The same game as an IFS with no rule. `None` unless it has fixed affine maps and independent
    /// choices.
    pub fn as_ifs(&self) -> Option<Self> {
        if *self.rule() != Rule::NONE || !self.map().is_empty() {
            return None;
        }
        match self {
            Self::Ifs(_) | Self::Ifs3(_) => Some(self.clone()),
            Self::Polygon(polygon) if self.is_3d() => Some(Self::Ifs3(Ifs {
                maps: polygon.maps_3d(&polygon.target_positions()),
                weights: polygon.choice_weights(),
                rule: Rule::NONE,
            })),
            Self::Polygon(polygon) if polygon.sweep.is_none() => Some(Self::Ifs(Ifs {
                maps: polygon.maps(&polygon.vertices()),
                weights: polygon.choice_weights(),
                rule: Rule::NONE,
            })),
            _ => None,
        }
    }
}
