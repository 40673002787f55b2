//! A scene is a figure, a viewport and a seed: everything that decides where a picture's points
//! land.

use std::ops::Range;

use crate::engine::{
    Counts, EmptySampler, Figure, HiddenPoints, Planes, Sampler, Size, SurfaceQuality,
    SurfaceTracer, Viewport, depth, trace,
};
use crate::model::look::ColorMode;
use crate::model::{Error, Link};
use crate::paint::{Histogram, PictureStats, halo};

/// The first points also record subpixel coverage masks: this many for each pixel of the picture.
const COVERAGE_POINTS_PER_PIXEL: u64 = 8;
/// A traced surface does not depend on the points, so few are played under it.
const SURFACE_POINTS_PER_PIXEL: u64 = 8;
const MIN_SURFACE_POINTS: u64 = 1 << 20;
/// A view that is known to be empty needs no points. It gets a few, since programs wait for the
/// first points, and divide by their number.
const EMPTY_VIEW_POINTS: u64 = 1000;
/// In a larger picture single pixels cannot be seen, so its surface is traced with one sample per
/// pixel.
const MAX_SUPERSAMPLED_PIXELS: u64 = 20_000_000;
/// A picture that is also traced counts its points as this much slower, which leaves time for the
/// tracing.
const TRACED_COST_FACTOR: u64 = 3;

/// How well a 3D surface is drawn. It has no effect on other figures.
#[derive(Clone, Copy, PartialEq)]
pub enum Quality {
    /// Rough, but quick enough to follow a drag.
    Draft,
    Final,
}

pub struct Scene {
    pub figure: Figure,
    pub viewport: Viewport,
    pub seed: u64,
    /// What is stored for each pixel besides its count.
    pub planes: Planes,
    /// Whether the picture is a rough surface, with no points under it.
    pub is_draft: bool,
    surface_tracer: Option<SurfaceTracer>,
}

impl Scene {
    /// The scene of a still picture. `seed` is used if the link has none.
    pub fn new(link: &Link, size: Size, seed: u64) -> Result<Self, Error> {
        Self::at_phase(link, size, seed, 0.0, Quality::Final)
    }

    /// The scene of one frame of an animation. `phase` is how far a morph has gone, from 0 to 1.
    pub fn at_phase(
        link: &Link,
        size: Size,
        seed: u64,
        phase: f64,
        quality: Quality,
    ) -> Result<Self, Error> {
        let figure = Figure::new(link.figure_spec(), phase)?;
        let viewport = figure.framing.viewport(link.view, size)?;
        let surface_tracer = if link.has_traced_surface() {
            figure.surface_tracer(viewport, surface_quality(quality, size))
        } else {
            None
        };

        let is_lit = link.is_lit();
        let depth_scale = if is_lit {
            Some(depth::steps_per_pixel(figure.depth_radius(viewport)))
        } else {
            None
        };
        let planes = Planes {
            tints: figure.color_mode == ColorMode::Vertex && !is_lit,
            coverage_masks: !link.is_whole() && !link.is_kmer_grid() && !is_lit,
            traces: link.is_whole() && !is_lit,
            depth_steps_per_pixel: depth_scale,
            surface: surface_tracer.is_some(),
        };

        Ok(Self {
            figure,
            viewport,
            seed: link.seed.unwrap_or(seed),
            planes,
            is_draft: quality == Quality::Draft && planes.surface,
            surface_tracer,
        })
    }

    /// A new sampler, at the first point. All samplers of a scene give the same points.
    pub fn sampler(&self) -> Box<dyn Sampler> {
        if self.is_draft {
            return Box::new(EmptySampler);
        }
        self.figure
            .sampler(self.viewport, self.seed, HiddenPoints::Merge)
    }

    /// Traces one strip of rows, and stores the result in those of them that `counts` has.
    pub fn trace_into(&self, counts: &mut Counts, strip: u32) {
        let size = self.viewport.size;
        let rows = trace::strip_rows(strip, size);
        if rows.is_empty() {
            return;
        }
        let traced = match &self.surface_tracer {
            Some(tracer) => {
                let to_strip = self.figure.to_strip(self.viewport, strip);
                tracer.trace(to_strip, size.width, rows.len())
            }
            None => self.figure.trace(self.viewport, strip),
        };
        counts.store_traced(rows.start, &traced);
    }

    /// How many points to play if the link has no count. `None` means until the picture is steady.
    pub fn default_count(&self, sampler: &dyn Sampler) -> Option<u64> {
        if sampler.is_empty() {
            return Some(EMPTY_VIEW_POINTS);
        }
        if !self.planes.surface {
            return None;
        }
        let points = SURFACE_POINTS_PER_PIXEL * self.viewport.size.pixel_count();
        Some(points.next_power_of_two().max(MIN_SURFACE_POINTS))
    }

    /// How many of the first points record subpixel coverage masks.
    pub fn coverage_points(&self) -> u64 {
        (COVERAGE_POINTS_PER_PIXEL * self.viewport.size.pixel_count()).next_power_of_two()
    }

    /// Like [`Sampler::cost`], but allows for the time that tracing takes.
    pub fn cost(&self, sampler: &dyn Sampler) -> u64 {
        if self.planes.traces {
            sampler.cost() * TRACED_COST_FACTOR
        } else {
            sampler.cost()
        }
    }

    /// The halo is the number of rows above and below a band that the painter reads to paint the
    /// band.
    fn halo(&self) -> u32 {
        halo(self.viewport.size, self.planes)
    }

    /// How many rows above and below a band must be traced with it. `None` if nothing is traced.
    pub fn traced_halo(&self) -> Option<u32> {
        if self.planes.surface {
            Some(self.halo())
        } else if self.planes.traces {
            Some(0)
        } else {
            None
        }
    }

    /// The rows that must be counted to paint `rows`.
    pub fn rows_with_halo(&self, rows: &Range<u32>) -> Range<u32> {
        let halo = if rows.is_empty() { 0 } else { self.halo() };
        let top = rows.start.saturating_sub(halo);
        let bottom = (rows.end + halo).min(self.viewport.size.height);
        top..bottom
    }

    /// Splits `rows` into bands, at most one for each worker.
    pub fn bands(&self, sampler: &dyn Sampler, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        // Each band repeats the work and the memory of its halo. Thinner ones would be mostly halo.
        let max_bands = rows.len() as u32 / (2 * self.halo().max(1));
        sampler.bands(rows, max_bands.min(workers).max(1))
    }

    /// Allocates zeroed counts for a band and its halo.
    pub fn new_counts(&self, rows: &Range<u32>) -> Result<Counts, Error> {
        let width = self.viewport.size.width;
        Counts::new(width, self.rows_with_halo(rows), self.planes)
    }

    /// The memory that one row of counts takes.
    pub fn bytes_per_row(&self) -> u64 {
        u64::from(self.viewport.size.width) * self.planes.bytes_per_pixel()
    }

    /// What the painter must know about the whole picture after `played` points.
    pub fn stats<'a>(&self, histogram: &'a Histogram, played: u64) -> PictureStats<'a> {
        PictureStats {
            histogram,
            size: self.viewport.size,
            coverage_fraction: (self.coverage_points() as f64 / played as f64).min(1.0),
            depth_radius: self.figure.depth_radius(self.viewport),
            is_draft: self.is_draft,
        }
    }
}

fn surface_quality(quality: Quality, size: Size) -> SurfaceQuality {
    match quality {
        Quality::Draft => SurfaceQuality::Draft,
        Quality::Final if size.pixel_count() <= MAX_SUPERSAMPLED_PIXELS => {
            SurfaceQuality::Supersampled
        }
        Quality::Final => SurfaceQuality::SingleSampled,
    }
}
