//! Plays an affine game in rounds: the walkers fill a pool, and each piece stamps its share of it.
//!
//! What a piece stamps depends only on the seed and the round. So whoever plays a band of the picture can skip the
//! pieces that miss it, and stop and go on at any point, and still get that band's part of the one true result.

use std::ops::Range;

use super::counts::Landings;
use super::deal;
use super::kernel::{GROUP, Run};
use super::plan::{OPENING, Plan, STAMP_COST, Stamp, WALKER_COST};
use super::random::mix;
use super::system::System;
use super::walkers::{LANES, Walkers};
use crate::game::geometry::{Affine, Point, Rect};

/// The points of each pool, one pool after the other.
#[derive(Default)]
struct Pool {
    xs: Vec<f32>,
    ys: Vec<f32>,
    /// Kept only for a plan that needs them.
    exact: Vec<Point>,
}

/// One trip through the stamps, which deals the points `range` of the round.
struct Pass {
    range: Range<u64>,
    next_stamp: usize,
    /// Points of the whole round dealt to the stamps so far.
    dealt: u64,
    cursors: Vec<Cursor>,
}

/// The stamps that share a pool take its points in turn, lap after lap, each lap from a random start.
#[derive(Clone, Default)]
struct Cursor {
    at: usize,
    left_in_lap: usize,
}

impl Cursor {
    /// Where the next `count` points start.
    #[inline(always)]
    fn take(&mut self, count: usize, pool: usize, random: impl Fn() -> u64) -> usize {
        if self.left_in_lap == 0 {
            *self = Self { at: (((random() >> 32) * pool as u64) >> 32) as usize, left_in_lap: pool };
        }
        let start = self.at;
        self.at = if start + count < pool { start + count } else { (start + count) % pool };
        self.left_in_lap = self.left_in_lap.saturating_sub(count);
        start
    }
}

pub struct Rounds {
    to_pixels: Affine,
    picture: Rect,
    seed: u64,
    walkers: Walkers,
    pub plan: Plan,
    pool: Pool,
    pass: Option<Pass>,
    played: u64,
}

impl Rounds {
    pub fn new(system: &System, to_pixels: Affine, picture: Rect, seed: u64) -> Self {
        Self::with(Plan::opening(system, to_pixels, picture), system.walkers(seed), to_pixels, picture, seed)
    }

    pub fn with(plan: Plan, walkers: Walkers, to_pixels: Affine, picture: Rect, seed: u64) -> Self {
        Self { to_pixels, picture, seed, walkers, plan, pool: Pool::default(), pass: None, played: 0 }
    }

    /// Plays toward `goal` points in all, for about `budget` points' worth of work. Returns the points played.
    pub fn advance(&mut self, system: &System, goal: u64, mut budget: i64, landings: &mut impl Landings) -> u64 {
        while self.played < goal && budget > 0 {
            if self.plan.stamps.is_empty() {
                self.played = goal;
                break;
            }
            let mut pass = self.pass.take().unwrap_or_else(|| self.begin_pass(system, goal, &mut budget));
            self.stamp(&mut pass, &mut budget, landings);
            if pass.next_stamp < self.plan.stamps.len() {
                self.pass = Some(pass);
            } else {
                self.played += pass.range.end - pass.range.start;
            }
        }
        self.played
    }

    fn begin_pass(&mut self, system: &System, goal: u64, budget: &mut i64) -> Pass {
        if self.played == OPENING {
            if let Some(plan) = self.plan.improved(system, self.to_pixels, self.picture) {
                self.plan = plan;
            }
            *budget = 0;
        }
        // The opening may end in the middle of a round, and the next starts afresh.
        let (start, goal) = match self.played.checked_sub(OPENING) {
            None => (self.played % self.plan.round, goal.min(OPENING)),
            Some(since) => (since % self.plan.round, goal),
        };
        if start == 0 {
            self.fill_pool(system);
            *budget -= WALKER_COST as i64 * self.pool.xs.len() as i64;
        }
        let range = start..self.plan.round.min(start + (goal - self.played));
        Pass { range, next_stamp: 0, dealt: 0, cursors: vec![Cursor::default(); system.folded.pools()] }
    }

    fn fill_pool(&mut self, system: &System) {
        let (per_pool, Pool { xs, ys, exact }) = (self.plan.pool, &mut self.pool);
        let len = per_pool * system.folded.pools() + GROUP;
        xs.resize(len, 0.0);
        ys.resize(len, 0.0);
        exact.resize(if self.plan.needs_f64 { len } else { 0 }, Point::ZERO);
        let (xs, ys, exact) = (xs.as_chunks_mut().0, ys.as_chunks_mut().0, exact.as_chunks_mut().0);
        self.walkers.recall_lost(&system.settled.anchors);
        // A point lies near the one before it. Scattered, the points that one piece takes are as good as independent.
        let (sweeps, mut place) = (per_pool / LANES, 0);
        let stride = scattering_stride(sweeps);
        self.walkers.sweep(&system.dice, sweeps, |_, pool, points| {
            if pool == 0 {
                place = if place + stride < sweeps { place + stride } else { place + stride - sweeps };
            }
            let at = pool * sweeps + place;
            let [a, b, c, d] = points;
            xs[at] = [a.x as f32, b.x as f32, c.x as f32, d.x as f32];
            ys[at] = [a.y as f32, b.y as f32, c.y as f32, d.y as f32];
            if let Some(exact) = exact.get_mut(at) {
                *exact = *points;
            }
        });
    }

    /// Takes a pass through the stamps on, until it ends or the budget does.
    fn stamp(&self, pass: &mut Pass, budget: &mut i64, landings: &mut impl Landings) {
        let Plan { stamps, round, pool, .. } = &self.plan;
        let wanted = landings.rows();
        let wanted = wanted.start as i32..wanted.end as i32;
        let seed = mix(self.seed, self.played - pass.range.start);
        let dealt_to_first = |count: usize, points: u64| match count {
            0 => 0,
            all if all == stamps.len() => points,
            _ => deal::before(stamps[count - 1].end, points, seed),
        };
        while let Some(stamp) = stamps.get(pass.next_stamp).filter(|_| *budget > 0) {
            let index = pass.next_stamp;
            let whole_share = (dealt_to_first(index + 1, *round) - pass.dealt) as usize;
            pass.dealt += whole_share as u64;
            pass.next_stamp += 1;
            let first = pass.cursors[usize::from(stamp.source)].take(whole_share, *pool, || mix(!seed, index as u64));
            *budget -= STAMP_COST as i64 / 2;
            if whole_share == 0 || stamp.rows.end <= wanted.start || wanted.end <= stamp.rows.start {
                continue;
            }
            let is_inside = stamp.is_within_width && wanted.start <= stamp.rows.start && stamp.rows.end <= wanted.end;
            let share = |points: u64| match points {
                0 => 0,
                all if all == *round => whole_share,
                _ => (dealt_to_first(index + 1, points) - dealt_to_first(index, points)) as usize,
            };
            let (mut at, end) = (first + share(pass.range.start), first + share(pass.range.end));
            *budget -= (end - at) as i64 * if stamp.wide.is_some() { 3 } else { 1 };
            while at < end {
                let start = if at < *pool { at } else { at % pool };
                let len = (end - at).min(pool - start);
                self.stamp_run(stamp, usize::from(stamp.source) * pool + start, len, is_inside, landings);
                at += len;
            }
        }
    }

    #[inline(always)]
    fn stamp_run(&self, stamp: &Stamp, start: usize, len: usize, is_inside: bool, landings: &mut impl Landings) {
        let Pool { xs, ys, exact } = &self.pool;
        match &stamp.wide {
            Some(map) => landings.land_all(&exact[start..][..len], map, |_| stamp.tint),
            None => {
                landings.stamp(Run { xs: &xs[start..], ys: &ys[start..], len }, &stamp.mapping, stamp.tint, is_inside)
            }
        }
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
    ((len as f64 * 0.618_034) as i64..).find_map(inverse).unwrap_or(0)
}
