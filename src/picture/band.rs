//! One worker's part of a picture.

use std::ops::Range;

use crate::engine::{Counts, Figure, Play, Size, Viewport};
use crate::game::Error;
use crate::game::link::Link;
use crate::game::look::ColorMode;
use crate::paint::{Census, halo};

/// All that decides where a picture's points land.
pub struct Scene {
    pub figure: Figure,
    pub viewport: Viewport,
    pub seed: u64,
    is_tinted: bool,
}

impl Scene {
    /// `seed` is used if the link has none.
    #[cfg(exports)]
    pub fn new(link: &Link, size: Size, seed: u64) -> Result<Self, Error> {
        Self::at_phase(link, size, seed, 0.0)
    }

    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn at_phase(link: &Link, size: Size, seed: u64, phase: f64) -> Result<Self, Error> {
        let figure = Figure::new(link, phase)?;
        let viewport = figure.framing.viewport(link.view, size)?;
        let is_tinted = link.look.color == ColorMode::Vertex;
        Ok(Self { figure, viewport, seed: link.seed.unwrap_or(seed), is_tinted })
    }

    pub fn play(&self) -> Box<dyn Play> {
        self.figure.play(self.viewport, self.seed)
    }
}

pub struct Band {
    /// The rows that it paints. It counts a few more on each side.
    pub rows: Range<u32>,
    pub counts: Counts,
    play: Box<dyn Play>,
}

impl Band {
    pub fn new(scene: &Scene, play: Box<dyn Play>, rows: Range<u32>) -> Result<Self, Error> {
        let size = scene.viewport.size;
        let counted = rows.start.saturating_sub(halo(size))..(rows.end + halo(size)).min(size.height);
        Ok(Self { rows, counts: Counts::new(size.width, counted, scene.is_tinted)?, play })
    }

    /// As [`Play::advance`].
    pub fn advance(&mut self, goal: u64) -> bool {
        self.play.advance(goal, &mut self.counts)
    }

    pub fn census(&self) -> Census {
        Census::take(&self.counts, self.rows.clone())
    }
}
