//! All that decides where a picture's points land.

use std::ops::Range;

use crate::engine::{Counts, Figure, Planes, Play, Size, Viewport};
use crate::game::Error;
use crate::game::link::Link;
use crate::paint::{Census, Exposure, halo};

/// How many of a play's first points mark the ninths of pixels, for each pixel of the picture.
const MARKING_PER_PIXEL: u64 = 8;

pub struct Scene {
    pub figure: Figure,
    pub viewport: Viewport,
    pub seed: u64,
    pub planes: Planes,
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
        let planes =
            Planes { tints: figure.is_tinted, ninths: !link.is_whole() && !link.has_cells(), traces: link.is_whole() };
        Ok(Self { figure, viewport, seed: link.seed.unwrap_or(seed), planes })
    }

    pub fn play(&self) -> Box<dyn Play> {
        self.figure.play(self.viewport, self.seed)
    }

    /// As [`Play::cost`], with a part of the time left for tracing.
    pub fn cost(&self, play: &dyn Play) -> u64 {
        play.cost() * if self.planes.traces { 3 } else { 1 }
    }

    /// The rows that must be counted to paint some: a few more on each side.
    pub fn counted(&self, rows: &Range<u32>) -> Range<u32> {
        let (size, halo) = (self.viewport.size, if rows.is_empty() { 0 } else { halo(self.viewport.size) });
        rows.start.saturating_sub(halo)..(rows.end + halo).min(size.height)
    }

    pub fn counts(&self, rows: &Range<u32>) -> Result<Counts, Error> {
        Counts::new(self.viewport.size.width, self.counted(rows), self.planes)
    }

    #[cfg(site)]
    pub fn bytes(&self, rows: &Range<u32>) -> u64 {
        self.counted(rows).len() as u64 * u64::from(self.viewport.size.width) * self.planes.bytes_per_pixel()
    }

    pub fn marking_points(&self) -> u64 {
        (MARKING_PER_PIXEL * self.viewport.size.pixels()).next_power_of_two()
    }

    pub fn exposure<'a>(&self, census: &'a Census, played: u64) -> Exposure<'a> {
        Exposure { census, size: self.viewport.size, marking: (self.marking_points() as f64 / played as f64).min(1.0) }
    }
}
