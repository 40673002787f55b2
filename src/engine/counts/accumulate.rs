//! Adds points to [`Counts`]: its implementation of [`PointSink`].
//!
//! Points are handled in batches, with one short loop to compute their addresses and another to
//! increment the counts. The loops are never inlined, so that each has the registers to itself.

use std::ops::Range;

use super::allocate::try_zeroed_plane;
use super::buffer::Counts;
use super::locate::{compute_addresses, miss_address, record_coverage};
use crate::engine::depth;
use crate::engine::sink::{Grid, PointSink};
use crate::engine::tint::Tint;
use crate::math::{Affine, Affine3, AffineMap, Point, Point3};

const BATCH_LEN: usize = 256;

/// With no more headroom than this, saturating every increment is cheaper than scanning the counts
/// again and again.
const MIN_HEADROOM: u64 = 1 << 28;

/// Up to this many counts stay in a typical L3 cache, and byte counters would be slower.
const MAX_CACHED_COUNTS: usize = 1 << 21;

impl PointSink for Counts {
    fn rows(&self) -> Range<u32> {
        self.rows.clone()
    }

    fn add_points(&mut self, points: &[Point], map: &Affine, tint: &dyn Fn(usize) -> Tint) {
        self.use_headroom(points.len() as u64);

        let mut addresses = [0; BATCH_LEN];
        for (batch_index, batch) in points.chunks(BATCH_LEN).enumerate() {
            let addresses = &mut addresses[..batch.len()];
            compute_addresses(batch, map, self.layout(), addresses);

            if self.records_coverage && !self.coverage_masks.is_empty() {
                record_coverage(batch, map, addresses, &mut self.coverage_masks);
            }
            if !self.tint_sums.is_empty() {
                let batch_start = batch_index * BATCH_LEN;
                self.increment_tinted(addresses, |index| tint(batch_start + index));
            } else if let Some(byte_counters) = &mut self.byte_counters {
                increment_bytes(byte_counters, &mut self.counts, addresses);
            } else {
                increment(&mut self.counts, addresses);
            }
        }
    }

    fn add_points_3d(&mut self, points: &[Point3], map: &Affine3, tint: &dyn Fn(usize) -> Tint) {
        let mapped: Vec<Point3> = points.iter().map(|&point| map.apply(point)).collect();
        let projected: Vec<Point> = mapped.iter().map(|point| point.xy()).collect();
        self.add_points(&projected, &Affine::IDENTITY, tint);
        if self.point_depths.is_empty() {
            return;
        }

        let mut addresses = vec![0; projected.len()];
        compute_addresses(&projected, &Affine::IDENTITY, self.layout(), &mut addresses);
        for (index, address) in addresses.into_iter().enumerate() {
            let key = depth::key(mapped[index].z * self.depth_steps_per_pixel, tint(index));
            let nearest = &mut self.point_depths[address as usize];
            *nearest = key.max(*nearest);
        }
    }

    fn grid(&mut self, point_count: usize) -> Option<Grid<'_>> {
        self.use_headroom(point_count as u64);
        Some(Grid {
            layout: self.layout(),
            counts: &mut self.counts,
            byte_counters: self.byte_counters.as_deref_mut().unwrap_or_default(),
            tint_sums: &mut self.tint_sums,
            coverage_masks: if self.records_coverage {
                &mut self.coverage_masks
            } else {
                &mut []
            },
            depth_keys: if self.records_depths {
                &mut self.point_depths
            } else {
                &mut []
            },
            depth_steps_per_pixel: self.depth_steps_per_pixel,
            may_saturate: self.headroom.is_none(),
        })
    }
}

impl Counts {
    /// Starts counting in byte counters, which is faster for many scattered points. The counts are
    /// incomplete until the counters are flushed. It has no effect if tints are kept, if the counts
    /// fit in the cache, or if there is no memory for the counters.
    pub fn begin_byte_counting(&mut self) {
        if self.tint_sums.is_empty() && self.counts.len() > MAX_CACHED_COUNTS {
            self.byte_counters = try_zeroed_plane(self.counts.len()).ok();
        }
    }

    /// Adds the byte counters, if there are any, to the counts, and frees them.
    pub fn flush_byte_counters(&mut self) {
        let Some(byte_counters) = self.byte_counters.take() else {
            return;
        };
        for (count, byte) in self.counts.iter_mut().zip(byte_counters) {
            *count = count.saturating_add(byte.into());
        }
    }

    /// Subtracts points that are about to be added from the headroom. If it is too small, it is
    /// first measured anew.
    fn use_headroom(&mut self, point_count: u64) {
        let Some(mut headroom) = self.headroom else {
            return;
        };
        if headroom < point_count {
            headroom = u64::from(u32::MAX - self.max_count());
            if headroom <= point_count.max(MIN_HEADROOM) {
                self.headroom = None;
                return;
            }
        }
        self.headroom = Some(headroom - point_count);
    }

    fn max_count(&self) -> u32 {
        let max_of_row = |row: u32| self.row(row).iter().copied().fold(0, u32::max);
        self.rows().map(max_of_row).fold(0, u32::max)
    }

    fn increment_tinted(&mut self, addresses: &[u32], tint: impl Fn(usize) -> Tint) {
        let miss = miss_address(self.layout());
        for (index, &address) in addresses.iter().enumerate() {
            // A tint takes time to compute, so misses are skipped here.
            if address != miss {
                let cell = address as usize;
                tint(index).add_to_pixel(&mut self.counts[cell], &mut self.tint_sums[cell]);
            }
        }
    }
}

#[inline(never)]
fn increment(counts: &mut [u32], addresses: &[u32]) {
    for &address in addresses {
        let count = &mut counts[address as usize];
        *count = count.saturating_add(1);
    }
}

/// Increments byte counters, and carries their overflows into `counts`.
#[inline(never)]
fn increment_bytes(byte_counters: &mut [u8], counts: &mut [u32], addresses: &[u32]) {
    for &address in addresses {
        let byte = &mut byte_counters[address as usize];
        *byte = byte.wrapping_add(1);
        if *byte == 0 {
            let count = &mut counts[address as usize];
            *count = count.saturating_add(1 << u8::BITS);
        }
    }
}
