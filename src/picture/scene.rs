//! All that decides where a picture's points land.

use std::ops::Range;

use crate::engine::{Counts, Figure, Finish, Idle, Planes, Play, Size, Viewport, depth, trace};
use crate::model::Error;
use crate::model::Link;
use crate::paint::{Census, Exposure, halo};

/// How many of a play's first points mark the ninths of pixels, for each pixel of the picture.
const MARKING_PER_PIXEL: u64 = 8;
/// A traced surface owes nothing to the points, so only this many are played for each pixel.
const PER_PIXEL_UNDER_SURFACE: u64 = 8;
/// In a larger picture no one sees a single pixel, and one sample for each will do.
const MOST_PIXELS_SAMPLED_TWICE: u64 = 20_000_000;

pub struct Scene {
    pub figure: Figure,
    pub viewport: Viewport,
    pub seed: u64,
    pub planes: Planes,
    /// A rough surface, with no points under it.
    pub is_draft: bool,
}

impl Scene {
    /// `seed` is used if the link has none.
    pub fn new(link: &Link, size: Size, seed: u64) -> Result<Self, Error> {
        Self::at_phase(link, size, seed, 0.0, false)
    }

    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn at_phase(link: &Link, size: Size, seed: u64, phase: f64, wants_draft: bool) -> Result<Self, Error> {
        let mut figure = Figure::new(link, phase)?;
        let viewport = figure.framing.viewport(link.view, size)?;
        let finish = match size.pixels() {
            _ if wants_draft => Finish::Draft,
            ..=MOST_PIXELS_SAMPLED_TWICE => Finish::Smooth,
            _ => Finish::Plain,
        };
        let planes = Planes {
            tints: figure.is_tinted && !link.is_solid(),
            ninths: !link.is_whole() && !link.has_cells() && !link.is_solid(),
            traces: link.is_whole() && !link.is_solid(),
            depths: link.is_solid().then(|| depth::scale(figure.depth_reach(viewport))),
            surface: link.has_surface() && figure.sculpt(viewport, finish),
        };

        Ok(Self { figure, viewport, seed: link.seed.unwrap_or(seed), planes, is_draft: wants_draft && planes.surface })
    }

    pub fn play(&self) -> Box<dyn Play> {
        if self.is_draft { Box::new(Idle) } else { self.figure.play(self.viewport, self.seed, false) }
    }

    pub fn trace_into(&self, counts: &mut Counts, strip: u32) {
        counts.put_traced(trace::rows_of(strip, self.viewport.size).start, &self.figure.trace(self.viewport, strip));
    }

    /// How many points to play, where the link does not say and the picture need not wait to be steady.
    pub fn usual_count(&self) -> Option<u64> {
        self.planes
            .surface
            .then(|| (PER_PIXEL_UNDER_SURFACE * self.viewport.size.pixels()).next_power_of_two().max(1 << 20))
    }

    /// How many rows beyond its own a band must know, to paint those.
    pub fn halo(&self) -> u32 {
        halo(self.viewport.size, self.planes.depths.is_some())
    }

    /// If it is traced: how many rows beyond its own a band must trace.
    pub fn traced_halo(&self) -> Option<u32> {
        self.planes.surface.then(|| self.halo()).or(self.planes.traces.then_some(0))
    }

    /// Parts some rows among up to this many workers. Each band repeats the work of its halo, so none is much thinner.
    pub fn bands(&self, play: &dyn Play, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        let most = if self.planes.depths.is_some() { rows.len() as u32 / (2 * self.halo()) } else { workers };
        play.bands(rows, workers.min(most).max(1))
    }

    /// As [`Play::cost`], with a part of the time left for tracing.
    pub fn cost(&self, play: &dyn Play) -> u64 {
        play.cost() * if self.planes.traces { 3 } else { 1 }
    }

    /// The rows that must be counted to paint some: a few more on each side.
    pub fn counted(&self, rows: &Range<u32>) -> Range<u32> {
        let (size, halo) = (self.viewport.size, if rows.is_empty() { 0 } else { self.halo() });
        rows.start.saturating_sub(halo)..(rows.end + halo).min(size.height)
    }

    pub fn counts(&self, rows: &Range<u32>) -> Result<Counts, Error> {
        Counts::new(self.viewport.size.width, self.counted(rows), self.planes)
    }

    pub fn bytes(&self, rows: &Range<u32>) -> u64 {
        self.counted(rows).len() as u64 * u64::from(self.viewport.size.width) * self.planes.bytes_per_pixel()
    }

    pub fn marking_points(&self) -> u64 {
        (MARKING_PER_PIXEL * self.viewport.size.pixels()).next_power_of_two()
    }

    pub fn exposure<'a>(&self, census: &'a Census, played: u64) -> Exposure<'a> {
        let marking = (self.marking_points() as f64 / played as f64).min(1.0);
        Exposure {
            census,
            size: self.viewport.size,
            marking,
            depth_reach: self.figure.depth_reach(self.viewport),
            is_draft: self.is_draft,
        }
    }
}
