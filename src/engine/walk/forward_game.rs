//! The game played forward, one jump at a time, just as its rules say.
//!
//! This is for what the chain cannot do: obstacles, which make the odds depend on where the point is, and step mode.

use rand::RngExt;

use super::julia;
use super::obstacles::{CompiledObstacles, Try};
use crate::engine::compile::geometry::Geometry;
use crate::engine::compile::histories::{Transition, Transitions};
use crate::engine::compile::system::System;
use crate::engine::random::{Prng, seeded_rng};
use crate::math::{Affine, Point, Rect};

/// After this many draws into an obstacle, it is quicker to list the jumps that are open.
const REDRAWS: usize = 6;
const MOST_STARTS: usize = 50;
const TRIALS: usize = 64;
const JUMPS_PER_TRIAL: usize = 512;

#[derive(Clone)]
pub enum Maps {
    Affine(Vec<Affine>),
    /// The constant, and the turn of the figure.
    Julia(Point, Point),
}

#[derive(Clone, Copy)]
pub struct Walker {
    pub state: usize,
    pub point: Point,
    pub hue: Point,
}

pub struct ForwardGame {
    pub transitions: Transitions,
    /// The relative odds of each choice, before any rule has its say.
    pub weights: Vec<f64>,
    /// How many choices, one after another, go to each target.
    pub moves: usize,
    pub maps: Maps,
    /// At the far end of a sweep.
    pub swept_maps: Option<Vec<Affine>>,
    pub hues: Vec<Point>,
    pub fade: f64,
    /// The states to start in, as transitions from nowhere.
    pub starts: Vec<Transition>,
    pub barriers: CompiledObstacles,
    /// How many jumps forget a start.
    pub warm_up: usize,
    /// Where to start from.
    pub region: Rect,
}

fn draw<'a>(
    transitions: impl Iterator<Item = &'a Transition>,
    total: f64,
    random: &mut Prng,
) -> Option<&'a Transition> {
    let mut left = random.random::<f64>() * total;
    let mut drawn = None;
    for transition in transitions {
        drawn = Some(transition);
        left -= transition.probability;
        if left < 0.0 {
            break;
        }
    }
    drawn
}

pub fn root(c: Point, turn: Point, from: Point, choice: usize) -> Point {
    julia::right_root(from.complex_mul(turn.conjugate()) - c).complex_mul(turn)
        * if choice == 0 { 1.0 } else { -1.0 }
}

impl ForwardGame {
    /// With the hues, starts and warm-up of a system.
    pub fn following<M: Geometry>(self, system: &System<M>) -> Self {
        let start = |(&state, &odds): (&usize, &f64)| Transition {
            to: state as u32,
            choice: 0,
            probability: odds,
        };
        let starts = system
            .chain
            .histories
            .iter()
            .zip(&system.chain.stationary)
            .map(start)
            .collect();
        Self {
            hues: system.chain.hues.clone(),
            starts,
            warm_up: Self::warm_up_for(system),
            ..self
        }
    }

    /// The walkers of a chain can make several jumps in one tick, and a lone one makes one.
    pub fn warm_up_for<M: Geometry>(system: &System<M>) -> usize {
        system.warm_up.iterations * system.chain.state_count().min(3)
    }

    pub fn target_of(&self, transition: &Transition) -> usize {
        transition.choice as usize / self.moves
    }

    /// The maps this far through the sweep, if there is one.
    pub fn maps_at(&self, phase: f64) -> Maps {
        match (&self.maps, &self.swept_maps) {
            (Maps::Affine(near), Some(far)) => Maps::Affine(Affine::lerp_all(near, far, phase)),
            (maps, _) => maps.clone(),
        }
    }

    pub fn landing(&self, maps: &Maps, from: Point, transition: &Transition) -> Option<Point> {
        let point = match maps {
            Maps::Affine(maps) => maps[transition.choice as usize].apply(from),
            Maps::Julia(c, turn) => root(*c, *turn, from, transition.choice as usize),
        };
        let mut tries = [Try::new(from, 0, point, transition.choice)];
        self.barriers.judge(&mut tries);
        (!tries[0].is_blocked).then_some(point)
    }

    /// Makes one jump and returns its choice, or `None` if the obstacles block them all.
    pub fn jump(&self, maps: &Maps, walker: &mut Walker, random: &mut Prng) -> Option<usize> {
        self.jump_among(&self.transitions[walker.state], maps, walker, random)
    }

    /// As `jump`, by one of these, whose odds sum to 1.
    pub fn jump_among(
        &self,
        transitions: &[Transition],
        maps: &Maps,
        walker: &mut Walker,
        random: &mut Prng,
    ) -> Option<usize> {
        let from = walker.point;
        let mut redraws = 0;
        let (transition, point) = loop {
            let transition = if redraws < REDRAWS {
                draw(transitions.iter(), 1.0, random)?
            } else {
                let open = || {
                    transitions
                        .iter()
                        .filter(|transition| self.landing(maps, from, transition).is_some())
                };
                draw(
                    open(),
                    open().map(|transition| transition.probability).sum(),
                    random,
                )?
            };
            match self.landing(maps, from, transition) {
                Some(point) => break (transition, point),
                None => redraws += 1,
            }
        };
        let hue =
            self.hues[transition.choice as usize] * (1.0 - self.fade) + walker.hue * self.fade;
        *walker = Walker {
            state: transition.to as usize,
            point,
            hue,
        };
        Some(transition.choice as usize)
    }

    pub fn walker_anywhere(&self, random: &mut Prng) -> Walker {
        let (center, half) = (self.region.center(), self.region.half_size());
        let mut anywhere = |half: f64| (2.0 * random.random::<f64>() - 1.0) * half;
        let point = center + Point::new(anywhere(half.x), anywhere(half.y));
        let state =
            draw(self.starts.iter(), 1.0, random).map_or(0, |transition| transition.to as usize);
        Walker {
            state,
            point,
            hue: Point::ZERO,
        }
    }

    /// A walker that has forgotten its random start. A start may be trapped though the game itself never is, so it
    /// tries many.
    pub fn warmed_walker(&self, maps: &Maps, random: &mut Prng) -> Option<Walker> {
        (0..MOST_STARTS).find_map(|_| {
            let mut walker = self.walker_anywhere(random);
            (0..self.warm_up)
                .all(|_| self.jump(maps, &mut walker, random).is_some())
                .then_some(walker)
        })
    }

    /// Plays a trial. Returns the box around what it played, or `None` if the obstacles trapped the point.
    pub fn try_out(&self) -> Option<Rect> {
        let (mut random, mut extent) = (seeded_rng(0), Rect::EMPTY);
        for trial in 0..TRIALS {
            let maps = self.maps_at(trial as f64 / (TRIALS - 1) as f64);
            let mut walker = self.warmed_walker(&maps, &mut random)?;
            for _ in 0..JUMPS_PER_TRIAL {
                extent = extent.union(Rect {
                    min: walker.point,
                    max: walker.point,
                });
                self.jump(&maps, &mut walker, &mut random)?;
            }
        }
        Some(extent)
    }
}
