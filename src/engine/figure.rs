//! A game made ready to play, at any size and view.

use std::sync::Arc;

use super::compile::basis::Basis;
use super::compile::chain::Chain;
use super::compile::dimension::{Dimension, dimension};
use super::compile::histories::{self, Transition, Transitions};
use super::compile::refusals::{check_warm_up, explain_ifs, explain_polygon};
use super::compile::symmetry::Folded;
use super::compile::system::System;
use super::stamp::{SweepPlay, SystemPlay};
use super::walk::hole::{self, HolePlay};
use super::walk::julia::{self, JuliaPlay};
use super::walk::rulebook::{Maps, Rulebook};
use super::walk::trail::{Trail, TrailPlay};
use super::{Framing, Play, Viewport, Wheel};
use crate::game::geometry::{Affine, Point, Rect};
use crate::game::ifs::Ifs;
use crate::game::link::{Key, Link};
use crate::game::polygon::Polygon;
use crate::game::{Disc, Error, Game, Pick};

enum Compiled {
    Affine(Arc<System>),
    /// The game at the two ends.
    Sweep(Box<[System; 2]>),
    Julia(Point, Wheel),
}

pub struct Figure {
    compiled: Compiled,
    pub framing: Framing,
    /// For a hole or step mode.
    rulebook: Option<Arc<Rulebook>>,
    /// In step mode, in the basis's coordinates.
    start: Option<Point>,
    picks: Vec<Pick>,
    /// Whether the rule has histories that must come to a halt, and so are never entered.
    #[cfg_attr(native, expect(dead_code, reason = "only the rule editor tells of them"))]
    pub has_dead_ends: bool,
}

impl Figure {
    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn new(link: &Link, phase: f64) -> Result<Self, Error> {
        let wheel = Wheel { colors: link.look.colors.len() };
        let (mut figure, transitions) = match &link.game {
            Game::Polygon(polygon) => Self::of_polygon(polygon, wheel, phase)?,
            Game::Ifs(ifs) => Self::of_ifs(ifs, wheel)?,
            Game::Julia(c) => (
                Self::plain(Compiled::Julia(*c, wheel), Basis::PLAIN, julia::extent(*c)),
                histories::independent(&[1.0; 2]),
            ),
        };
        if link.hole.is_some() || link.start.is_some() {
            let rulebook = figure.rulebook_of(transitions, &link.game, wheel, link.hole)?;
            if link.hole.is_some() {
                figure.framing.extent = figure.framing.extent.union(hole::try_out(&rulebook)?);
            }
            figure.rulebook = Some(Arc::new(rulebook));
        }
        let start = link.start.map(|start| figure.framing.basis.enter(start));
        Ok(Self { start, picks: link.picks.clone(), ..figure })
    }

    fn plain(compiled: Compiled, basis: Basis, extent: Rect) -> Self {
        Self {
            compiled,
            framing: Framing { basis, extent },
            rulebook: None,
            start: None,
            picks: Vec::new(),
            has_dead_ends: false,
        }
    }

    fn of_polygon(polygon: &Polygon, wheel: Wheel, phase: f64) -> Result<(Self, Transitions), Error> {
        let basis = Basis::around(polygon.vertices());
        let vertices: Vec<Point> = polygon.vertices().iter().map(|&vertex| basis.enter(vertex)).collect();
        let (transitions, has_dead_ends) = histories::transitions(polygon)?;
        let moves = polygon.move_weights().len();
        let hues = (0..polygon.target_count() * moves).map(|choice| wheel.hue(choice / moves, polygon.ring()));
        let chain = Chain::new(&transitions, Vec::new(), hues.collect(), wheel.fade())?;

        // The polygon stays in view, and so does all of a sweep or morph: the figure changes within a steady view.
        let mut extent = Rect::around(vertices.iter().copied());
        let mut system_at = |end: Option<f64>, phase: f64, key: Option<Key>| {
            let polygon = end.map_or_else(|| polygon.clone(), |end| polygon.toward_ratio(end, phase));
            let chain = Chain { maps: polygon.maps(&vertices), ..chain.clone() };
            let (stretch, folded) = (chain.stretch(), Folded::new(&chain, &polygon));
            let system =
                System::new(chain, folded).map_err(|why| explain_polygon(&polygon, stretch, why).blaming(key))?;
            extent = extent.union(system.extent);
            Ok::<_, Error>(system)
        };
        if polygon.morph.is_some() {
            system_at(None, 0.0, None)?;
            system_at(polygon.morph, 1.0, Some(Key::Morph))?;
        }
        let near = system_at(polygon.morph, phase, None)?;
        let compiled = match polygon.sweep {
            None => Compiled::Affine(Arc::new(near)),
            Some(_) => {
                let far = system_at(polygon.sweep, 1.0, Some(Key::Sweep))?;
                check_warm_up(near.settled.ticks.max(far.settled.ticks), Key::Sweep)?;
                Compiled::Sweep(Box::new([near, far]))
            }
        };
        Ok((Self { has_dead_ends, ..Self::plain(compiled, basis, extent) }, transitions))
    }

    fn of_ifs(ifs: &Ifs, wheel: Wheel) -> Result<(Self, Transitions), Error> {
        let shifts = ifs.maps.iter().zip(&ifs.odds).filter(|(_, odds)| **odds > 0.0).map(|(map, _)| map.shift);
        let basis = Basis::around(shifts.flat_map(|shift| [shift, shift * -1.0]));
        let maps = ifs.maps.iter().map(|map| Affine { shift: basis.enter(map.shift), ..*map });
        let hues = (0..ifs.maps.len()).map(|choice| wheel.hue(choice, ifs.maps.len()));
        let transitions = histories::independent(&ifs.odds);
        let chain = Chain::new(&transitions, maps.collect(), hues.collect(), wheel.fade())?;
        let folded = Folded::plain(&chain);
        let system = System::new(chain, folded).map_err(explain_ifs)?;
        let extent = system.usual_extent();
        Ok((Self::plain(Compiled::Affine(Arc::new(system)), basis, extent), transitions))
    }

    fn rulebook_of(
        &self,
        transitions: Transitions,
        game: &Game,
        wheel: Wheel,
        hole: Option<Disc>,
    ) -> Result<Rulebook, Error> {
        let start = |state: usize, odds: f64| Transition { to: state as u32, choice: 0, odds };
        let mut rulebook = Rulebook {
            transitions,
            weights: game.choice_weights(),
            moves: game.polygon().map_or(1, |polygon| polygon.move_weights().len()),
            maps: Maps::Affine(Vec::new()),
            swept_maps: None,
            hues: vec![wheel.hue(0, 2), wheel.hue(1, 2)],
            fade: wheel.fade(),
            starts: vec![start(0, 1.0)],
            hole: hole.map(|hole| Disc {
                center: self.framing.basis.enter(hole.center),
                radius: hole.radius / self.framing.basis.unit,
            }),
            warm_up: julia::WARM_UP,
            region: self.framing.extent,
        };
        let (near, far) = match &self.compiled {
            Compiled::Julia(c, _) => return Ok(Rulebook { maps: Maps::Julia(*c), ..rulebook }),
            Compiled::Affine(system) => (&**system, None),
            Compiled::Sweep(ends) => (&ends[0], Some(&ends[1])),
        };
        rulebook.maps = Maps::Affine(near.chain.maps.clone());
        rulebook.swept_maps = far.map(|far| far.chain.maps.clone());
        rulebook.hues = near.chain.hues.clone();
        rulebook.starts =
            near.chain.histories.iter().zip(&near.chain.shares).map(|(&state, &odds)| start(state, odds)).collect();
        // The walkers of a chain can make several jumps in one tick, and a lone one makes one.
        rulebook.warm_up = near.settled.ticks.max(far.map_or(0, |far| far.settled.ticks)) * near.chain.states().min(3);
        check_warm_up(rulebook.warm_up, if hole.is_some() { Key::Hole } else { Key::Start })?;
        Ok(rulebook)
    }

    fn with_hole(&self) -> Option<&Arc<Rulebook>> {
        self.rulebook.as_ref().filter(|rulebook| rulebook.hole.is_some())
    }

    /// Chooses the way to play.
    pub fn play(&self, viewport: Viewport, seed: u64) -> Box<dyn Play> {
        let (to_pixels, picture) = (self.framing.to_pixels(viewport), viewport.size.rect());
        let play: Box<dyn Play> = match (self.with_hole(), &self.compiled) {
            (Some(rulebook), _) => Box::new(HolePlay::new(rulebook.clone(), to_pixels, seed)),
            (_, Compiled::Affine(system)) => Box::new(SystemPlay::new(system.clone(), to_pixels, viewport.size, seed)),
            (_, Compiled::Sweep(ends)) => Box::new(SweepPlay::new(&ends[0], &ends[1], to_pixels, picture, seed)),
            (_, Compiled::Julia(c, wheel)) => {
                Box::new(JuliaPlay::new(*c, *wheel, viewport.view.center, to_pixels.a, picture, seed))
            }
        };
        match self.trail(seed) {
            Some(trail) => Box::new(TrailPlay { trail, to_pixels, rest: play }),
            None => play,
        }
    }

    /// For a link in step mode.
    pub fn trail(&self, seed: u64) -> Option<Trail> {
        Some(Trail::new(self.rulebook.clone()?, self.start?, self.picks.clone(), seed))
    }

    /// Only a plain affine game has one.
    pub fn dimension(&self) -> Option<Dimension> {
        match &self.compiled {
            Compiled::Affine(system) if self.with_hole().is_none() => dimension(&system.chain),
            _ => None,
        }
    }
}
