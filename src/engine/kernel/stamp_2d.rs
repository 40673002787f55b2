//! The kernel's entry point in 2D. It chooses the fastest loop that suits the map and the grid.

use super::counters::{Counter, SaturatingCounter, TintedCounter, WrappingCounter};
use super::coverage::record_coverage;
use super::locator::{ClipMode, Clipped, Clipping, Diagonal, General, MatrixKind, Unclipped};
use super::mapping::Mapping;
use super::pipeline::scatter;
use super::points::PointSlice;
use crate::engine::sink::{Grid, GridLayout, PointSink};
use crate::engine::tint::Tint;
use crate::math::{Affine, Point};

/// Sends points through `mapping`, and adds them to `sink` with one tint.
#[inline]
pub fn stamp_2d(
    points: PointSlice,
    mapping: &Mapping,
    tint: Tint,
    clipping: Clipping,
    sink: &mut dyn PointSink,
) {
    match &mut sink.grid(points.len) {
        Some(grid) => stamp_on_grid(points, mapping, tint, clipping, grid),
        None => add_each_point(points, mapping, tint, sink),
    }
}

/// Updates the grid's counts, and its tint sums and coverage masks if it has them.
#[inline]
pub fn stamp_on_grid(
    points: PointSlice,
    mapping: &Mapping,
    tint: Tint,
    clipping: Clipping,
    grid: &mut Grid,
) {
    let layout = grid.layout;
    if !grid.tint_sums.is_empty() {
        let counter = TintedCounter {
            counts: grid.counts,
            tint_sums: grid.tint_sums,
            tint,
        };
        match clipping {
            Clipping::Needed => count::<General, Clipped>(points, mapping, layout, counter),
            Clipping::Unneeded => count::<General, Unclipped>(points, mapping, layout, counter),
        }
    } else if grid.may_saturate {
        count::<General, Clipped>(points, mapping, layout, SaturatingCounter(grid.counts));
    } else {
        let counter = WrappingCounter(grid.counts);
        match clipping {
            Clipping::Needed => count::<General, Clipped>(points, mapping, layout, counter),
            Clipping::Unneeded if mapping.is_diagonal() => {
                count::<Diagonal, Unclipped>(points, mapping, layout, counter)
            }
            Clipping::Unneeded => count::<General, Unclipped>(points, mapping, layout, counter),
        }
    }

    if !grid.coverage_masks.is_empty() {
        record_coverage(points, mapping, layout, grid.coverage_masks);
    }
}

/// The main loop, as a separate function for each combination of its type parameters.
#[inline(never)]
pub fn count<M: MatrixKind, C: ClipMode>(
    points: PointSlice,
    mapping: &Mapping,
    layout: GridLayout,
    counter: impl Counter,
) {
    scatter::<M, C>(points, mapping, layout, counter);
}

/// The slow path, for a sink that needs each point's position.
pub fn add_each_point(points: PointSlice, mapping: &Mapping, tint: Tint, sink: &mut dyn PointSink) {
    let pixels: Vec<Point> = (0..points.len)
        .map(|index| mapping.apply(points.xs[index], points.ys[index]))
        .collect();
    sink.add_points(&pixels, &Affine::IDENTITY, &|_| tint);
}
