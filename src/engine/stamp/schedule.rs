//! Chooses which plan generates which points.
//!
//! The first points come from an initial plan that is quick to build, so that a picture responds to
//! a change at once. Later points come from a refined plan, which is built when they are first
//! needed.

use super::pieces::Projection;
use super::plan::Plan;
use super::stampable::Stampable;
use crate::engine::compile::system::System;

/// The number of points that the initial plan generates.
pub const INITIAL_POINTS: u64 = 1 << 23;

enum Refinement<M: Stampable> {
    NotBuilt,
    /// The initial plan is as good, and stays in use.
    NoBetter,
    Built(Plan<M>),
}

/// Both plans, and which of them is current.
pub struct PlanSchedule<M: Stampable> {
    projection: Projection<M>,
    initial: Plan<M>,
    refinement: Refinement<M>,
    is_past_initial_points: bool,
}

impl<M: Stampable> PlanSchedule<M> {
    pub fn new(initial: Plan<M>, projection: Projection<M>) -> Self {
        Self {
            projection,
            initial,
            refinement: Refinement::NotBuilt,
            is_past_initial_points: false,
        }
    }

    /// The plan that was last selected.
    pub fn current(&self) -> &Plan<M> {
        match &self.refinement {
            Refinement::Built(refined) if self.is_past_initial_points => refined,
            _ => &self.initial,
        }
    }

    /// Whether selecting the plan for the point at `position` involves building it, which is slow.
    pub fn must_build_for(&self, position: u64) -> bool {
        position >= INITIAL_POINTS && matches!(self.refinement, Refinement::NotBuilt)
    }

    /// Makes the plan for the point at `position` current.
    pub fn select(&mut self, system: &System<M>, position: u64) {
        if self.must_build_for(position) {
            self.refinement = match self.initial.refined(system, self.projection) {
                Some(refined) => Refinement::Built(refined),
                None => Refinement::NoBetter,
            };
        }
        self.is_past_initial_points = position >= INITIAL_POINTS;
    }
}

/// The index of the first point of the plan that generates the point at `position`.
pub fn plan_start(position: u64) -> u64 {
    if position < INITIAL_POINTS {
        0
    } else {
        INITIAL_POINTS
    }
}
