//! Screen-space ambient occlusion, which darkens the concave parts of a surface.
//!
//! Each pixel is compared with pairs of neighbors on opposite sides of it. On a plane of any tilt
//! the slopes toward the two cancel, and in a concave place their sum is positive.

use wide::f32x4;

use super::depth_row::{DepthRow, Offset, heights_above};
use super::stats::PictureStats;

const PAIRS: usize = 36;
const DRAFT_PAIRS: usize = 12;

/// Half the golden angle, in degrees. It spreads the pairs evenly over all directions.
const ANGLE_STEP: f64 = 68.754;

/// Slopes are limited to this, so that a large jump in depth does not darken a wide area.
const MAX_SLOPE: f32 = 2.5;

/// One pair's occlusion is the sum of its slopes times the gain, less the bias. The bias keeps
/// rounding errors in the depths from darkening flat surfaces.
const GAIN: f32 = 0.6;
const BIAS: f32 = 0.05;

pub struct AmbientOcclusion {
    /// One neighbor of each pair.
    offsets: Vec<Offset>,
}

impl AmbientOcclusion {
    pub fn new(stats: PictureStats) -> Self {
        let pairs = if stats.is_draft { DRAFT_PAIRS } else { PAIRS };
        Self {
            offsets: Offset::pattern(pairs, stats.size, |index| ANGLE_STEP * index),
        }
    }

    /// The occlusion of each occupied pixel of a row, from 0 in the open to 1.
    pub fn of_row(&self, row: &DepthRow) -> Vec<f32> {
        let width = row.keys.len();
        let mut occlusion = vec![0.0; width];
        // Pixels near the picture's border have fewer pairs. This difference array counts them:
        // its prefix sum is the number of pairs at each column.
        let mut pair_count_changes = vec![0i32; width + 1];

        for &offset in &self.offsets {
            let Some(columns) = row.columns_with_neighbors(&[offset, offset.opposite()]) else {
                continue;
            };
            pair_count_changes[columns.start] += 1;
            pair_count_changes[columns.end] -= 1;

            let slope_per_step = row.slope_per_step(offset);
            let pixels = row.groups(&columns);
            let one_side = row.neighbor_groups(&columns, offset);
            let other_side = row.neighbor_groups(&columns, offset.opposite());
            let neighbors = one_side.iter().zip(other_side);
            let sums = occlusion[columns].as_chunks_mut().0;
            for ((sum, &keys), (&one, &other)) in sums.iter_mut().zip(pixels).zip(neighbors) {
                let one_slope = heights_above(keys, one) * slope_per_step;
                let other_slope = heights_above(keys, other) * slope_per_step;
                *sum = (f32x4::from_array(*sum) + concavity(one_slope, other_slope)).to_array();
            }
        }

        let mut pair_count = 0;
        for (sum, change) in occlusion[..row.occupied.end]
            .iter_mut()
            .zip(pair_count_changes)
        {
            pair_count += change;
            *sum /= pair_count.max(1) as f32;
        }
        occlusion
    }
}

/// The occlusion by one pair of neighbors, from 0 to 1, given the slopes up toward them.
fn concavity(one_slope: f32x4, other_slope: f32x4) -> f32x4 {
    let higher = one_slope
        .fast_max(other_slope)
        .fast_min(f32x4::splat(MAX_SLOPE));
    let lower = one_slope
        .fast_min(other_slope)
        .fast_max(f32x4::splat(-MAX_SLOPE));
    let occlusion = (higher + lower) * GAIN - BIAS;
    occlusion.fast_max(f32x4::ZERO).fast_min(f32x4::ONE)
}
