//! Plays a game with a hole.

use std::sync::Arc;

use super::rulebook::{Maps, Rulebook, Walker};
use crate::engine::counts::Landings;
use crate::engine::play::{Play, SLICE};
use crate::engine::random::{Generator, generator, mix};
use crate::engine::stretches::Stretches;
use crate::engine::tint::Tint;
use crate::game::Error;
use crate::game::geometry::{Affine, Point, Rect};
use crate::game::link::Key;

const BATCH: usize = 256;
const TRIALS: usize = 64;
const JUMPS_PER_TRIAL: usize = 512;
/// A start may be trapped though the game itself never is.
const MOST_STARTS: usize = 50;
/// As [`Play::cost`].
const COST: u64 = 20;

fn warmed_walker(rulebook: &Rulebook, maps: &Maps, random: &mut Generator) -> Option<Walker> {
    (0..MOST_STARTS).find_map(|_| rulebook.warmed_walker(maps, random))
}

/// Plays a trial, to find whether the hole traps the point. Returns the box around what it played.
pub fn try_out(rulebook: &Rulebook) -> Result<Rect, Error> {
    let mut random = generator(0);
    let mut extent = Rect::EMPTY;
    for trial in 0..TRIALS {
        let maps = rulebook.maps_at(trial as f64 / (TRIALS - 1) as f64);
        let played = warmed_walker(rulebook, &maps, &mut random).and_then(|mut walker| {
            (0..JUMPS_PER_TRIAL).try_for_each(|_| {
                extent = extent.union(Rect { min: walker.point, max: walker.point });
                rulebook.jump(&maps, &mut walker, &mut random).map(|_| ())
            })
        });
        let message = "This hole blocks every jump from places that the point reaches, so play comes to a halt. \
                       Make the hole smaller, or move it.";
        played.ok_or_else(|| Error::at(Key::Hole, message))?;
    }
    Ok(extent)
}

/// A hole can split a game into parts that never meet, so play keeps starting afresh.
pub struct HolePlay {
    rulebook: Arc<Rulebook>,
    to_pixels: Affine,
    stretches: Stretches,
    maps: Maps,
    walker: Option<Walker>,
    random: Generator,
    played: u64,
}

impl HolePlay {
    pub fn new(rulebook: Arc<Rulebook>, to_pixels: Affine, seed: u64) -> Self {
        let shortest = (rulebook.warm_up as u64 / 8).next_power_of_two();
        let (stretches, maps) = (Stretches::new(mix(seed, 1), shortest, 1 << 14), rulebook.maps.clone());
        Self { rulebook, to_pixels, stretches, maps, walker: None, random: generator(seed), played: 0 }
    }
}

impl Play for HolePlay {
    fn advance(&mut self, goal: u64, landings: &mut dyn Landings) -> bool {
        let mut budget = SLICE;
        let (mut points, mut hues) = ([Point::ZERO; BATCH], [Point::ZERO; BATCH]);
        while self.played < goal && budget > 0 {
            if self.played == self.stretches.end {
                self.maps = self.rulebook.maps_at(self.stretches.begin_next().1);
                self.walker = None;
            }
            let count = (goal.min(self.stretches.end) - self.played).min(BATCH as u64) as usize;
            let mut made = 0;
            while made < count {
                // A trap too rare for the trial to find also ends in a fresh start.
                if self.walker.is_none() {
                    self.walker = warmed_walker(&self.rulebook, &self.maps, &mut self.random);
                    budget -= COST as i64 * self.rulebook.warm_up as i64;
                }
                let Some(walker) = &mut self.walker else {
                    self.stretches.end = self.played + made as u64;
                    break;
                };
                (points[made], hues[made]) = (walker.point, walker.hue);
                made += 1;
                if self.rulebook.jump(&self.maps, walker, &mut self.random).is_none() {
                    self.walker = None;
                }
            }
            landings.land_all(&points[..made], &self.to_pixels, &|at| Tint::new(hues[at]));
            self.played += made as u64;
            budget -= COST as i64 * made as i64;
        }
        self.played >= goal
    }

    fn cost(&self) -> u64 {
        COST
    }
}
