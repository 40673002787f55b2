//! Pools of random points of the attractor, which the stamps of a round share.
//!
//! There is one pool for each state of the quotient chain. The ordinary chaos game refills them for
//! every round.

use std::ops::Range;

use super::plan::{Plan, Stamp};
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::compile::walkers::{LANES, Walkers};
use crate::engine::kernel::{Clipping, GROUP_LEN, PointSlice};
use crate::engine::sink::PointSink;

const INVERSE_GOLDEN_RATIO: f64 = 0.618_034;

/// The points of all pools, one pool after another, and then padding for the kernel.
pub struct Pools<M: Stampable> {
    /// The number of points in each pool.
    pool_len: usize,
    xs: Vec<f32>,
    ys: Vec<f32>,
    /// Empty in 2D.
    zs: Vec<f32>,
    /// The same points at full precision. Empty unless the plan needs them.
    f64_points: Vec<M::Point>,
}

impl<M: Stampable> Pools<M> {
    pub const EMPTY: Self = Self {
        pool_len: 0,
        xs: Vec::new(),
        ys: Vec::new(),
        zs: Vec::new(),
        f64_points: Vec::new(),
    };

    /// The number of points in all pools, including the padding. It is 0 until they are first
    /// filled.
    pub fn total_len(&self) -> usize {
        self.xs.len()
    }

    /// Replaces all points with new ones from the walkers.
    pub fn fill(&mut self, plan: &Plan<M>, system: &System<M>, walkers: &mut Walkers<M>) {
        self.resize(plan, system.quotient.orbit_count());
        walkers.reset_non_finite(&system.warm_up.anchors);

        // An iteration gives each pool one point from every lane of walkers, and those go in one
        // slot.
        let (xs, _) = self.xs.as_chunks_mut::<LANES>();
        let (ys, _) = self.ys.as_chunks_mut::<LANES>();
        let (zs, _) = self.zs.as_chunks_mut::<LANES>();
        let (f64_points, _) = self.f64_points.as_chunks_mut::<LANES>();
        let slots_per_pool = plan.pool_len / LANES;

        // A walker's consecutive points are correlated, so the slots are filled in a scattered
        // order. The adjacent points that one stamp takes are then practically independent.
        let stride = scattering_stride(slots_per_pool);
        let mut slot = 0;
        walkers.iterate(&system.tables, slots_per_pool, |_, pool, points| {
            if pool == 0 {
                slot += stride;
                if slot >= slots_per_pool {
                    slot -= slots_per_pool;
                }
            }
            let index = pool * slots_per_pool + slot;
            let points_3d = points.map(M::to_3d);
            xs[index] = points_3d.map(|point| point.x as f32);
            ys[index] = points_3d.map(|point| point.y as f32);
            if M::DIMENSIONS == 3 {
                zs[index] = points_3d.map(|point| point.z as f32);
            }
            if let Some(f64_slot) = f64_points.get_mut(index) {
                *f64_slot = *points;
            }
        });
    }

    fn resize(&mut self, plan: &Plan<M>, pool_count: usize) {
        let total_len = plan.pool_len * pool_count + GROUP_LEN;
        self.pool_len = plan.pool_len;
        self.xs.resize(total_len, 0.0);
        self.ys.resize(total_len, 0.0);
        if M::DIMENSIONS == 3 {
            self.zs.resize(total_len, 0.0);
        }
        if plan.needs_f64 {
            self.f64_points.resize(total_len, M::Point::default());
        } else {
            self.f64_points.clear();
        }
    }

    /// Sends some points of a stamp's pool through the stamp. Indices past the end of the pool wrap
    /// around.
    #[inline]
    pub fn stamp(
        &self,
        stamp: &Stamp<M>,
        indices: Range<usize>,
        clipping: Clipping,
        sink: &mut dyn PointSink,
    ) {
        let pool_start = usize::from(stamp.pool) * self.pool_len;
        let mut next = indices.start;
        while next < indices.end {
            let offset = wrap(next, self.pool_len);
            let start = pool_start + offset;
            let len = (indices.end - next).min(self.pool_len - offset);
            match &stamp.f64_map {
                Some(map) => map.stamp_f64(&self.f64_points[start..start + len], stamp.tint, sink),
                None => {
                    let points = self.slice(start, len);
                    M::stamp_f32(&stamp.mapping, points, stamp.tint, clipping, sink);
                }
            }
            next += len;
        }
    }

    /// `len` points from `start`. Whatever follows them serves as padding.
    fn slice(&self, start: usize, len: usize) -> PointSlice<'_> {
        PointSlice {
            xs: &self.xs[start..],
            ys: &self.ys[start..],
            zs: self.zs.get(start..).unwrap_or_default(),
            len,
        }
    }
}

/// Hands out a pool's points to its stamps, in consecutive runs. Each cycle through the pool begins
/// at a random index.
#[derive(Clone, Default)]
pub struct PoolCursor {
    next: usize,
    remaining_in_cycle: usize,
}

impl PoolCursor {
    /// Takes the next `count` points, and returns the index of the first.
    #[inline]
    pub fn take(&mut self, count: usize, pool_len: usize, random: impl FnOnce() -> u64) -> usize {
        if self.remaining_in_cycle == 0 {
            // Lemire's multiply-and-shift reduction of 32 random bits to an index.
            self.next = (((random() >> 32) * pool_len as u64) >> 32) as usize;
            self.remaining_in_cycle = pool_len;
        }
        let first = self.next;
        self.next = wrap(first + count, pool_len);
        self.remaining_in_cycle = self.remaining_in_cycle.saturating_sub(count);
        first
    }
}

/// `index % len`, without the slow division in the usual case.
#[inline]
fn wrap(index: usize, len: usize) -> usize {
    if index < len { index } else { index % len }
}

/// A stride that visits each of `len` slots once, modulo `len`, and visits adjacent slots about
/// `0.618 * len` steps apart. That is the modular inverse of the first number from there on that
/// has one.
fn scattering_stride(len: usize) -> usize {
    let mut steps_apart = (len as f64 * INVERSE_GOLDEN_RATIO) as i64;
    loop {
        if let Some(stride) = modular_inverse(steps_apart, len as i64) {
            return stride as usize;
        }
        steps_apart += 1;
    }
}

/// The extended Euclidean algorithm. `None` unless the two numbers are coprime.
fn modular_inverse(value: i64, modulus: i64) -> Option<i64> {
    // Each remainder is congruent to `value` times the coefficient at the same index.
    let mut remainders = [modulus, value];
    let mut coefficients = [0, 1];
    while remainders[1] != 0 {
        let quotient = remainders[0] / remainders[1];
        remainders = [remainders[1], remainders[0] - quotient * remainders[1]];
        coefficients = [
            coefficients[1],
            coefficients[0] - quotient * coefficients[1],
        ];
    }

    let greatest_common_divisor = remainders[0];
    if greatest_common_divisor == 1 {
        Some(coefficients[0].rem_euclid(modulus))
    } else {
        None
    }
}
