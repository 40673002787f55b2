//! The rules of jumping, for each kind of game.

use super::ifs::Ifs;
use super::polygon::{Polygon, Shape};
use super::rule::{BanTable, Rule};
use super::{Kind, Solid};
use crate::math::{Affine3, Point, Point3};

#[derive(Clone, Debug, PartialEq)]
pub enum Game {
    Polygon(Polygon),
    /// z → ±√(z − c), for this c.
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

    /// The relative odds of each choice, before any rule has its say.
    pub fn choice_weights(&self) -> Vec<f64> {
        match self {
            Self::Polygon(polygon) => polygon.choice_weights(),
            Self::Julia(_) => vec![1.0; 2],
            Self::Ifs(ifs) => ifs.weights.clone(),
            Self::Ifs3(ifs) => ifs.weights.clone(),
        }
    }

    /// What there is to pick from: targets, maps or square roots.
    pub fn target_count(&self) -> usize {
        self.polygon()
            .map_or_else(|| self.choice_weights().len(), Polygon::target_count)
    }

    /// How many choices, one after another, go to each target.
    pub fn moves_per_target(&self) -> usize {
        self.polygon()
            .map_or(1, |polygon| polygon.move_weights().len())
    }

    /// The number of targets other than a center.
    pub fn ring_size(&self) -> usize {
        self.polygon()
            .map_or_else(|| self.target_count(), Polygon::ring_size)
    }

    pub fn rule(&self) -> &Rule {
        const NONE: &Rule = &Rule::NONE;
        match self {
            Self::Polygon(polygon) => &polygon.rule,
            Self::Ifs(ifs) => &ifs.rule,
            Self::Ifs3(ifs) => &ifs.rule,
            Self::Julia(_) => NONE,
        }
    }

    /// Which targets its rule bans after which.
    pub fn bans(&self) -> BanTable {
        let on_solid = |solid| {
            self.rule().on_solid(
                solid,
                self.polygon()
                    .is_some_and(|polygon| polygon.extra.midpoints),
            )
        };
        self.solid()
            .map_or_else(|| self.rule().on_ring(self.ring_size()), on_solid)
    }

    /// Where a point starts, unless the link says otherwise.
    pub fn center(&self) -> Point3 {
        self.polygon().map_or(Point3::ZERO, Polygon::centroid)
    }

    pub fn is_3d(&self) -> bool {
        self.kind().capabilities().is_3d
    }

    pub fn solid(&self) -> Option<Solid> {
        if let Shape::Solid(solid) = self.polygon()?.shape {
            Some(solid)
        } else {
            None
        }
    }

    pub fn polygon(&self) -> Option<&Polygon> {
        if let Self::Polygon(polygon) = self {
            Some(polygon)
        } else {
            None
        }
    }
}

impl Game {
    /// The same game as a system of maps, if its choices are independent of each other.
    pub fn as_ifs(&self) -> Option<Self> {
        let (odds, rule) = (self.choice_weights(), Rule::NONE);
        match self {
            _ if *self.rule() != rule => None,
            Self::Ifs(_) | Self::Ifs3(_) => Some(self.clone()),
            Self::Polygon(polygon) if self.is_3d() => Some(Self::Ifs3(Ifs {
                maps: polygon.maps_3d(&polygon.target_positions()),
                weights: odds,
                rule,
            })),
            Self::Polygon(polygon) if polygon.sweep.is_none() => Some(Self::Ifs(Ifs {
                maps: polygon.maps(&polygon.vertices()),
                weights: odds,
                rule,
            })),
            _ => None,
        }
    }
}
