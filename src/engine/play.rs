//! One endless, repeatable sequence of landings, for a figure, a viewport and a seed.

use std::ops::Range;
use std::sync::Arc;

use super::bands;
use super::counts::Landings;
use super::figure::{Figure, Motion};
use super::julia::JuliaPlay;
use super::rounds::Rounds;
use super::system::System;
use super::viewport::{Size, Viewport};

enum Player {
    Affine(Arc<System>, Box<Rounds>),
    Julia(Box<JuliaPlay>),
}

pub struct Play {
    player: Player,
    size: Size,
}

impl Play {
    /// One call of [`Self::advance`] does about this many points' worth of work: a millisecond or so.
    const SLICE: i64 = 1 << 20;

    pub fn new(figure: &Figure, viewport: Viewport, seed: u64) -> Self {
        let (to_pixels, picture) = (figure.to_pixels(viewport), viewport.size.rect());
        let player = match &figure.motion {
            Motion::Affine(system) => {
                Player::Affine(system.clone(), Box::new(Rounds::new(system, to_pixels, picture, seed)))
            }
            Motion::Julia(c) => {
                Player::Julia(Box::new(JuliaPlay::new(*c, viewport.view.center, to_pixels.a, picture, seed)))
            }
        };
        Self { player, size: viewport.size }
    }

    /// Whether it is known that no point can land in the picture.
    pub fn is_empty(&self) -> bool {
        match &self.player {
            Player::Affine(_, rounds) => rounds.plan.stamps.is_empty(),
            Player::Julia(julia) => julia.is_empty(),
        }
    }

    /// Roughly how many times as long a point takes as in the fastest games. Ask before playing.
    pub fn cost(&self) -> u64 {
        match &self.player {
            Player::Affine(_, rounds) => rounds.plan.cost as u64,
            Player::Julia(julia) => julia.cost(),
        }
    }

    /// Shares some rows among up to `workers` workers, from the top. Ask before playing.
    pub fn bands(&self, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
        match &self.player {
            Player::Affine(_, rounds) => bands::split(&rounds.plan, self.size.width, rows, workers),
            Player::Julia(_) => vec![rows],
        }
    }

    /// Plays a short slice toward `goal` points in all, and says whether it got there. The goal must never fall.
    pub fn advance(&mut self, goal: u64, landings: &mut impl Landings) -> bool {
        goal <= match &mut self.player {
            Player::Affine(system, rounds) => rounds.advance(system, goal, Self::SLICE, landings),
            Player::Julia(julia) => julia.advance(goal, Self::SLICE, landings),
        }
    }
}
