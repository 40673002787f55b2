//! The kernel's entry point for the points of walkers, which land anywhere and each have a tint of
//! their own.

use super::counters::{ByteCounter, Counter, SaturatingCounter, TintedCounter, WrappingCounter};
use super::coverage::record_coverage;
use super::locator::{Clipped, Diagonal, General, IntGroup};
use super::mapping::Mapping;
use super::pipeline::{GroupWriter, lane_pairs, scatter, split_pair};
use super::points::{GROUP_LEN, PointSlice};
use super::stamp_2d::{add_each_point, count};
use crate::engine::sink::{GridLayout, PointSink};
use crate::engine::tint::Tint;

/// Sends points through `mapping`, whose matrix must be diagonal, and adds them to `sink`.
///
/// `tints` are packed, and padded like the points. They may be empty if the sink has no use for
/// them.
pub fn plot_scattered(
    points: PointSlice,
    tints: &[u32],
    mapping: &Mapping,
    sink: &mut dyn PointSink,
) {
    let Some(grid) = sink.grid(points.len) else {
        add_each_point(points, mapping, Tint::default(), sink);
        return;
    };

    let layout = grid.layout;
    if !grid.tint_sums.is_empty() {
        let writer = TintWriter {
            tints: tints.as_chunks().0,
            counter: TintedCounter {
                counts: grid.counts,
                tint_sums: grid.tint_sums,
                tint: Tint::default(),
            },
        };
        count_tinted(points, mapping, layout, writer);
    } else if !grid.byte_counters.is_empty() {
        let counter = ByteCounter {
            bytes: grid.byte_counters,
            counts: grid.counts,
        };
        count::<Diagonal, Clipped>(points, mapping, layout, counter);
    } else if grid.may_saturate {
        count::<General, Clipped>(points, mapping, layout, SaturatingCounter(grid.counts));
    } else {
        count::<Diagonal, Clipped>(points, mapping, layout, WrappingCounter(grid.counts));
    }

    if !grid.coverage_masks.is_empty() {
        record_coverage(points, mapping, layout, grid.coverage_masks);
    }
}

#[inline(never)]
fn count_tinted(points: PointSlice, mapping: &Mapping, layout: GridLayout, writer: TintWriter) {
    scatter::<Diagonal, Clipped>(points, mapping, layout, writer);
}

struct TintWriter<'a> {
    tints: &'a [[u32; GROUP_LEN]],
    counter: TintedCounter<'a>,
}

impl GroupWriter for TintWriter<'_> {
    fn cell_count(&self) -> usize {
        self.counter.capacity()
    }

    #[inline(always)]
    unsafe fn write_group(&mut self, addresses: IntGroup, group_index: usize) {
        let (tint_pairs, _) = self.tints[group_index].as_chunks::<2>();
        for (&pair, tint_pair) in lane_pairs(addresses).iter().zip(tint_pairs) {
            for (address, &tint) in split_pair(pair).into_iter().zip(tint_pair) {
                self.counter.tint = Tint::unpack(tint);
                // SAFETY: the caller guarantees that the addresses are below `cell_count`, which is
                // the counter's capacity.
                unsafe { self.counter.count(address as usize) };
            }
        }
    }
}
