//! Combines [`Counts`] with results that were computed separately: another worker's counts, or a
//! traced strip.

use std::ops::{BitOr, Range};

use super::buffer::Counts;
use crate::engine::tint::Tint;
use crate::engine::traced::TracedStrip;

impl Counts {
    /// Adds another worker's counts, which have the same width and planes, and cover some or all of
    /// these rows.
    pub fn merge(&mut self, other: &Self) {
        let cells = self.row_start(other.rows.start)..self.row_start(other.rows.end);

        // The tints come first, since they are weighted by the counts before the merge.
        if !self.tint_sums.is_empty() {
            for (other_cell, cell) in cells.clone().enumerate() {
                let pixels = [self.tinted_pixel(cell), other.tinted_pixel(other_cell)];
                self.tint_sums[cell] = merged_tint_sum(pixels);
            }
        }
        combine(&mut self.counts, &cells, &other.counts, u32::saturating_add);
        combine(
            &mut self.coverage_masks,
            &cells,
            &other.coverage_masks,
            u16::bitor,
        );
        combine(
            &mut self.point_depths,
            &cells,
            &other.point_depths,
            u32::max,
        );

        // A traced pixel is either 0, if its strip was not traced there, or the same in both.
        combine(
            &mut self.trace_strengths,
            &cells,
            &other.trace_strengths,
            u8::bitor,
        );
        combine(&mut self.trace_hues, &cells, &other.trace_hues, u16::bitor);
        combine(
            &mut self.surface_depths,
            &cells,
            &other.surface_depths,
            u32::max,
        );
        combine(&mut self.facets, &cells, &other.facets, u32::max);

        // The counts have grown by unknown amounts, so the headroom must be measured again.
        if self.headroom.is_some() {
            self.headroom = Some(0);
        }
    }

    /// Stores a traced strip whose first row is `strip_top`. Its rows outside these counts are
    /// ignored.
    pub fn store_traced(&mut self, strip_top: u32, traced: &TracedStrip) {
        for row in strip_top.max(self.rows.start)..self.rows.end {
            let cells = self.row_cells(row);
            let strip_row = (row - strip_top) as usize;
            copy_row(
                &mut self.trace_strengths,
                &cells,
                &traced.strengths,
                strip_row,
            );
            copy_row(
                &mut self.surface_depths,
                &cells,
                &traced.depth_keys,
                strip_row,
            );
            copy_row(&mut self.trace_hues, &cells, &traced.hues, strip_row);
            copy_row(&mut self.facets, &cells, &traced.facets, strip_row);
        }
        self.records_depths = self.rows.clone().any(|row| self.facets(row).is_none());
    }

    fn tinted_pixel(&self, cell: usize) -> TintedPixel {
        TintedPixel {
            count: self.counts[cell],
            tint_sum: self.tint_sums[cell],
        }
    }
}

/// Combines some cells of a plane with the first cells of `other`, pairwise. It does nothing if the
/// plane is not kept.
fn combine<T: Copy>(
    plane: &mut [T],
    cells: &Range<usize>,
    other: &[T],
    operation: impl Fn(T, T) -> T,
) {
    let Some(values) = plane.get_mut(cells.clone()) else {
        return;
    };
    for (value, &other_value) in values.iter_mut().zip(other) {
        *value = operation(*value, other_value);
    }
}

/// Copies one row of a strip to some cells of a plane. It does nothing if the strip has no such
/// row, or the plane is not kept.
fn copy_row<T: Copy>(plane: &mut [T], cells: &Range<usize>, strip: &[T], strip_row: usize) {
    if let Some(values) = strip.chunks(cells.len()).nth(strip_row)
        && let Some(row) = plane.get_mut(cells.clone())
    {
        row.copy_from_slice(values);
    }
}

#[derive(Clone, Copy)]
struct TintedPixel {
    count: u32,
    tint_sum: u64,
}

/// The tint sum of two pixels together. If that would be of more than [`Tint::MAX_SUMMED`] points,
/// it is scaled down to a sum of that many with the same mean.
fn merged_tint_sum([first, second]: [TintedPixel; 2]) -> u64 {
    let max_summed = u64::from(Tint::MAX_SUMMED);
    let total_count = u64::from(first.count) + u64::from(second.count);
    if total_count <= max_summed {
        return first.tint_sum + second.tint_sum;
    }

    // The two coordinates of a tint are in the two 32-bit halves of the sum.
    let merged_coordinate = |shift: u32| {
        let weighted_mean = |pixel: TintedPixel| {
            let sum = u64::from((pixel.tint_sum >> shift) as u32);
            let count = u64::from(pixel.count);
            sum / count.clamp(1, max_summed) * count
        };
        let mean = (weighted_mean(first) + weighted_mean(second)) / total_count;
        (mean * max_summed) << shift
    };
    merged_coordinate(0) | merged_coordinate(32)
}
