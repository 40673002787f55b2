//! A game made ready to play, at any size and view.

use std::sync::Arc;

use super::compile::dimension::{Dimension, dimension};
use super::compile::histories::{self, Transition, Transitions};
use super::compile::refusals::{check_warm_up, trapped};
use super::compile::{Compiled, Setting, compile};
use super::stamp::{SweepPlay, SystemPlay};
use super::walk::barriers::Barriers;
use super::walk::crowd_play::CrowdPlay;
use super::walk::julia::{self, JuliaPlay};
use super::walk::rulebook::{Maps, Rulebook};
use super::walk::sequence::Script;
use super::walk::trail::{Trail, TrailPlay};
use super::{Framing, Play, Viewport, Wheel, trace};
use crate::game::geometry::Point;
use crate::game::link::{Key, Link};
use crate::game::look::ColorMode;
use crate::game::{Error, Pick};

pub struct Figure {
    compiled: Compiled,
    setting: Setting,
    pub framing: Framing,
    /// For obstacles or step mode.
    rulebook: Option<Arc<Rulebook>>,
    /// Where a sequence makes the choices.
    pub script: Option<Arc<Script>>,
    /// In step mode, in the basis's coordinates.
    start: Option<Point>,
    picks: Vec<Pick>,
    pub is_tinted: bool,
    /// Whether the rule has histories that must come to a halt, and so are never entered.
    #[cfg_attr(native, expect(dead_code, reason = "only the rule editor tells of them"))]
    pub has_dead_ends: bool,
}

impl Figure {
    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn new(link: &Link, phase: f64) -> Result<Self, Error> {
        let setting =
            Setting { turn: Point::at_degrees(link.rotate), wheel: Wheel { colors: link.look.colors.len() }, phase };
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
            picks,
            is_tinted,
            has_dead_ends,
        };
        figure.start = link.start.map(|start| figure.enter(start));
        if let (Some(sequence), Compiled::Affine(system)) = (&link.sequence, &figure.compiled) {
            let center = figure.enter(link.game.center());
            let script = Script::new(link, sequence, &system.chain, figure.start.unwrap_or(center))?;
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
    fn enter(&self, point: Point) -> Point {
        self.framing.basis.enter(point.times(self.setting.turn))
    }

    #[cfg(site)]
    pub fn leave(&self, point: Point) -> Point {
        self.framing.basis.leave(point).times(self.setting.turn.mirrored())
    }

    fn rulebook_of(&self, link: &Link, transitions: Transitions) -> Rulebook {
        let (Setting { turn, wheel, .. }, Framing { basis, extent }) = (self.setting, self.framing);
        let start = |state: usize, odds: f64| Transition { to: state as u32, choice: 0, odds };
        let mut rulebook = Rulebook {
            transitions,
            weights: link.game.choice_weights(),
            moves: link.game.moves(),
            maps: Maps::Affine(Vec::new()),
            swept_maps: None,
            hues: vec![wheel.hue(0, 2), wheel.hue(1, 2)],
            fade: wheel.fade(),
            starts: vec![start(0, 1.0)],
            barriers: Barriers::new(&link.obstacles, &link.game, &|point| self.enter(point), basis.unit, extent),
            warm_up: julia::WARM_UP,
            region: extent,
        };
        let (near, far) = match &self.compiled {
            Compiled::Julia(c) => return Rulebook { maps: Maps::Julia(*c, turn), ..rulebook },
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
        rulebook
    }

    fn with_obstacles(&self) -> Option<&Arc<Rulebook>> {
        self.rulebook.as_ref().filter(|rulebook| !rulebook.barriers.is_empty())
    }

    /// Chooses the way to play.
    pub fn play(&self, viewport: Viewport, seed: u64) -> Box<dyn Play> {
        let (to_pixels, picture) = (self.framing.to_pixels(viewport), viewport.size.rect());
        if let Some(script) = &self.script {
            return script.play(to_pixels);
        }
        let Setting { turn, wheel, .. } = self.setting;
        let play: Box<dyn Play> = match (self.with_obstacles(), &self.compiled) {
            (Some(rulebook), _) => Box::new(CrowdPlay::new(rulebook.clone(), to_pixels, self.is_tinted, seed)),
            (_, Compiled::Affine(system)) => Box::new(SystemPlay::new(system.clone(), to_pixels, viewport.size, seed)),
            (_, Compiled::Sweep(ends)) => Box::new(SweepPlay::new(&ends[0], &ends[1], to_pixels, picture, seed)),
            (_, Compiled::Julia(c)) => Box::new(JuliaPlay::new(*c, wheel, turn, viewport, seed)),
        };
        match self.trail(seed) {
            Some(trail) => Box::new(TrailPlay { trail, to_pixels, rest: play }),
            None => play,
        }
    }

    /// For each pixel of a strip of rows, how strongly the figure touches it.
    pub fn trace(&self, viewport: Viewport, strip: u32) -> Vec<u8> {
        let rows = trace::rows_of(strip, viewport.size);
        match &self.compiled {
            Compiled::Affine(system) => {
                trace::affine(system, self.framing.to_pixels(viewport), viewport.size.width, rows)
            }
            Compiled::Julia(c) => trace::julia(*c, self.setting.turn, viewport, rows),
            Compiled::Sweep(_) => Vec::new(),
        }
    }

    /// For a link in step mode.
    pub fn trail(&self, seed: u64) -> Option<Trail> {
        Some(Trail::new(self.rulebook.clone()?, self.start?, self.picks.clone(), seed))
    }

    /// Only a plain affine game has one.
    pub fn dimension(&self) -> Option<Dimension> {
        match &self.compiled {
            Compiled::Affine(system) if self.with_obstacles().is_none() && self.script.is_none() => {
                dimension(&system.chain)
            }
            _ => None,
        }
    }
}
