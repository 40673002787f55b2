//! Generates points in rounds. In each, the walkers fill the pools, and every stamp is applied to
//! its share of them.
//!
//! The points that a stamp gets depend only on the seed and the round. So a worker can skip the
//! stamps that miss its band, and pause after any number of points, and its band still has the same
//! counts as in an undivided run.

use std::ops::Range;

use super::allocation::points_below;
use super::pieces::Projection;
use super::plan::{POOL_POINT_COST, Plan, STAMP_SETUP_COST};
use super::pools::{PoolCursor, Pools};
use super::schedule::{INITIAL_POINTS, PlanSchedule, plan_start};
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::compile::walkers::{LANES, Walkers};
use crate::engine::random::hash;
use crate::engine::sink::PointSink;

/// The walkers restart from a new seed at regular intervals, which are the positions that a seek
/// can reach. An interval has at least this many points.
const MIN_RESTART_INTERVAL: u64 = 1 << 20;

/// An interval also has this many times as many points as could be stamped in the time of the
/// walkers' warm-up.
const MIN_INTERVAL_TO_WARM_UP_RATIO: u64 = 4;

/// One pass over all stamps, which generates some or all of a round's points. It can be paused
/// between stamps.
struct Traversal {
    /// The points to generate, numbered from the start of the round.
    points: Range<u64>,
    next_stamp: usize,
    /// How many of the whole round's points go to the stamps before `next_stamp`.
    allocated: u64,
    /// One for each pool.
    cursors: Vec<PoolCursor>,
}

/// The state of a stamping sampler. Each method must be given the same system.
pub struct Rounds<M: Stampable> {
    seed: u64,
    plans: PlanSchedule<M>,
    walkers: Walkers<M>,
    pools: Pools<M>,
    paused_traversal: Option<Traversal>,
    /// The number of points generated, not counting those of a paused traversal.
    position: u64,
}

impl<M: Stampable> Rounds<M> {
    pub fn new(system: &System<M>, projection: Projection<M>, seed: u64) -> Self {
        let plan = Plan::initial(system, projection);
        let walkers = restarted_walkers(system, seed, 0);
        Self::with_plan(plan, walkers, projection, seed)
    }

    /// Starts with the given plan and warmed-up walkers.
    pub fn with_plan(
        plan: Plan<M>,
        walkers: Walkers<M>,
        projection: Projection<M>,
        seed: u64,
    ) -> Self {
        Self {
            seed,
            plans: PlanSchedule::new(plan, projection),
            walkers,
            pools: Pools::EMPTY,
            paused_traversal: None,
            position: 0,
        }
    }

    /// The plan in use.
    pub fn plan(&self) -> &Plan<M> {
        self.plans.current()
    }

    /// Works toward a total of `goal` points until the cost exceeds `budget`. Returns the total so
    /// far.
    pub fn advance(
        &mut self,
        system: &System<M>,
        goal: u64,
        mut budget: i64,
        sink: &mut dyn PointSink,
    ) -> u64 {
        while self.position < goal && budget > 0 {
            if self.plan().stamps.is_empty() {
                self.position = goal;
                break;
            }

            let mut traversal = match self.paused_traversal.take() {
                Some(traversal) => traversal,
                None => self.begin_traversal(system, goal, &mut budget),
            };
            self.apply_stamps(&mut traversal, &mut budget, sink);
            if traversal.next_stamp < self.plan().stamps.len() {
                self.paused_traversal = Some(traversal);
            } else {
                self.position += traversal.points.end - traversal.points.start;
            }
        }
        self.position
    }

    /// Moves to the last restart at or before `target`, unless the position is already between the
    /// two.
    pub fn seek(&mut self, system: &System<M>, target: u64) {
        self.plans.select(system, target);
        let restart = self.last_restart(system, target);
        if !(restart..=target).contains(&self.position) {
            self.position = restart;
            self.paused_traversal = None;
        }
    }

    /// The last position, up to this one of the current plan, at which the walkers restart.
    fn last_restart(&self, system: &System<M>, position: u64) -> u64 {
        let interval_start = position - position % self.restart_interval(system);
        interval_start.max(plan_start(position))
    }

    /// The number of points between restarts of the walkers. It is a power of two, and so a whole
    /// number of rounds.
    fn restart_interval(&self, system: &System<M>) -> u64 {
        let warm_up_points = system.warm_up.iterations * system.quotient.orbit_count() * LANES;
        let warm_up_cost = POOL_POINT_COST * warm_up_points as u64;
        (MIN_INTERVAL_TO_WARM_UP_RATIO * warm_up_cost)
            .next_power_of_two()
            .max(MIN_RESTART_INTERVAL)
            .max(self.plan().round_len)
    }

    /// Prepares a traversal that ends at the goal, at the end of the round or at the end of the
    /// plan.
    fn begin_traversal(&mut self, system: &System<M>, goal: u64, budget: &mut i64) -> Traversal {
        if self.plans.must_build_for(self.position) {
            *budget = 0;
        }
        self.plans.select(system, self.position);
        let plan = self.plans.current();

        let is_restart = self.position == self.last_restart(system, self.position);
        let has_unused_walkers = self.position == 0 && self.pools.total_len() == 0;
        if is_restart && !has_unused_walkers {
            self.walkers = restarted_walkers(system, self.seed, self.position);
        }

        // Rounds start at multiples of their length, so a plan may begin or end within one.
        let start = self.position % plan.round_len;
        if start == 0 || is_restart {
            self.pools.fill(plan, system, &mut self.walkers);
            *budget -= POOL_POINT_COST as i64 * self.pools.total_len() as i64;
        }

        let goal_in_plan = if self.position < INITIAL_POINTS {
            goal.min(INITIAL_POINTS)
        } else {
            goal
        };
        let end = plan.round_len.min(start + (goal_in_plan - self.position));
        Traversal {
            points: start..end,
            next_stamp: 0,
            allocated: 0,
            cursors: vec![PoolCursor::default(); system.quotient.orbit_count()],
        }
    }

    /// Continues a traversal until it is finished or the budget is spent.
    fn apply_stamps(&self, traversal: &mut Traversal, budget: &mut i64, sink: &mut dyn PointSink) {
        let plan = self.plan();
        let rows = sink.rows();
        let band = rows.start as i32..rows.end as i32;
        let round_start = self.position - traversal.points.start;
        let round_seed = hash(self.seed, round_start);

        // How many of the round's first `total` points go to the stamps before `index`.
        let allocated_before = |index: usize, total: u64| {
            if index == 0 {
                0
            } else if index == plan.stamps.len() {
                total
            } else {
                points_below(plan.stamps[index - 1].cumulative_weight, total, round_seed)
            }
        };

        while traversal.next_stamp < plan.stamps.len() && *budget > 0 {
            let index = traversal.next_stamp;
            let stamp = &plan.stamps[index];
            traversal.next_stamp += 1;
            *budget -= STAMP_SETUP_COST as i64 / 2;

            // Even a stamp that is skipped takes its share of the pool, so that the later stamps
            // get the same points.
            let allocated = allocated_before(index + 1, plan.round_len);
            let share = (allocated - traversal.allocated) as usize;
            traversal.allocated = allocated;
            let cursor = &mut traversal.cursors[usize::from(stamp.pool)];
            let first = cursor.take(share, plan.pool_len, || hash(!round_seed, index as u64));
            if share == 0 || !stamp.overlaps(&band) {
                continue;
            }

            // How many of the round's first `total` points go to this stamp.
            let share_of_first = |total: u64| {
                if total == 0 {
                    0
                } else if total == plan.round_len {
                    share
                } else {
                    (allocated_before(index + 1, total) - allocated_before(index, total)) as usize
                }
            };
            let start = first + share_of_first(traversal.points.start);
            let end = first + share_of_first(traversal.points.end);
            *budget -= (end - start) as i64 * stamp.point_cost() as i64;
            self.pools
                .stamp(stamp, start..end, stamp.clipping(&band), sink);
        }
    }
}

/// The walkers for the restart at `position`. The seed is inverted to keep their stream apart from
/// the allocation's.
fn restarted_walkers<M: Stampable>(system: &System<M>, seed: u64, position: u64) -> Walkers<M> {
    system.walkers(hash(!seed, position))
}
