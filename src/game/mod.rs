//! What is played: plain, validated data, and the one parser that makes it.

mod error;
pub mod geometry;
#[cfg(any(site, test))]
pub mod goal;
pub mod ifs;
pub mod ifs_file;
pub mod link;
pub mod look;
pub mod map;
mod named;
pub mod obstacles;
pub mod polygon;
pub mod presets;
pub mod rule;
pub mod sequence;
pub mod space;
pub mod table;
mod text;
#[cfg(any(site, test))]
mod words;

pub use error::Error;
pub use named::Named;

use geometry::Point;

use polygon::{Polygon, Shape};
use rule::{BanTable, Rule};
use space::{Affine3, Point3, Solid};

#[derive(Clone, Debug, PartialEq)]
pub enum Game {
    Polygon(Polygon),
    /// z → ±√(z − c), for this c.
    Julia(Point),
    Ifs(ifs::Ifs),
    Ifs3(ifs::Ifs<Affine3>),
}

impl Game {
    /// The relative odds of each choice, before any rule has its say.
    pub fn choice_weights(&self) -> Vec<f64> {
        match self {
            Self::Polygon(polygon) => polygon.choice_weights(),
            Self::Julia(_) => vec![1.0; 2],
            Self::Ifs(ifs) => ifs.odds.clone(),
            Self::Ifs3(ifs) => ifs.odds.clone(),
        }
    }

    /// What there is to pick from: targets, maps or square roots.
    pub fn target_count(&self) -> usize {
        self.polygon().map_or_else(|| self.choice_weights().len(), Polygon::target_count)
    }

    /// How many choices, one after another, go to each target.
    pub fn moves(&self) -> usize {
        self.polygon().map_or(1, |polygon| polygon.move_weights().len())
    }

    /// The number of targets other than a center.
    pub fn ring(&self) -> usize {
        self.polygon().map_or_else(|| self.target_count(), Polygon::ring)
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
        let on_solid =
            |solid| self.rule().on_solid(solid, self.polygon().is_some_and(|polygon| polygon.extra.midpoints));
        self.solid().map_or_else(|| self.rule().on_ring(self.ring()), on_solid)
    }

    /// Where a point starts, unless the link says otherwise.
    pub fn center(&self) -> Point3 {
        self.polygon().map_or(Point3::ZERO, Polygon::middle)
    }

    pub fn is_in_space(&self) -> bool {
        matches!(self, Self::Ifs3(_) | Self::Polygon(Polygon { shape: Shape::Solid(_) | Shape::PointsInSpace(_), .. }))
    }

    pub fn solid(&self) -> Option<Solid> {
        if let Shape::Solid(solid) = self.polygon()?.shape { Some(solid) } else { None }
    }

    pub fn polygon(&self) -> Option<&Polygon> {
        if let Self::Polygon(polygon) = self { Some(polygon) } else { None }
    }
}

/// A jump whose target the reader chose, in place of the dice. Jumps count from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pick {
    pub jump: u64,
    pub target: usize,
}

/// What a picture shows, in the game's own coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub center: Point,
    /// Half the length of the picture's shorter side.
    pub half: f64,
}

impl View {
    pub fn to_array(self) -> [f64; 3] {
        [self.center.x, self.center.y, self.half]
    }
}
