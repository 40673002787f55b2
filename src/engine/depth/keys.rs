//! Depth keys: the values of the depth buffer.
//!
//! A key's high bits hold a depth, quantized to steps that increase toward the viewer. Its low bits
//! hold an index into the color wheel. So a pixel's largest key is its nearest point, whichever
//! worker generated it and in whatever order. The key 0 marks an empty pixel.

use crate::engine::tint::{Tint, WHEEL_SIZE};

/// The number of low bits that hold the index into the color wheel.
pub const HUE_BITS: u32 = 2 * WHEEL_SIZE.ilog2();

/// The number of depth steps that a key can hold.
pub const STEP_COUNT: u32 = 1 << (u32::BITS - HUE_BITS);

/// The depth step of the figure's center.
pub const CENTER_STEP: f64 = (STEP_COUNT / 2) as f64;

/// The maximum number of depth steps per pixel of distance.
///
/// A traced surface always has this resolution. In a deep zoom its depths wrap around, which is
/// harmless because only differences between neighbors are used. Sampled points have a lower one if
/// the whole figure would not fit.
pub const MAX_STEPS_PER_PIXEL: f64 = 32.0;

/// The depth steps per pixel for sampled points, if the figure extends `depth_radius` pixels each
/// way from its center.
pub fn steps_per_pixel(depth_radius: f64) -> f64 {
    MAX_STEPS_PER_PIXEL.min(CENTER_STEP / depth_radius)
}

/// The key of a point that lies `steps` in front of the figure's center. It is never 0.
pub fn key(steps: f64, tint: Tint) -> u32 {
    let step = ((steps + CENTER_STEP + 0.5) as u32).clamp(1, STEP_COUNT - 1);
    (step << HUE_BITS) | tint.wheel_index(1) as u32
}
