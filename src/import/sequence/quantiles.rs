//! Turns a column of numbers into targets by equal-frequency binning: the lowest numbers go to
//! target 0, and the highest to the last target.
//!
//! The number of targets is not known when a file is scanned. So the scan makes a *quantile table*
//! with the boundaries for 2 bins, then those for 3, and so on. A boundary is the lowest number in
//! the bin above it.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::model::sequence::{ALL_LETTERS, BREAK};

/// The quantiles are exact for up to this many numbers.
const RESERVOIR_SIZE: usize = 1 << 20;
/// One for each target of the largest alphabet.
const MAX_BINS: usize = ALL_LETTERS.len();

/// A uniform sample of a stream of numbers, by reservoir sampling (Vitter's Algorithm R).
pub struct Reservoir {
    sample: Vec<f64>,
    stream_length: u64,
    /// Has a fixed seed, so that a file always gives the same picture.
    random: Xoshiro256PlusPlus,
}

impl Reservoir {
    pub fn new() -> Self {
        Self {
            sample: Vec::new(),
            stream_length: 0,
            random: Xoshiro256PlusPlus::seed_from_u64(0),
        }
    }

    /// `number` must not be NaN.
    pub fn add(&mut self, number: f64) {
        self.stream_length += 1;
        if self.sample.len() < RESERVOIR_SIZE {
            self.sample.push(number);
            return;
        }

        let index = self.random.random_range(0..self.stream_length);
        if index < RESERVOIR_SIZE as u64 {
            self.sample[index as usize] = number;
        }
    }

    /// Empty if there were no numbers.
    pub fn quantile_table(&mut self) -> Vec<f64> {
        if self.sample.is_empty() {
            return Vec::new();
        }
        self.sample.sort_unstable_by(f64::total_cmp);
        let sorted = &self.sample;
        let distinct_values: Vec<f64> = sorted
            .chunk_by(f64::eq)
            .map(|ties| ties[0])
            .take(MAX_BINS + 1)
            .collect();

        let mut table = Vec::new();
        for bin_count in 2..=MAX_BINS {
            if distinct_values.len() == bin_count {
                // Like the faces of a die, each value gets a bin, however rare it is.
                table.extend_from_slice(&distinct_values[1..]);
            } else {
                table.extend((1..bin_count).map(|bin| lower_boundary(sorted, bin, bin_count)));
            }
        }
        table
    }
}

/// Equal numbers stay together, in the bin that the middle one of them falls in.
fn lower_boundary(sorted: &[f64], bin: usize, bin_count: usize) -> f64 {
    let quantile = sorted[sorted.len() * bin / bin_count];
    let ties_start = sorted.partition_point(|&number| number < quantile);
    let ties_end = sorted.partition_point(|&number| number <= quantile);

    // (ties_start + ties_end) / 2 ≥ length × bin / bin_count, without division.
    let are_ties_in_bin = (ties_start + ties_end) * bin_count >= 2 * sorted.len() * bin;
    if are_ties_in_bin {
        quantile
    } else {
        sorted.get(ties_end).copied().unwrap_or(f64::INFINITY)
    }
}

/// Appends the bin of each number to `targets`, or [`BREAK`] for a missing value. Appends nothing
/// if the table has no boundaries for this many bins.
pub fn append_bins(
    numbers: &[f64],
    quantile_table: &[f64],
    bin_count: usize,
    targets: &mut Vec<u8>,
) {
    // The smaller bin counts take 1 + 2 + … + (bin_count − 2) entries.
    let start = (bin_count - 1) * (bin_count - 2) / 2;
    let Some(boundaries) = quantile_table.get(start..start + bin_count - 1) else {
        return;
    };

    targets.extend(numbers.iter().map(|&number| {
        if number.is_nan() {
            BREAK
        } else {
            boundaries.partition_point(|&boundary| boundary <= number) as u8
        }
    }));
}
