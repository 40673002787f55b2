//! All that decides where a picture's points land.

use std::ops::Range;

use crate::engine::{
    Counts, EmptySampler, Figure, Planes, Sampler, Size, SurfaceQuality, Viewport, depth, trace,
};
use crate::engine::{HiddenPoints, SurfaceTracer};
use crate::model::Error;
use crate::model::Link;
use crate::model::look::ColorMode;
use crate::paint::{Histogram, PictureStats, halo};

/// How many of a play's first points mark the ninths of pixels, for each pixel of the picture.
const MARKING_PER_PIXEL: u64 = 8;
/// A traced surface owes nothing to the points, so only this many are played for each pixel.
const PER_PIXEL_UNDER_SURFACE: u64 = 8;
/// In a larger picture no one sees a single pixel, and one sample for each will do.
const MOST_PIXELS_SAMPLED_TWICE: u64 = 20_000_000;

/// How well a 3D surface is drawn. Other figures have only the one quality.
#[derive(Clone, Copy, PartialEq)]
pub enum Quality {
    /// Rough, but quick enough to follow a drag.
    Draft,
    Final,
}

pub struct Scene {
    surface_tracer: Option<SurfaceTracer>,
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
        Self::at_phase(link, size, seed, 0.0, Quality::Final)
    }

    /// `phase` is how far a morph has gone, from 0 to 1.
    pub fn at_phase(
        link: &Link,
        size: Size,
        seed: u64,
        phase: f64,
        quality: Quality,
    ) -> Result<Self, Error> {
        let figure = Figure::new(link.figure_spec(), phase)?;
        let viewport = figure.framing.viewport(link.view, size)?;
        let wants_draft = quality == Quality::Draft;
        let finish = match size.pixels() {
            _ if wants_draft => SurfaceQuality::Draft,
            ..=MOST_PIXELS_SAMPLED_TWICE => SurfaceQuality::Smooth,
            _ => SurfaceQuality::Plain,
        };
        let surface_tracer = if link.has_traced_surface() {
            figure.surface_tracer(viewport, finish)
        } else {
            None
        };
        let planes = Planes {
            tints: figure.color_mode == ColorMode::Vertex && !link.is_lit(),
            coverage_masks: !link.is_whole() && !link.is_kmer_grid() && !link.is_lit(),
            traces: link.is_whole() && !link.is_lit(),
            depths: link
                .is_lit()
                .then(|| depth::scale(figure.depth_radius(viewport))),
            surface: surface_tracer.is_some(),
        };

        Ok(Self {
            figure,
            surface_tracer,
            viewport,
            seed: link.seed.unwrap_or(seed),
            planes,
            is_draft: wants_draft && planes.surface,
        })
    }

    pub fn sampler(&self) -> Box<dyn Sampler> {
        if self.is_draft {
            Box::new(EmptySampler)
        } else {
            self.figure
                .sampler(self.viewport, self.seed, HiddenPoints::Merge)
        }
    }

    pub fn trace_into(&self, counts: &mut Counts, strip: u32) {
        let rows = trace::rows_of(strip, self.viewport.size);
        if rows.is_empty() {
            return;
        }
        let traced = match &self.surface_tracer {
            Some(tracer) => tracer.trace(
                self.figure.to_strip(self.viewport, strip),
                self.viewport.size.width,
                rows.len(),
            ),
            None => self.figure.trace(self.viewport, strip),
        };
        counts.put_traced(rows.start, &traced);
    }

    /// How many points to play, where the link does not say and the picture need not wait to be steady.
    pub fn default_count(&self) -> Option<u64> {
        self.planes.surface.then(|| {
            (PER_PIXEL_UNDER_SURFACE * self.viewport.size.pixels())
                .next_power_of_two()
                .max(1 << 20)
        })
    }

    /// How many rows beyond its own a band must know, to paint those.
    pub fn halo(&self) -> u32 {
        halo(self.viewport.size, self.planes)
    }

    /// If it is traced: how many rows beyond its own a band must trace.
    pub fn traced_halo(&self) -> Option<u32> {
        self.planes
            .surface
            .then(|| self.halo())
            .or(self.planes.traces.then_some(0))
    }

    /// Parts some rows among up to this many workers. Each band repeats the work of its halo, so none is much thinner.
    pub fn bands(&self, play: &dyn Sampler, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        let most = if self.planes.depths.is_some() {
            rows.len() as u32 / (2 * self.halo())
        } else {
            workers
        };
        play.bands(rows, workers.min(most).max(1))
    }

    /// As [`Sampler::cost`], with a part of the time left for tracing.
    pub fn cost(&self, play: &dyn Sampler) -> u64 {
        play.cost() * if self.planes.traces { 3 } else { 1 }
    }

    /// The rows that must be counted to paint some: a few more on each side.
    pub fn counted(&self, rows: &Range<u32>) -> Range<u32> {
        let (size, halo) = (
            self.viewport.size,
            if rows.is_empty() { 0 } else { self.halo() },
        );
        rows.start.saturating_sub(halo)..(rows.end + halo).min(size.height)
    }

    pub fn counts(&self, rows: &Range<u32>) -> Result<Counts, Error> {
        Counts::new(self.viewport.size.width, self.counted(rows), self.planes)
    }

    pub fn bytes(&self, rows: &Range<u32>) -> u64 {
        self.counted(rows).len() as u64
            * u64::from(self.viewport.size.width)
            * self.planes.bytes_per_pixel()
    }

    pub fn coverage_points(&self) -> u64 {
        (MARKING_PER_PIXEL * self.viewport.size.pixels()).next_power_of_two()
    }

    pub fn stats<'a>(&self, histogram: &'a Histogram, played: u64) -> PictureStats<'a> {
        let marking = (self.coverage_points() as f64 / played as f64).min(1.0);
        PictureStats {
            histogram,
            size: self.viewport.size,
            coverage_fraction: marking,
            depth_radius: self.figure.depth_radius(self.viewport),
            is_draft: self.is_draft,
        }
    }
}
