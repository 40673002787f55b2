//! The histogram of a picture's counts: how many pixels have each count. It sets the exposure, and
//! tells when the picture has converged.

use std::ops::Range;

use super::bins::{BINS, for_each_lit_pixel, min_count_in};
use crate::engine::{Counts, Size};

/// A coverage mask has one bit for each of a pixel's 3 × 3 subpixels.
pub const SUBPIXELS: f64 = 9.0;

/// Empty pixels are not counted. Their bin holds the number of covered subpixels instead, so that
/// workers can exchange a histogram as one array, and add histograms element by element.
const COVERED_SUBPIXELS_INDEX: usize = 0;

/// The number of pixels in each of the [`BINS`] bins. A pixel with at least one hit is called lit.
pub struct Histogram {
    pub array: Vec<u32>,
}

/// A non-empty bin of a histogram.
pub struct Bin {
    /// The smallest count that belongs in the bin.
    pub count: f64,
    pub pixels: f64,
}

impl Histogram {
    pub fn of_rows(counts: &Counts, rows: Range<u32>) -> Self {
        let mut bins = Box::new([0; BINS]);
        let mut covered_subpixels = 0;
        for row in rows {
            for_each_lit_pixel(counts.row(row), |_, _, bin| bins[bin] += 1);
            covered_subpixels += counts.coverage_masks(row).map_or(0, count_set_bits);
        }
        bins[COVERED_SUBPIXELS_INDEX] = covered_subpixels;
        Self {
            array: bins.to_vec(),
        }
    }

    /// Adds up histograms, given the concatenation of their arrays.
    pub fn sum(concatenated: &[u32]) -> Self {
        let mut totals = vec![0; BINS];
        for histogram in concatenated.chunks_exact(BINS) {
            for (total, pixels) in totals.iter_mut().zip(histogram) {
                *total += pixels;
            }
        }
        Self { array: totals }
    }

    /// The bins that hold lit pixels, in order of increasing count.
    pub fn bins(&self) -> impl Iterator<Item = Bin> {
        let lit_bins = self.array.iter().enumerate().skip(1);
        lit_bins
            .filter(|&(_, &pixels)| pixels > 0)
            .map(|(index, &pixels)| Bin {
                count: min_count_in(index),
                pixels: pixels.into(),
            })
    }

    /// The index of the last bin that holds a lit pixel, or 1 if no pixel is lit.
    pub fn highest_bin(&self) -> usize {
        let last_nonzero = self.array.iter().rposition(|&pixels| pixels > 0);
        last_nonzero.unwrap_or(0).max(1)
    }

    pub fn lit_pixels(&self) -> f64 {
        self.bins().map(|bin| bin.pixels).sum()
    }

    pub fn single_hit_pixels(&self) -> f64 {
        self.array[1].into()
    }

    /// The mean fraction of a lit pixel that the figure covers.
    pub fn mean_coverage(&self) -> f64 {
        f64::from(self.array[COVERED_SUBPIXELS_INDEX]) / (SUBPIXELS * self.lit_pixels())
    }

    /// The number of hits in the picture, to within 1%.
    pub fn total_hits(&self) -> f64 {
        self.bins().map(|bin| bin.count * bin.pixels).sum()
    }

    /// The count that this fraction of the lit pixels do not exceed, or 1 if no pixel is lit.
    pub fn quantile(&self, fraction: f64) -> f64 {
        let mut remaining = fraction * self.lit_pixels();
        for bin in self.bins() {
            remaining -= bin.pixels;
            if remaining <= 0.0 {
                return bin.count;
            }
        }
        1.0
    }

    pub fn median(&self) -> f64 {
        self.quantile(0.5)
    }

    /// Whether every pixel is lit, and the counts differ by little more than sampling noise.
    pub fn is_flat(&self, size: Size) -> bool {
        // With fewer hits per pixel, noise would hide any pattern.
        const MIN_MEDIAN: f64 = 100.0;

        let median = self.median();
        let spread = self.quantile(0.95) - self.quantile(0.05);
        // Four standard deviations of a Poisson count, plus 5%.
        let max_spread = 4.0 * median.sqrt() + 0.05 * median;

        let is_fully_lit = self.lit_pixels() >= size.pixel_count() as f64;
        is_fully_lit && median > MIN_MEDIAN && spread < max_spread
    }
}

fn count_set_bits(masks: &[u16]) -> u32 {
    // One 64-bit population count handles four masks.
    let (groups, remainder) = masks.as_chunks::<4>();
    let in_groups = groups
        .iter()
        .map(|&group| bytemuck::cast::<_, u64>(group).count_ones());
    let in_remainder = remainder.iter().map(|mask| mask.count_ones());
    in_groups.chain(in_remainder).sum()
}
