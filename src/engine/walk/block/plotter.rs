//! Takes a batch's points to the picture.

use std::ops::Range;

use bytemuck::cast_slice;

use super::batch::Batch;
use crate::engine::kernel::{Mapping, PointSlice, plot_scattered};
use crate::engine::sink::PointSink;
use crate::engine::tint::Tint;
use crate::engine::walk::machine::Lanes;
use crate::math::{Affine, Point};

/// Adds points to a sink in some other way than through one affine map.
pub trait PointPlotter: Send {
    /// Takes points in local coordinates, and returns the work that it did, in the units of
    /// [`Self::cost`].
    fn plot(&mut self, points: &[Point], sink: &mut dyn PointSink) -> u64;

    /// How far apart two points are that land a pixel apart.
    fn pixel_size(&self) -> f64;

    /// What it adds to [`crate::engine::Sampler::cost`].
    fn cost(&self) -> u64;
}

pub enum Plotter {
    /// The map from local coordinates to pixels. It only scales and translates.
    Affine(Affine),
    Other(Box<dyn PointPlotter>),
}

/// Reusable space for [`Batch::compact`].
#[derive(Default)]
pub(super) struct Scratch {
    points: Vec<Point>,
    tints: Vec<u32>,
}

impl Plotter {
    /// In local coordinates.
    pub(super) fn pixel_size(&self) -> f64 {
        match self {
            Self::Affine(to_pixels) => 1.0 / to_pixels.a,
            Self::Other(plotter) => plotter.pixel_size(),
        }
    }

    pub(super) fn cost(&self) -> u64 {
        match self {
            Self::Affine(_) => 0,
            Self::Other(plotter) => plotter.cost(),
        }
    }

    /// Plots some slots of a batch. Returns the work that this took beyond counting them.
    pub(super) fn plot<L: Lanes>(
        &mut self,
        batch: &Batch<L>,
        slots: Range<usize>,
        scratch: &mut Scratch,
        sink: &mut dyn PointSink,
    ) -> u64 {
        if let Self::Affine(to_pixels) = self
            && L::IS_SINGLE
        {
            let [xs, ys] = batch.coordinates();
            let points = PointSlice {
                xs: cast_slice(&xs[slots.start..]),
                ys: cast_slice(&ys[slots.start..]),
                zs: &[],
                len: slots.len(),
            };
            let tints = batch.packed_tints().get(slots.start..).unwrap_or_default();
            plot_scattered(points, tints, &Mapping::new(to_pixels), sink);
            return 0;
        }

        let Scratch { points, tints } = scratch;
        batch.compact(slots, points, tints);
        match self {
            Self::Affine(to_pixels) => {
                sink.add_points(points, to_pixels, &|index| Tint::unpack(tints[index]));
                0
            }
            Self::Other(plotter) => plotter.plot(points, sink),
        }
    }
}
