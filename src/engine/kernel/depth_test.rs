//! The depth test: keeps the depth key of the nearest point in each pixel.

use bytemuck::cast;
use wide::{f32x4, i32x4};

use super::counters::Counter;
use super::locator::{ClipMode, Diagonal, IntGroup};
use super::mapping::Mapping3d;
use super::pipeline::{GroupWriter, lane_pairs, scatter, split_pair};
use super::points::{Group, PointSlice, Vector, groups};
use crate::engine::depth::{self, HUE_BITS};
use crate::engine::rounding::{ROUNDING_BIAS_F32, ROUNDING_BIAS_F32_BITS};
use crate::engine::sink::GridLayout;
use crate::engine::tint::Tint;

/// The depth keys of a grid.
pub struct DepthBuffer<'a> {
    pub layout: GridLayout,
    pub keys: &'a mut [u32],
    pub steps_per_pixel: f64,
}

/// Updates the depth buffer, and in the same loop counts the points with `counter`. The mapping's
/// matrix, if it has one, must have been applied already.
#[inline(never)]
pub fn keep_nearest<C: ClipMode>(
    points: PointSlice,
    mapping: &Mapping3d,
    tint: Tint,
    buffer: DepthBuffer,
    counter: impl Counter,
) {
    let writer = DepthWriter {
        zs: groups(points.zs, points.len),
        encoder: KeyEncoder::new(mapping, tint, buffer.steps_per_pixel),
        keys: buffer.keys,
        counter,
    };
    scatter::<Diagonal, C>(points, &mapping.xy, buffer.layout, writer);
}

/// Converts z coordinates to depth keys, four at a time. It is the SIMD form of [`depth::key`].
struct KeyEncoder {
    /// From z to a depth step.
    scale: f32x4,
    translation: f32x4,
    wheel_index: i32x4,
}

impl KeyEncoder {
    #[inline(always)]
    fn new(mapping: &Mapping3d, tint: Tint, steps_per_pixel: f64) -> Self {
        Self {
            scale: f32x4::splat(mapping.z_scale * steps_per_pixel as f32),
            translation: f32x4::splat(
                (mapping.z_translation * steps_per_pixel + depth::CENTER_STEP) as f32,
            ),
            wheel_index: i32x4::splat(tint.wheel_index(1) as i32),
        }
    }

    #[inline(always)]
    fn encode(&self, zs: Vector) -> i32x4 {
        let min_step = i32x4::splat(ROUNDING_BIAS_F32_BITS + 1);
        let max_step = i32x4::splat(ROUNDING_BIAS_F32_BITS + depth::STEP_COUNT as i32 - 1);

        let steps = f32x4::from_array(zs) * self.scale + self.translation;
        let biased_steps: i32x4 = cast(steps + ROUNDING_BIAS_F32);
        // The left shift also drops the rounding bias.
        (biased_steps.max(min_step).min(max_step) << HUE_BITS) | self.wheel_index
    }
}

struct DepthWriter<'a, C> {
    zs: &'a [Group],
    encoder: KeyEncoder,
    keys: &'a mut [u32],
    counter: C,
}

impl<C: Counter> DepthWriter<'_, C> {
    /// # Safety
    /// `address` must be below [`GroupWriter::cell_count`].
    #[inline(always)]
    unsafe fn write_point(&mut self, address: usize, key: u32) {
        // SAFETY: the caller guarantees that the address is below `cell_count`, and there are that
        // many keys.
        let nearest = unsafe { self.keys.get_unchecked_mut(address) };
        // Once a picture has some points, a nearer one is rare. So this branch is cheaper than
        // always storing.
        if key > *nearest {
            *nearest = key;
        }
        // SAFETY: the counter's capacity is at least `cell_count` too.
        unsafe { self.counter.count(address) };
    }
}

impl<C: Counter> GroupWriter for DepthWriter<'_, C> {
    fn cell_count(&self) -> usize {
        self.keys.len().min(self.counter.capacity())
    }

    #[inline(always)]
    unsafe fn write_group(&mut self, addresses: IntGroup, group_index: usize) {
        let zs = &self.zs[group_index];
        let keys = [self.encoder.encode(zs[0]), self.encoder.encode(zs[1])];

        for (&address_pair, &key_pair) in lane_pairs(addresses).iter().zip(&lane_pairs(keys)) {
            let [first_address, second_address] = split_pair(address_pair);
            let [first_key, second_key] = split_pair(key_pair);
            // SAFETY: the caller guarantees that the addresses are below `cell_count`.
            unsafe {
                self.write_point(first_address as usize, first_key);
                self.write_point(second_address as usize, second_key);
            }
        }
    }
}
