//! Soft screen-space shadows from the directional light.
//!
//! Each pixel is compared with neighbors in a narrow fan toward the light. A neighbor casts a
//! shadow on it if the slope up to that neighbor is steeper than the slope up to the light.

use wide::f32x4;

use super::depth_row::{DepthRow, Offset, heights_above};
use super::lighting::LIGHT_DIRECTION;
use super::stats::PictureStats;

const NEIGHBORS: usize = 20;
const DRAFT_NEIGHBORS: usize = 6;

/// The width of the fan. A wider one gives softer shadows.
const FAN_DEGREES: f64 = 24.0;

/// The fractional parts of its multiples are spread evenly between 0 and 1.
const INVERSE_GOLDEN_RATIO: f64 = 0.618_034;

/// The shadow when every neighbor blocks the light. So a third of them give a full shadow.
const MAX_SHADOW: f32 = 3.0;

pub struct CastShadows {
    offsets: Vec<Offset>,
}

impl CastShadows {
    pub fn new(stats: PictureStats) -> Self {
        let [light_x, light_y, _] = LIGHT_DIRECTION;
        let light_degrees = libm::atan2(light_y.into(), light_x.into()).to_degrees();
        let degrees = |index: f64| {
            let position_in_fan = (index * INVERSE_GOLDEN_RATIO).fract() - 0.5;
            light_degrees + FAN_DEGREES * position_in_fan
        };

        let neighbors = if stats.is_draft {
            DRAFT_NEIGHBORS
        } else {
            NEIGHBORS
        };
        Self {
            offsets: Offset::pattern(neighbors, stats.size, degrees),
        }
    }

    /// The shadow on each occupied pixel of a row: 0 in full light, and 1 or more in full shadow.
    pub fn of_row(&self, row: &DepthRow) -> Vec<f32> {
        let [_, _, light_z] = LIGHT_DIRECTION;
        let light_slope = light_z / (1.0 - light_z * light_z).sqrt();
        let weight = MAX_SHADOW / self.offsets.len() as f32;

        let mut shadow = vec![0.0; row.keys.len()];
        for &offset in &self.offsets {
            let Some(columns) = row.columns_with_neighbors(&[offset]) else {
                continue;
            };
            let slope_per_step = row.slope_per_step(offset);
            let pixels = row.groups(&columns);
            let neighbors = row.neighbor_groups(&columns, offset);
            let sums = shadow[columns].as_chunks_mut().0;
            for ((sum, &keys), &neighbor_keys) in sums.iter_mut().zip(pixels).zip(neighbors) {
                let slope = heights_above(keys, neighbor_keys) * slope_per_step;
                let blocked = blocked_fraction(slope - light_slope);
                *sum = (f32x4::from_array(*sum) + blocked * weight).to_array();
            }
        }
        shadow
    }
}

/// How much of the light one neighbor blocks, from 0 to 1, given by how much the slope up to it
/// exceeds the slope up to the light.
fn blocked_fraction(excess_slope: f32x4) -> f32x4 {
    let fade_in = (excess_slope * 1.5).fast_min(f32x4::ONE);
    // The light most likely passes behind a neighbor that is far in front of the ray.
    let fade_out = 1.6 - excess_slope * 0.15;
    fade_in.fast_min(fade_out).fast_max(f32x4::ZERO)
}
