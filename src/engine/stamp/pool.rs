//! The points that a round stamps, made by the walkers.

use super::kernel::{GROUP, Run};
use super::plan::{Plan, Stamp};
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::compile::walkers::{LANES, Walkers};
use crate::engine::sink::PointSink;

/// The points of each pool, one pool after the other.
pub struct Pool<M: Stampable> {
    xs: Vec<f32>,
    ys: Vec<f32>,
    /// Empty in the plane.
    zs: Vec<f32>,
    /// Kept only for a plan that needs them.
    exact: Vec<M::Point>,
}

impl<M: Stampable> Pool<M> {
    pub const EMPTY: Self = Self {
        xs: Vec::new(),
        ys: Vec::new(),
        zs: Vec::new(),
        exact: Vec::new(),
    };

    pub fn len(&self) -> usize {
        self.xs.len()
    }

    pub fn fill(&mut self, plan: &Plan<M>, system: &System<M>, walkers: &mut Walkers<M>) {
        let (per_pool, Self { xs, ys, zs, exact }) = (plan.pool, self);
        let len = per_pool * system.quotient.pools() + GROUP;
        xs.resize(len, 0.0);
        ys.resize(len, 0.0);
        zs.resize(if M::DIMENSIONS == 3 { len } else { 0 }, 0.0);
        exact.resize(if plan.needs_f64 { len } else { 0 }, M::Point::default());
        let (xs, ys, zs, exact) = (
            xs.as_chunks_mut().0,
            ys.as_chunks_mut().0,
            zs.as_chunks_mut().0,
            exact.as_chunks_mut().0,
        );
        walkers.reset_non_finite(&system.warm_up.anchors);
        // A point lies near the one before it. Scattered, the points that one piece takes are as good as independent.
        let (ticks, mut place) = (per_pool / LANES, 0);
        let stride = scattering_stride(ticks);
        walkers.iterate(&system.tables, ticks, |_, pool, points| {
            if pool == 0 {
                place = if place + stride < ticks {
                    place + stride
                } else {
                    place + stride - ticks
                };
            }
            let at = pool * ticks + place;
            let [a, b, c, d] = *points;
            let (a, b, c, d) = (
                M::in_space(a),
                M::in_space(b),
                M::in_space(c),
                M::in_space(d),
            );
            xs[at] = [a.x as f32, b.x as f32, c.x as f32, d.x as f32];
            ys[at] = [a.y as f32, b.y as f32, c.y as f32, d.y as f32];
            if M::DIMENSIONS == 3 {
                zs[at] = [a.z as f32, b.z as f32, c.z as f32, d.z as f32];
            }
            if let Some(exact) = exact.get_mut(at) {
                *exact = *points;
            }
        });
    }

    /// Lands `len` of the points through a stamp.
    #[inline(always)]
    pub fn stamp(
        &self,
        stamp: &Stamp<M>,
        start: usize,
        len: usize,
        is_inside: bool,
        sink: &mut dyn PointSink,
    ) {
        match &stamp.wide {
            Some(map) => map.add_points(&self.exact[start..][..len], stamp.tint, sink),
            None => {
                let run = Run {
                    xs: self.xs.split_at(start).1,
                    ys: self.ys.split_at(start).1,
                    len,
                };
                let zs = if M::DIMENSIONS == 3 {
                    self.zs.split_at(start).1
                } else {
                    &[]
                };
                M::stamp(&stamp.mapping, run, zs, stamp.tint, is_inside, sink);
            }
        }
    }
}

/// The stamps that share a pool take its points in turn, lap after lap, each lap from a random start.
#[derive(Clone, Default)]
pub struct Cursor {
    at: usize,
    left_in_lap: usize,
}

impl Cursor {
    /// Where the next `count` points start.
    #[inline(always)]
    pub fn take(&mut self, count: usize, pool: usize, random: impl Fn() -> u64) -> usize {
        if self.left_in_lap == 0 {
            *self = Self {
                at: (((random() >> 32) * pool as u64) >> 32) as usize,
                left_in_lap: pool,
            };
        }
        let start = self.at;
        self.at = if start + count < pool {
            start + count
        } else {
            (start + count) % pool
        };
        self.left_in_lap = self.left_in_lap.saturating_sub(count);
        start
    }
}

/// A step that visits each of `len` places once, so that neighbors are visited a golden section of the time apart.
fn scattering_stride(len: usize) -> usize {
    let inverse = |of: i64| {
        let (mut this, mut next) = ((len as i64, 0), (of, 1));
        while next.0 != 0 {
            let times = this.0 / next.0;
            (this, next) = (next, (this.0 - times * next.0, this.1 - times * next.1));
        }
        (this.0 == 1).then(|| i64::rem_euclid(this.1, len as i64) as usize)
    };
    ((len as f64 * 0.618_034) as i64..)
        .find_map(inverse)
        .unwrap_or(0)
}
