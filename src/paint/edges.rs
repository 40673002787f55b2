//! Anti-aliasing for the edges of a density picture.
//!
//! Counts are averaged over a pixel before the nonlinear tone curve is applied, so a pixel that a
//! dense line only grazes looks nearly as strong as one that it crosses, and the line looks jagged.
//! To correct this, a pixel with a much fainter neighbor is split into a dense part and a faint
//! part, which are colored separately and mixed by area. The coverage mask gives the area, so the
//! result resembles 3 × 3 supersampling.

use super::blend::FULL_WEIGHT;
use super::histogram::SUBPIXELS;
use super::nearby_rows::adjacent_rows;
use super::stats::PictureStats;
use crate::engine::Counts;

/// A pixel is on an edge if its count is more than this many times a neighbor's. It is smoothed in
/// full from twice this ratio.
const EDGE_CONTRAST: u32 = 4;

/// Smoothing fades in between these median counts. Below them, noise would be mistaken for edges.
const MIN_MEDIAN: f64 = 8.0;
const FULL_STRENGTH_MEDIAN: f64 = 32.0;

/// A coverage mask is ignored if it recorded fewer hits than the first of these, and is fully
/// trusted from the second.
const MIN_MASK_HITS: f32 = 24.0;
const TRUSTED_MASK_HITS: f32 = 64.0;

/// Lower limits on the fraction of a pixel that the figure covers: when a mask gives the fraction,
/// and when it is only an estimate.
const MIN_MEASURED_COVERAGE: f32 = 0.13;
const MIN_ESTIMATED_COVERAGE: f32 = 0.2;

/// With more hits than this table has entries, an evenly covered pixel has a full mask.
const TABLE_LEN: usize = 64;

/// An edge pixel, split into two parts of different density.
pub struct EdgePixel {
    pub dense_count: u32,
    pub faint_count: u32,
    /// The weight of the dense part's color, from 0 to [`FULL_WEIGHT`].
    pub dense_weight: u32,
}

/// The extreme counts in the 3 × 3 pixels around a pixel.
struct Neighborhood {
    min: u32,
    max: u32,
}

pub struct EdgeSmoother {
    /// The fraction of the samples that were recorded in the coverage masks.
    recorded_fraction: f32,
    /// From 0 for no smoothing to 1.
    strength: f32,
    /// The mean fraction of a lit pixel that the figure covers.
    mean_coverage: f32,
    /// For each number of recorded hits, the fraction of the pixel that one bit of its mask stands
    /// for. This is more than 1/9 when there are too few hits to find every covered subpixel.
    coverage_per_bit: [f32; TABLE_LEN],
}

impl EdgeSmoother {
    /// Returns `None` while the picture is too noisy for its edges to be found.
    pub fn new(stats: PictureStats) -> Option<Self> {
        let median = stats.histogram.median();
        if median <= MIN_MEDIAN {
            return None;
        }

        let strength = (median - MIN_MEDIAN) / (FULL_STRENGTH_MEDIAN - MIN_MEDIAN);
        let mean_coverage = stats.histogram.mean_coverage() as f32;
        Some(Self {
            recorded_fraction: stats.coverage_fraction as f32,
            strength: strength.min(1.0) as f32,
            mean_coverage: mean_coverage.clamp(MIN_ESTIMATED_COVERAGE, 1.0),
            // The index is a number of hits rounded down, so add a half.
            coverage_per_bit: std::array::from_fn(|hits| {
                (1.0 / expected_bits(hits as f64 + 0.5)) as f32
            }),
        })
    }

    /// Calls `visit(x, edge)` for each edge pixel of a row. Without coverage masks there are none.
    pub fn for_each_edge(
        &self,
        counts: &Counts,
        row: u32,
        mut visit: impl FnMut(usize, EdgePixel),
    ) {
        let Some(masks) = counts.coverage_masks(row) else {
            return;
        };
        let column_minima = reduce_columns(counts, row, u32::min);
        let column_maxima = reduce_columns(counts, row, u32::max);

        let counts_and_minima = counts.row(row).iter().zip(column_minima.windows(3));
        for (x, (&count, minima)) in counts_and_minima.enumerate() {
            let min = minima[0].min(minima[1]).min(minima[2]);
            // This is `count > EDGE_CONTRAST * min`, written so that it cannot overflow.
            let is_edge = count > 0 && min <= (count - 1) / EDGE_CONTRAST;
            if is_edge {
                let maxima = &column_maxima[x..x + 3];
                let max = maxima[0].max(maxima[1]).max(maxima[2]);
                visit(x, self.split(count, masks[x], Neighborhood { min, max }));
            }
        }
    }

    fn split(&self, count: u32, mask: u16, neighborhood: Neighborhood) -> EdgePixel {
        let count = count as f32;

        // Sharpness rises from 0 at a contrast of `EDGE_CONTRAST` to 1 at twice that contrast.
        let inverse_contrast = neighborhood.min as f32 / count;
        let sharpness = 2.0 - 2.0 * EDGE_CONTRAST as f32 * inverse_contrast;
        let smoothing = self.strength * sharpness.clamp(0.0, 1.0);
        let dense_area = 1.0 - smoothing * self.uncovered_fraction(count, mask, neighborhood.max);

        // The tone curve is calibrated on whole pixels, which are only partly covered on average.
        // The density of the dense part is scaled down to match.
        let calibration = 1.0 - smoothing * (1.0 - self.mean_coverage);
        let dense_count = (count / dense_area * calibration) as u32;

        // Small areas get extra weight, so that isolated points and thin lines do not fade away.
        let boost = 1.5 - 0.5 * dense_area;
        EdgePixel {
            dense_count: dense_count.clamp(1, neighborhood.max),
            faint_count: neighborhood.min,
            dense_weight: (FULL_WEIGHT as f32 * dense_area * boost) as u32,
        }
    }

    /// Estimates the fraction of a pixel that the figure does not cover.
    fn uncovered_fraction(&self, count: f32, mask: u16, max_nearby_count: u32) -> f32 {
        let recorded_hits = count * self.recorded_fraction;
        let per_bit = self.coverage_per_bit[(recorded_hits as usize).min(TABLE_LEN - 1)];
        let measured = (mask.count_ones() as f32 * per_bit).clamp(MIN_MEASURED_COVERAGE, 1.0);

        // A pixel with too few hits for its mask is faint. Beside a dense pixel, it most likely
        // holds a sliver of the same dense area.
        let relative_count = count / max_nearby_count as f32;
        let estimated = relative_count.sqrt().clamp(MIN_ESTIMATED_COVERAGE, 1.0);

        let trust = (recorded_hits - MIN_MASK_HITS) / (TRUSTED_MASK_HITS - MIN_MASK_HITS);
        1.0 - estimated - (measured - estimated) * trust.clamp(0.0, 1.0)
    }
}

/// The expected number of bits that this many hits set in the mask of an evenly covered pixel.
fn expected_bits(hits: f64) -> f64 {
    let miss_probability = libm::pow((SUBPIXELS - 1.0) / SUBPIXELS, hits);
    SUBPIXELS - SUBPIXELS * miss_probability
}

/// Combines each count of a row with the counts above and below it. The first and last results are
/// repeated, so that the three columns around pixel `x` are at `x..x + 3`.
fn reduce_columns(counts: &Counts, row: u32, combine: impl Fn(u32, u32) -> u32) -> Vec<u32> {
    let middle = counts.row(row);
    let width = middle.len();
    let [above, below] = adjacent_rows(counts, row).map(|row| &counts.row(row)[..width]);

    let mut padded = vec![0; width + 2];
    let columns = &mut padded[1..][..width];
    for x in 0..width {
        columns[x] = combine(combine(above[x], middle[x]), below[x]);
    }
    padded[0] = padded[1];
    padded[width + 1] = padded[width];
    padded
}
