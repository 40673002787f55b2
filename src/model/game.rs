//! A game of any kind, and the properties that all kinds share.

use super::ifs::Ifs;
use super::polygon::{Polygon, Shape};
use super::rule::{BanTable, Rule};
use super::{Kind, Solid};
use crate::math::formula::Formula;
use crate::math::{Affine3, Point, Point3};

/// The rules by which the point jumps.
#[derive(Clone, Debug, PartialEq)]
pub enum Game {
    /// Jumps toward the vertices of a shape, in 2D or 3D.
    Polygon(Polygon),
    /// Inverse iteration z → ±√(z − c), for this constant c.
    Julia(Point),
    Ifs(Ifs),
    Ifs3(Ifs<Affine3>),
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
        }
    }

    pub fn rule(&self) -> &Rule {
        match self {
            Self::Polygon(polygon) => &polygon.rule,
            Self::Julia(_) => const { &Rule::NONE },
            Self::Ifs(ifs) => &ifs.rule,
            Self::Ifs3(ifs) => &ifs.rule,
        }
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
            Self::Polygon(_) | Self::Julia(_) => None,
        }
    }
}
