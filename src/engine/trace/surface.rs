//! Traces the visible surface of a 3D attractor, for `shade=solid`.
//!
//! Random sampling would find the surface too, but slowly: nearly all samples are hidden, and the
//! more so the deeper the zoom. Here the attractor is rasterized into a depth buffer, which is then
//! resolved to a depth and a normal for each pixel.

use std::sync::Arc;

use super::quality::SurfaceQuality;
use super::rasterizer::Rasterizer;
use super::resolve::{MARGIN, resolve};
use crate::engine::compile::system::System;
use crate::engine::traced::TracedStrip;
use crate::math::{Affine3, AffineMap, Point, Point3};

/// The rasterizer's budget for a trial, in pieces for each sample. It is a tenth of the usual one,
/// so that a figure that passes is unlikely to run out in any strip.
const TRIAL_BUDGET: usize = 40;

/// Holds what tracing needs to know about one system, and can be used for any view of it.
pub struct SurfaceTracer {
    rasterizer: Rasterizer,
    quality: SurfaceQuality,
}

impl SurfaceTracer {
    /// `None` for a system that has no bounds.
    pub fn new(system: &Arc<System<Affine3>>, quality: SurfaceQuality) -> Option<Self> {
        system.bounds.as_ref()?;
        Some(Self {
            rasterizer: Rasterizer::new(Arc::clone(system), quality),
            quality,
        })
    }

    /// Whether a picture of `size` pixels can be traced in reasonable time.
    ///
    /// Only a dense attractor can take too long, and for one of those a strip is traced as a trial.
    /// Its resolution does not depend on `size`, so an export is drawn the same way as the screen.
    pub fn can_trace(&self, to_pixels: Affine3, size: Point) -> bool {
        if !self.rasterizer.is_dense {
            return true;
        }
        let (longer_side, strip_height) = match self.quality {
            SurfaceQuality::Draft => (96.0, 8),
            SurfaceQuality::SingleSampled | SurfaceQuality::Supersampled => (640.0, 24),
        };
        let scale = longer_side / size.max_norm();
        let width = (size.x * scale).ceil() as usize;
        let mut to_samples = Affine3::uniform_scaling(scale, Point3::ZERO).after(&to_pixels);

        // The strip goes through the attractor's center, but stays in the picture's middle half.
        let center = to_samples.apply(self.rasterizer.system.extent.center);
        let highest = 0.25 * scale * size.y;
        let lowest = 0.75 * scale * size.y;
        let strip_center = center.y.max(highest).min(lowest);
        to_samples.translation.y -= strip_center - strip_height as f64 / 2.0;

        self.rasterizer
            .render_with_budget(to_samples, width, strip_height, TRIAL_BUDGET)
            .is_some()
    }

    /// Traces a strip of `width` × `height` pixels. `to_pixels` measures from its top left corner.
    ///
    /// If the budget runs out after all, the result is empty, and the strip is painted from random
    /// samples instead.
    pub fn trace(&self, to_pixels: Affine3, width: u32, height: usize) -> TracedStrip {
        let supersampling = self.quality.supersampling();
        let margin = Point3::new(MARGIN as f64, MARGIN as f64, 0.0);
        let to_samples = Affine3::uniform_scaling(supersampling as f64, margin).after(&to_pixels);
        let columns = width as usize * supersampling + 2 * MARGIN;
        let rows = height * supersampling + 2 * MARGIN;

        match self.rasterizer.render(to_samples, columns, rows) {
            Some(buffer) => resolve(&buffer, self.quality),
            None => TracedStrip::default(),
        }
    }

    /// The depth of the nearest point in a square picture of `side` pixels. `None` if the picture
    /// is empty, or would take too long to trace.
    pub fn nearest_depth(&self, to_pixels: Affine3, side: usize) -> Option<f64> {
        self.rasterizer
            .render_with_budget(to_pixels, side, side, TRIAL_BUDGET)?
            .nearest_depth()
    }
}
