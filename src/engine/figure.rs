//! A game made ready to play, at any size and view.

use std::sync::Arc;

use super::compile::dimension::{Dimension, dimension};
use super::compile::histories::{self, Transition, Transitions};
use super::compile::refusals::{check_warm_up, trapped};
use super::compile::space::InSpace;
use super::compile::{Compiled, Setting, compile};
use super::compile::{overlap, overlap_in_space};
use super::stamp::{Sight, SweepPlay, SystemPlay};
use super::trace::Traced;
use super::trace::surface::Sculptor;
use super::walk::barriers::Barriers;
use super::walk::crowd_play::CrowdPlay;
use super::walk::julia::{self, JuliaPlay};
use super::walk::rulebook::{Maps, Rulebook};
use super::walk::sequence::Script;
use super::walk::trail::{Trail, TrailPlay};
use super::{Finish, Framing, Play, Viewport, Wheel, trace};
use crate::math::{Affine, Point};
use crate::math::{Affine3, Point3};
use crate::model::look::ColorMode;
use crate::model::{Error, Pick};
use crate::model::{Key, Link};

pub struct Figure {
    compiled: Compiled,
    setting: Setting,
    pub framing: Framing,
    /// For obstacles or step mode.
    rulebook: Option<Arc<Rulebook>>,
    /// Where a sequence makes the choices.
    pub script: Option<Arc<Script>>,
    /// In step mode, in the basis's coordinates.
    start: Option<Point3>,
    /// For a finished picture of a lit surface.
    sculptor: Option<Sculptor>,
    picks: Vec<Pick>,
    pub is_tinted: bool,
    /// Whether the rule has histories that must come to a halt, and so are never entered.
    pub has_dead_ends: bool,
}

impl Figure {
    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn new(link: &Link, phase: f64) -> Result<Self, Error> {
        let setting = Setting {
            turn: Point::at_degrees(link.rotate),
            camera: link.camera.turn(link.rotate),
            wheel: Wheel { colors: link.look.colors.len() },
            phase,
        };
        let (transitions, has_dead_ends) = histories::transitions(&link.game)?;
        let (compiled, basis, mut extent) = compile(&link.game, &transitions, setting)?;
        if let Compiled::Julia(c) = compiled {
            extent = julia::extent(c, setting.turn);
        }
        let (framing, picks, is_tinted) =
            (Framing { basis, extent }, link.picks.clone(), link.look.color == ColorMode::Vertex);
        let mut figure = Self {
            compiled,
            setting,
            framing,
            rulebook: None,
            script: None,
            start: None,
            sculptor: None,
            picks,
            is_tinted,
            has_dead_ends,
        };
        figure.start = link.start.map(|start| figure.enter(start));

        if let (Some(sequence), Compiled::Affine(system)) = (&link.sequence, &figure.compiled) {
            let center = figure.enter(link.game.center()).flat();
            let script = Script::new(link, sequence, &system.chain, figure.start.map_or(center, Point3::flat))?;
            figure.framing.extent = script.extent(extent, center);
            return Ok(Self { script: Some(Arc::new(script)), ..figure });
        }

        let obstacle = link.obstacles.key();
        if let Some(key) = obstacle.or(link.start.map(|_| Key::Start)) {
            let rulebook = figure.rulebook_of(link, transitions);
            check_warm_up(rulebook.warm_up, key)?;
            if obstacle.is_some() {
                figure.framing.extent = extent.union(rulebook.try_out().ok_or_else(|| trapped(key))?);
            }
            figure.rulebook = Some(Arc::new(rulebook));
        }
        Ok(figure)
    }

    /// From the game's coordinates, which are before its turn, to the basis's.
    fn enter(&self, point: Point3) -> Point3 {
        let flat = || self.framing.basis.enter(point.flat().times(self.setting.turn)).into();
        self.space().map_or_else(flat, |space| space.enter(point))
    }

    pub fn leave(&self, point: Point3) -> Point3 {
        let flat = || self.framing.basis.leave(point.flat()).times(self.setting.turn.mirrored()).into();
        self.space().map_or_else(flat, |space| space.leave(point))
    }

    fn space(&self) -> Option<&InSpace> {
        if let Compiled::Space(space) = &self.compiled { Some(space) } else { None }
    }

    /// From the basis's coordinates to pixels, with the depth toward the viewer from the figure's middle.
    pub fn to_pixels(&self, viewport: Viewport) -> Affine3 {
        let flat = self.framing.to_pixels(viewport);
        let mut map = Affine3::lifted(flat, flat.a);
        map.shift.z = self.space().map_or(0.0, |space| -space.center.z * flat.a);
        map
    }

    /// How many pixels the figure reaches before and behind its middle.
    pub fn depth_reach(&self, viewport: Viewport) -> f64 {
        self.space().map_or(0.0, |space| space.radius * self.framing.to_pixels(viewport).a).max(1.0)
    }

    /// Has [`Self::trace`] find its surface from now on, if that can be done in this picture. Says whether it can.
    pub fn sculpt(&mut self, viewport: Viewport, finish: Finish) -> bool {
        let sculptor = self.space().and_then(|space| Sculptor::new(&space.system, finish));
        self.sculptor =
            sculptor.filter(|sculptor| sculptor.can_trace(self.to_pixels(viewport), viewport.size.rect().max));
        self.sculptor.is_some()
    }

    fn rulebook_of(&self, link: &Link, transitions: Transitions) -> Rulebook {
        let (Setting { turn, wheel, .. }, Framing { basis, extent }) = (self.setting, self.framing);

        let rulebook = Rulebook {
            transitions,
            weights: link.game.choice_weights(),
            moves: link.game.moves(),
            maps: Maps::Affine(Vec::new()),
            swept_maps: None,
            hues: vec![wheel.hue(0, 2), wheel.hue(1, 2)],
            fade: wheel.fade(),
            starts: vec![Transition { to: 0, choice: 0, odds: 1.0 }],
            barriers: Barriers::new(
                &link.obstacles,
                &link.game,
                &|point| self.enter(point.into()).flat(),
                basis.unit,
                extent,
            ),
            warm_up: julia::WARM_UP,
            region: extent,
        };
        let (near, far) = match &self.compiled {
            Compiled::Julia(c) => return Rulebook { maps: Maps::Julia(*c, turn), ..rulebook },
            Compiled::Space(space) => {
                let still = vec![Affine::IDENTITY; space.system.chain.maps.len()];
                return Rulebook { maps: Maps::Affine(still), ..rulebook.following(&space.system) };
            }
            Compiled::Affine(system) => (&**system, None),
            Compiled::Sweep(ends) => (&ends[0], Some(&ends[1])),
        };
        let rulebook = rulebook.following(near);
        Rulebook {
            maps: Maps::Affine(near.chain.maps.clone()),
            swept_maps: far.map(|far| far.chain.maps.clone()),
            warm_up: rulebook.warm_up.max(far.map_or(0, Rulebook::warm_up_for)),
            ..rulebook
        }
    }

    fn with_obstacles(&self) -> Option<&Arc<Rulebook>> {
        self.rulebook.as_ref().filter(|rulebook| !rulebook.barriers.is_empty())
    }

    /// Chooses the way to play. `keeps_hidden` is as in [`Sight`].
    pub fn play(&self, viewport: Viewport, seed: u64, keeps_hidden: bool) -> Box<dyn Play> {
        let (to_pixels, picture) = (self.framing.to_pixels(viewport), viewport.size.rect());
        if let Some(script) = &self.script {
            return script.play(to_pixels);
        }
        let (Setting { turn, wheel, .. }, sight) = (self.setting, Sight { to_pixels, picture, keeps_hidden: false });
        let play: Box<dyn Play> = match (self.with_obstacles(), &self.compiled) {
            (Some(rulebook), _) => Box::new(CrowdPlay::new(rulebook.clone(), to_pixels, self.is_tinted, seed)),
            (_, Compiled::Affine(system)) => Box::new(SystemPlay::new(system.clone(), sight, seed)),
            (_, Compiled::Sweep(ends)) => Box::new(SweepPlay::new(&ends[0], &ends[1], sight, seed)),
            (_, Compiled::Julia(c)) => Box::new(JuliaPlay::new(*c, wheel, turn, viewport, seed)),
            (_, Compiled::Space(space)) => {
                let sight = Sight { to_pixels: self.to_pixels(viewport), picture, keeps_hidden };
                Box::new(SystemPlay::new(space.system.clone(), sight, seed))
            }
        };
        match self.trail(seed) {
            Some(trail) => Box::new(TrailPlay { trail, to_pixels: self.to_pixels(viewport), rest: play }),
            None => play,
        }
    }

    /// For each pixel of a strip of rows: how strongly the figure touches it, or else its surface there.
    pub fn trace(&self, viewport: Viewport, strip: u32) -> Traced {
        let (rows, width) = (trace::rows_of(strip, viewport.size), viewport.size.width);
        let mut to_strip = self.to_pixels(viewport);
        to_strip.shift.y -= f64::from(rows.start);
        let strengths = match (&self.compiled, &self.sculptor) {
            _ if rows.is_empty() => Vec::new(),
            (_, Some(sculptor)) => {
                return sculptor.trace(to_strip, width, rows.len());
            }
            (Compiled::Space(space), None) => trace::affine(&space.system, to_strip, width, rows),
            (Compiled::Affine(system), _) => trace::affine(system, to_strip.flat(), width, rows),
            (Compiled::Julia(c), _) => trace::julia(*c, self.setting.turn, viewport, rows),
            (Compiled::Sweep(_), _) => Vec::new(),
        };
        Traced { strengths, ..Traced::default() }
    }

    /// For a game in space: the point in the middle of a view that is as deep as the nearest parts there, or, if
    /// the view is wide, as the figure's middle.
    pub fn pivot(&self, view: crate::model::View) -> Option<Point3> {
        let (space, side) = (self.space()?, 24);
        let view = crate::model::View { half: view.half / 2.0, ..view };
        let to_pixels = self.to_pixels(Viewport { view, size: super::Size { width: side, height: side } });
        let is_close = 4.0 * view.half < space.radius * space.basis.unit;
        let sculptor = is_close.then(|| Sculptor::new(&space.system, Finish::Draft)).flatten();
        let nearest = sculptor.and_then(|sculptor| sculptor.nearest(to_pixels, side as usize));
        let (middle, depth) = (f64::from(side) / 2.0, nearest.unwrap_or(0.0));
        let [x, y, z] = [middle - to_pixels.shift.x, to_pixels.shift.y - middle, depth - to_pixels.shift.z];
        Some(space.leave(Point3::new(x, y, z) * (1.0 / to_pixels.rows[0].x)))
    }

    /// For a link in step mode.
    pub fn trail(&self, seed: u64) -> Option<Trail> {
        let start = self.start?;
        let trail = Trail::new(self.rulebook.clone()?, start.flat(), self.picks.clone(), seed);
        Some(match self.space() {
            Some(space) => trail.in_space(space.system.clone(), start),
            None => trail,
        })
    }

    /// Only a plain affine game has one.
    pub fn dimension(&self) -> Option<Dimension> {
        match &self.compiled {
            Compiled::Affine(system) if self.with_obstacles().is_none() && self.script.is_none() => {
                dimension(&system.chain, overlap::copies_are_apart)
            }
            Compiled::Space(space) => dimension(&space.system.chain, overlap_in_space::copies_are_apart),
            _ => None,
        }
    }
}
