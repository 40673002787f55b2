//! The ways to count a point in its cell, without bounds checks.

use super::locator::IntGroup;
use super::pipeline::{GroupWriter, lane_pairs, split_pair};
use crate::engine::tint::Tint;

/// Counts points one at a time.
pub trait Counter {
    /// The number of cells that it can count in.
    fn capacity(&self) -> usize;

    /// # Safety
    /// `address` must be below [`Self::capacity`].
    unsafe fn count(&mut self, address: usize);
}

impl<C: Counter> GroupWriter for C {
    fn cell_count(&self) -> usize {
        self.capacity()
    }

    #[inline(always)]
    unsafe fn write_group(&mut self, addresses: IntGroup, _group_index: usize) {
        for pair in lane_pairs(addresses) {
            let [first, second] = split_pair(pair);
            // SAFETY: the caller guarantees that the addresses are below `cell_count`, which is the
            // capacity.
            unsafe {
                self.count(first as usize);
                self.count(second as usize);
            }
        }
    }
}

/// The fastest counter, for when no pixel's count can overflow. A spare cell's may, which is
/// harmless.
pub struct WrappingCounter<'a>(pub &'a mut [u32]);

impl Counter for WrappingCounter<'_> {
    fn capacity(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    unsafe fn count(&mut self, address: usize) {
        // SAFETY: the caller guarantees that the address is below the capacity, which is the
        // slice's length.
        let count = unsafe { self.0.get_unchecked_mut(address) };
        *count = count.wrapping_add(1);
    }
}

/// For when a count may be near its maximum.
pub struct SaturatingCounter<'a>(pub &'a mut [u32]);

impl Counter for SaturatingCounter<'_> {
    fn capacity(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    unsafe fn count(&mut self, address: usize) {
        // SAFETY: the caller guarantees that the address is below the capacity, which is the
        // slice's length.
        let count = unsafe { self.0.get_unchecked_mut(address) };
        *count = count.saturating_add(1);
    }
}

/// Counts in bytes, and carries their overflows into `counts`, where they saturate.
pub struct ByteCounter<'a> {
    pub bytes: &'a mut [u8],
    pub counts: &'a mut [u32],
}

impl Counter for ByteCounter<'_> {
    fn capacity(&self) -> usize {
        self.bytes.len().min(self.counts.len())
    }

    #[inline(always)]
    unsafe fn count(&mut self, address: usize) {
        // SAFETY: the caller guarantees that the address is below the capacity, and both slices are
        // that long.
        unsafe {
            let byte = self.bytes.get_unchecked_mut(address);
            *byte = byte.wrapping_add(1);
            if *byte == 0 {
                let count = self.counts.get_unchecked_mut(address);
                *count = count.saturating_add(1 << u8::BITS);
            }
        }
    }
}

/// Also adds a tint to the cell's sum. Its counts saturate.
pub struct TintedCounter<'a> {
    pub counts: &'a mut [u32],
    pub tint_sums: &'a mut [u64],
    pub tint: Tint,
}

impl Counter for TintedCounter<'_> {
    fn capacity(&self) -> usize {
        self.counts.len().min(self.tint_sums.len())
    }

    #[inline(always)]
    unsafe fn count(&mut self, address: usize) {
        // SAFETY: the caller guarantees that the address is below the capacity, and both slices are
        // that long.
        unsafe {
            let count = self.counts.get_unchecked_mut(address);
            let tint_sum = self.tint_sums.get_unchecked_mut(address);
            self.tint.add_to_pixel(count, tint_sum);
        }
    }
}

/// Does nothing, for a depth test of points that have been counted already.
pub struct NullCounter;

impl Counter for NullCounter {
    fn capacity(&self) -> usize {
        usize::MAX
    }

    #[inline(always)]
    unsafe fn count(&mut self, _address: usize) {}
}
