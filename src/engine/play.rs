//! One endless, repeatable sequence of landings, for a figure, a viewport and a seed.

use std::ops::Range;
use std::sync::Arc;

use super::bands;
use super::counts::Landings;
use super::figure::{Figure, Motion};
use super::hole::{self, HolePlay};
use super::julia::JuliaPlay;
use super::rounds::Rounds;
use super::sweep::{self, SweepPlay};
use super::system::System;
use super::trail::{TRAIL_JUMPS, Trail};
use super::viewport::{Size, Viewport};
use crate::game::geometry::{Affine, Point};

enum Player {
    Affine(Arc<System>, Box<Rounds>),
    Sweep(Box<SweepPlay>),
    Hole(Box<HolePlay>),
    Julia(Box<JuliaPlay>),
}

pub struct Play {
    /// In step mode, the first points.
    trail: Option<Trail>,
    player: Player,
    to_pixels: Affine,
    size: Size,
}

impl Play {
    /// One call of [`Self::advance`] does about this many points' worth of work: a millisecond or so.
    const SLICE: i64 = 1 << 20;

    /// `start` is that of step mode, in the game's coordinates.
    pub fn new(figure: &Figure, viewport: Viewport, start: Option<Point>, seed: u64) -> Self {
        let (to_pixels, picture) = (figure.to_pixels(viewport), viewport.size.rect());
        let player = match (&figure.course, &figure.motion) {
            (Some(course), _) if course.hole.is_some() => {
                Player::Hole(Box::new(HolePlay::new(course.clone(), to_pixels, seed)))
            }
            (_, Motion::Affine(system)) => {
                Player::Affine(system.clone(), Box::new(Rounds::new(system, to_pixels, picture, seed)))
            }
            (_, Motion::Sweep(ends)) => {
                Player::Sweep(Box::new(SweepPlay::new(&ends[0], &ends[1], to_pixels, picture, seed)))
            }
            (_, Motion::Julia(c)) => {
                Player::Julia(Box::new(JuliaPlay::new(*c, viewport.view.center, to_pixels.a, picture, seed)))
            }
        };
        Self { trail: start.and_then(|start| figure.trail(start, seed)), player, to_pixels, size: viewport.size }
    }

    /// Whether it is known that no point can land in the picture.
    pub fn is_empty(&self) -> bool {
        match &self.player {
            _ if self.trail.is_some() => false,
            Player::Affine(_, rounds) => rounds.plan.stamps.is_empty(),
            Player::Julia(julia) => julia.is_empty(),
            Player::Sweep(_) | Player::Hole(_) => false,
        }
    }

    /// Roughly how many times as long a point takes as in the fastest games. Ask before playing.
    pub fn cost(&self) -> u64 {
        match &self.player {
            Player::Affine(_, rounds) => rounds.plan.cost as u64,
            Player::Sweep(_) => sweep::COST,
            Player::Hole(_) => hole::COST,
            Player::Julia(julia) => julia.cost(),
        }
    }

    /// Shares some rows among up to `workers` workers, from the top. Ask before playing.
    pub fn bands(&self, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        match &self.player {
            Player::Affine(_, rounds) => bands::split(&rounds.plan, self.size.width, rows, workers),
            // These cannot tell where a point will land before playing it.
            _ => vec![rows],
        }
    }

    /// Plays a short slice toward `goal` points in all, and says whether it got there. The goal must never fall.
    pub fn advance(&mut self, mut goal: u64, landings: &mut impl Landings) -> bool {
        if let Some(trail) = &mut self.trail {
            trail.advance(goal.min(TRAIL_JUMPS), &self.to_pixels, landings);
            goal = goal.saturating_sub(TRAIL_JUMPS);
        }
        goal <= match &mut self.player {
            Player::Affine(system, rounds) => rounds.advance(system, goal, Self::SLICE, landings),
            Player::Sweep(sweep) => sweep.advance(goal, Self::SLICE, landings),
            Player::Hole(hole) => hole.advance(goal, Self::SLICE, landings),
            Player::Julia(julia) => julia.advance(goal, Self::SLICE, landings),
        }
    }
}
