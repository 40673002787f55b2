//! Plays an affine game in rounds: the walkers fill a pool, and each piece stamps its share of it.
//!
//! What a piece stamps depends only on the seed and the round. So whoever plays a band of the picture can skip the
//! pieces that miss it, and stop and go on at any point, and still get that band's part of the one true result.

use std::ops::Range;

use super::counts::Landings;
use super::deal;
use super::figure::System;
use super::kernel::Run;
use super::plan::{OPENING, Plan, Stamp};
use super::random::mix;
use super::walkers::{LANES, Walkers};
use crate::game::geometry::{Affine, Point, Rect};

/// Pixels by which rounding might carry a point out of its piece's box.
const ROUNDING: f64 = 0.01;

/// Each state's points, one state after the other.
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
    /// Points of the whole round dealt to the stamps so far, in all and by state.
    dealt: u64,
    dealt_by_state: Vec<u32>,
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
        let plan = Plan::opening(system, to_pixels, picture);
        Self { to_pixels, picture, seed, walkers: system.walkers(seed), plan, pool: Pool::default(), pass: None, played: 0 }
    }

    /// Plays toward `goal` points in all, for about `budget` points' worth of work. Returns the points played.
    pub fn advance(&mut self, system: &System, goal: u64, mut budget: i64, landings: &mut impl Landings) -> u64 {
        while self.played < goal && budget > 0 {
            if self.plan.stamps.is_empty() {
                self.played = goal;
                break;
            }
            let mut pass = self.pass.take().unwrap_or_else(|| self.begin_pass(system, goal, &mut budget));
            while pass.next_stamp < self.plan.stamps.len() && budget > 0 {
                budget -= self.stamp_next(system, &mut pass, landings);
            }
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
            self.plan = Plan::steady(system, self.to_pixels, self.picture);
            *budget -= 400 * self.plan.stamps.len() as i64;
        }
        let start = self.played % self.plan.round;
        if start == 0 {
            self.fill_pool(system);
            *budget -= 4 * self.pool.xs.len() as i64;
        }
        let range = start..self.plan.round.min(start + (goal - self.played));
        Pass { range, next_stamp: 0, dealt: 0, dealt_by_state: vec![0; system.chain.states()] }
    }

    fn fill_pool(&mut self, system: &System) {
        let (per_state, Pool { xs, ys, exact }) = (self.plan.pool, &mut self.pool);
        let len = per_state * system.chain.states() + LANES;
        xs.resize(len, 0.0);
        ys.resize(len, 0.0);
        exact.resize(if self.plan.needs_f64 { len } else { 0 }, Point::ZERO);
        let (xs, ys, exact) = (xs.as_chunks_mut().0, ys.as_chunks_mut().0, exact.as_chunks_mut().0);
        self.walkers.recall_lost(&system.settled.anchors);
        self.walkers.sweep(&system.dice, &system.chain.maps, per_state / LANES, |sweep, state, points| {
            let at = state * (per_state / LANES) + sweep;
            xs[at] = points.map(|point| point.x as f32);
            ys[at] = points.map(|point| point.y as f32);
            if let Some(exact) = exact.get_mut(at) {
                *exact = *points;
            }
        });
    }

    /// Returns the work done.
    fn stamp_next(&self, system: &System, pass: &mut Pass, landings: &mut impl Landings) -> i64 {
        let Plan { stamps, round, pool, .. } = &self.plan;
        let index = pass.next_stamp;
        let stamp = &stamps[index];
        let seed = mix(self.seed, self.played - pass.range.start);
        let through = |stamp_count: usize, points: u64| match stamp_count {
            0 => 0,
            all if all == stamps.len() => points,
            _ => deal::before(stamps[stamp_count - 1].end, points, seed),
        };
        let whole_share = through(index + 1, *round) - pass.dealt;
        let place = &mut pass.dealt_by_state[usize::from(stamp.state)];
        let first = *place as usize;
        *place += whole_share as u32;
        pass.dealt += whole_share;
        pass.next_stamp += 1;

        let rect = system.rect_of(&stamp.map, stamp.state).padded(ROUNDING);
        if whole_share == 0 || (system.bounds.is_some() && !rect.meets(landings.area())) {
            return 20;
        }
        let is_inside = system.bounds.is_some() && landings.area().contains(rect);
        let share = |points: u64| match points {
            all if all == *round => whole_share as usize,
            _ => (through(index + 1, points) - through(index, points)) as usize,
        };
        let (done, wanted) = (share(pass.range.start), share(pass.range.end));

        // The stamps of a state take its pool in turn, lap after lap, each lap from a random start.
        let mut at = first + done;
        while at < first + wanted {
            let lap_seed = mix(seed, ((first / pool) as u64) << 16 | u64::from(stamp.state));
            let start = (at + lap_seed as u32 as usize % pool) % pool;
            let len = (first + wanted - at).min(pool - start);
            let start = start + usize::from(stamp.state) * pool;
            self.stamp_run(system, stamp, start..start + len, is_inside, landings);
            at += len;
        }
        60 + (wanted - done) as i64 * if self.plan.needs_f64 { 4 } else { 1 }
    }

    fn stamp_run(&self, system: &System, stamp: &Stamp, run: Range<usize>, is_inside: bool, landings: &mut impl Landings) {
        if self.plan.needs_f64 && !stamp.fits_f32(system) {
            self.pool.exact[run].iter().for_each(|&point| landings.land(stamp.map.apply(point), stamp.tint));
        } else {
            let run = Run { xs: &self.pool.xs[run.start..], ys: &self.pool.ys[run.start..], len: run.len() };
            landings.stamp(run, &stamp.map, stamp.tint, is_inside);
        }
    }
}
