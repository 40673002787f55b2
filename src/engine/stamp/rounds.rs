//! Plays an affine game in rounds: the walkers fill a pool, and each piece stamps its hand of it.
//!
//! What a piece stamps depends only on the seed and the round. So whoever plays a band of the picture can skip the
//! pieces that miss it, and stop and go on at any point, and still get that band's part of the one true result.

use std::ops::Range;

use super::deal;
use super::pieces::Projection;
use super::plan::{INITIAL_POINTS, Plan, STAMP_COST, WALKER_COST};
use super::pool::{Cursor, Pool};
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::compile::walkers::{LANES, Walkers};
use crate::engine::random::hash;
use crate::engine::sink::PointSink;

/// The walkers start afresh after at least this many points, and there a worker can leap in.
const SHORTEST_LAP: u64 = 1 << 20;

/// One trip through the stamps, which deals the points `range` of the round.
struct Pass {
    range: Range<u64>,
    next_stamp: usize,
    /// Points of the whole round dealt to the stamps so far.
    dealt: u64,
    cursors: Vec<Cursor>,
}

pub struct Rounds<M: Stampable> {
    sight: Projection<M>,
    seed: u64,
    walkers: Walkers<M>,
    pub plan: Plan<M>,
    /// The plan for the other side of the opening's end, once it is known. `None` within if one serves for both.
    other_plan: Option<Option<Plan<M>>>,
    is_past_opening: bool,
    pool: Pool<M>,
    pass: Option<Pass>,
    played: u64,
}

impl<M: Stampable> Rounds<M> {
    pub fn new(system: &System<M>, sight: Projection<M>, seed: u64) -> Self {
        Self::with(
            Plan::opening(system, sight),
            system.walkers(hash(!seed, 0)),
            sight,
            seed,
        )
    }

    pub fn with(plan: Plan<M>, walkers: Walkers<M>, sight: Projection<M>, seed: u64) -> Self {
        Self {
            sight,
            seed,
            walkers,
            plan,
            other_plan: None,
            is_past_opening: false,
            pool: Pool::EMPTY,
            pass: None,
            played: 0,
        }
    }

    /// Plays toward `goal` points in all, for about `budget` points' worth of work. Returns the points played.
    pub fn advance(
        &mut self,
        system: &System<M>,
        goal: u64,
        mut budget: i64,
        sink: &mut dyn PointSink,
    ) -> u64 {
        while self.played < goal && budget > 0 {
            if self.plan.stamps.is_empty() {
                self.played = goal;
                break;
            }
            let mut pass = self
                .pass
                .take()
                .unwrap_or_else(|| self.begin_pass(system, goal, &mut budget));
            self.stamp(&mut pass, &mut budget, sink);
            if pass.next_stamp < self.plan.stamps.len() {
                self.pass = Some(pass);
            } else {
                self.played += pass.range.end - pass.range.start;
            }
        }
        self.played
    }

    /// As [`crate::engine::Sampler::seek`].
    pub fn seek(&mut self, system: &System<M>, points: u64) {
        self.choose_plan(system, points);
        let lap_start = points - Self::since_plan_began(points) % self.lap(system);
        if !(lap_start..=points).contains(&self.played) {
            (self.played, self.pass) = (lap_start, None);
        }
    }

    /// Returns whether that took planning.
    fn choose_plan(&mut self, system: &System<M>, points: u64) -> bool {
        let is_new = points >= INITIAL_POINTS && self.other_plan.is_none();
        if self.is_past_opening != (points >= INITIAL_POINTS) {
            self.is_past_opening = points >= INITIAL_POINTS;
            let other = self
                .other_plan
                .get_or_insert_with(|| self.plan.improved(system, self.sight));
            other
                .iter_mut()
                .for_each(|other| std::mem::swap(other, &mut self.plan));
        }
        is_new
    }

    /// The opening may end in the middle of a round, and the next starts afresh.
    fn since_plan_began(points: u64) -> u64 {
        points.checked_sub(INITIAL_POINTS).unwrap_or(points)
    }

    /// Whole rounds, and enough of them to outweigh a warm-up.
    fn lap(&self, system: &System<M>) -> u64 {
        let warm_up =
            WALKER_COST * (system.warm_up.iterations * system.quotient.pools() * LANES) as u64;
        (4 * warm_up)
            .next_power_of_two()
            .max(SHORTEST_LAP)
            .max(self.plan.round)
    }

    fn begin_pass(&mut self, system: &System<M>, goal: u64, budget: &mut i64) -> Pass {
        if self.choose_plan(system, self.played) {
            *budget = 0;
        }
        let since = Self::since_plan_began(self.played);
        let (start, goal) = (
            since % self.plan.round,
            if self.is_past_opening {
                goal
            } else {
                goal.min(INITIAL_POINTS)
            },
        );
        // The first walkers were given.
        if since.is_multiple_of(self.lap(system)) && (self.played > 0 || self.pool.len() > 0) {
            self.walkers = system.walkers(hash(!self.seed, self.played));
        }
        if start == 0 {
            self.pool.fill(&self.plan, system, &mut self.walkers);
            *budget -= WALKER_COST as i64 * self.pool.len() as i64;
        }
        let range = start..self.plan.round.min(start + (goal - self.played));
        Pass {
            range,
            next_stamp: 0,
            dealt: 0,
            cursors: vec![Cursor::default(); system.quotient.pools()],
        }
    }

    /// Takes a pass through the stamps on, until it ends or the budget does.
    fn stamp(&self, pass: &mut Pass, budget: &mut i64, sink: &mut dyn PointSink) {
        let (stamps, Plan { round, pool, .. }) = (self.plan.stamps.as_slice(), &self.plan);
        let wanted = sink.rows();
        let wanted = wanted.start as i32..wanted.end as i32;
        let seed = hash(self.seed, self.played - pass.range.start);
        let dealt_to_first = |count: usize, points: u64| match count {
            0 => 0,
            all if all == stamps.len() => points,
            _ => deal::before(stamps[count - 1].end, points, seed),
        };
        while let Some(stamp) = stamps.get(pass.next_stamp).filter(|_| *budget > 0) {
            let index = pass.next_stamp;
            let whole_hand = (dealt_to_first(index + 1, *round) - pass.dealt) as usize;
            pass.dealt += whole_hand as u64;
            pass.next_stamp += 1;
            let first = pass.cursors.as_mut_slice()[usize::from(stamp.source)].take(
                whole_hand,
                *pool,
                || hash(!seed, index as u64),
            );
            *budget -= STAMP_COST as i64 / 2;
            if whole_hand == 0 || stamp.rows.end <= wanted.start || wanted.end <= stamp.rows.start {
                continue;
            }
            let is_inside = stamp.is_within_width
                && wanted.start <= stamp.rows.start
                && stamp.rows.end <= wanted.end;
            let hand = |points: u64| match points {
                0 => 0,
                all if all == *round => whole_hand,
                _ => (dealt_to_first(index + 1, points) - dealt_to_first(index, points)) as usize,
            };
            let (mut at, end) = (first + hand(pass.range.start), first + hand(pass.range.end));
            *budget -= (end - at) as i64 * if stamp.wide.is_some() { 3 } else { 1 };
            while at < end {
                let start = if at < *pool { at } else { at % pool };
                let len = (end - at).min(pool - start);
                self.pool.stamp(
                    stamp,
                    usize::from(stamp.source) * pool + start,
                    len,
                    is_inside,
                    sink,
                );
                at += len;
            }
        }
    }
}
