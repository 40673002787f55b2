//! A game made ready to play, at any size and view.

use std::sync::Arc;

use super::chain::Chain;
use super::settle::Unsettled;
use super::symmetry::Folded;
use super::system::System;
use super::{histories, julia, tint};
use crate::game::geometry::{Point, Rect};
use crate::game::link::{Key, number};
use crate::game::polygon::{Jump, Polygon};
use crate::game::{Error, Game};

/// The engine's coordinates, in which the vertices are near the origin and about 1 apart, whatever the link gave.
#[derive(Clone, Copy)]
pub struct Frame {
    pub origin: Point,
    /// A power of two, so that scaling loses nothing.
    pub unit: f64,
}

impl Frame {
    const PLAIN: Self = Self { origin: Point::ZERO, unit: 1.0 };

    fn around(points: &[Point]) -> Self {
        let rect = Rect::around(points.iter().copied());
        let size = match rect.half().reach() {
            0.0 => rect.reach().max(1.0),
            half => half.max(1e-300),
        };
        // Moving the origin rounds the vertices, so it is done only for a figure that is off to one side.
        let origin = if rect.center().reach() > 0.5 * size { rect.center() } else { Point::ZERO };
        Self { origin, unit: libm::scalbn(1.0, libm::ilogb(size)) }
    }

    pub fn enter(self, world: Point) -> Point {
        (world - self.origin) * (1.0 / self.unit)
    }

    pub fn leave(self, inner: Point) -> Point {
        inner * self.unit + self.origin
    }
}

pub enum Motion {
    Affine(Arc<System>),
    Julia(Point),
}

pub struct Figure {
    pub(super) motion: Motion,
    pub(super) frame: Frame,
    /// What the default view shows, in the frame's coordinates.
    pub(super) extent: Rect,
}

impl Figure {
    pub fn new(game: &Game) -> Result<Self, Error> {
        match game {
            Game::Polygon(polygon) => Self::of_polygon(polygon),
            Game::Julia(c) => Ok(Self { motion: Motion::Julia(*c), frame: Frame::PLAIN, extent: julia::extent(*c) }),
        }
    }

    fn of_polygon(polygon: &Polygon) -> Result<Self, Error> {
        let vertices = polygon.vertices();
        let frame = Frame::around(&vertices);
        let vertices: Vec<Point> = vertices.iter().map(|&vertex| frame.enter(vertex)).collect();
        let targets = polygon.targets(&vertices);
        let maps = targets.iter().enumerate().map(|(k, target)| target.jump(polygon.ratio_of(k), polygon.turn.of(k)));
        let hues = (0..targets.len()).map(|target| tint::hue(target, polygon.ring()));
        let chain = Chain::new(&histories::steps(polygon)?, maps.collect(), hues.collect())?;
        let (stretch, folded) = (chain.stretch(), Folded::new(&chain, polygon));
        let system = System::new(chain, folded).map_err(|why| explain(polygon, stretch, why))?;
        // The polygon stays in view, so that the figure changes within a steady frame.
        let extent = system.extent.union(Rect::around(vertices));
        Ok(Self { motion: Motion::Affine(Arc::new(system)), frame, extent })
    }
}

fn explain(polygon: &Polygon, stretch: f64, why: Unsettled) -> Error {
    let has_turn = polygon.turn.values().iter().any(|turn| turn % 360.0 != 0.0);
    let (key, message) = match why {
        Unsettled::FliesOff => (
            Key::Turn,
            format!(
                "This game flies off to infinity: with this turn and r, a jump multiplies distances by up to {}, \
                 and they grow on average. Use a smaller turn or a smaller r.",
                number::write((stretch * 1e3).ceil() / 1e3)
            ),
        ),
        Unsettled::Drifts if has_turn => (
            Key::Turn,
            "This game wanders off toward infinity: with this turn and r, jumps do not shrink distances, or far too \
             slowly for a figure to form. Use a smaller turn or another r."
                .into(),
        ),
        Unsettled::Drifts if polygon.jump == Jump::Side => (
            Key::Jump,
            "This game never settles: with jump=side it needs sides that are not parallel, each in regular use, and \
             an r that is not too close to 0 or 2."
                .into(),
        ),
        Unsettled::Drifts => (
            Key::R,
            "This game never settles: r is so close to 0 or 2 that 50 million jumps do not forget the start.".into(),
        ),
    };
    Error::at(key, message)
}
