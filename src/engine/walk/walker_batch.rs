//! Many walkers side by side, for games with obstacles.
//!
//! Its rules: x and y go through a map as one vector, and a refused jump takes no branch. It is written down like any
//! other, and then written over. Every walker makes the same number of jumps, however often it is refused, or else
//! the parts of a game that never meet would not get their fair weight.

use super::forward_game::{ForwardGame, Maps, Walker, root};
use super::obstacles::Try;
use crate::engine::compile::geometry::{Columns, Geometry};
use crate::engine::compile::walkers::AliasTables;
use crate::engine::random::{Prng, SplitMix64, seeded_rng};
use crate::engine::tint::Tint;
use crate::math::{Affine, Point};
use crate::model::look::ColorMode;

pub const WALKERS: usize = 16;
/// Each walker tries this many jumps in a batch, at most. The landings then stay in the fastest cache.
const TRIES: u32 = 62;
const ROOM: usize = 1024;

pub struct WalkerBatch {
    tries: [Try; WALKERS],
    /// How many more jumps each walker is to make.
    left: [u32; WALKERS],
    /// The latest batch: each landing, and who made it by which choice.
    points: Box<[Point; ROOM]>,
    makers: Box<[(u16, u16); ROOM]>,
    len: usize,
    /// Each walker's hue, and each landing's tint. They are worked out only if they are wanted.
    hues: [Point; WALKERS],
    tints: Option<Vec<Tint>>,
    maps: Maps,
    columns: Vec<Columns>,
    dice: SplitMix64,
    /// For starts, and for a walker that is stuck.
    random: Prng,
}

impl WalkerBatch {
    pub fn new(rulebook: &ForwardGame, color_mode: ColorMode) -> Self {
        Self {
            tries: [Try::default(); WALKERS],
            left: [0; WALKERS],
            points: Box::new([Point::ZERO; ROOM]),
            makers: Box::new([(0, 0); ROOM]),
            len: 0,
            hues: [Point::ZERO; WALKERS],
            tints: (color_mode == ColorMode::Vertex).then(Vec::new),
            maps: rulebook.maps.clone(),
            columns: Vec::new(),
            dice: SplitMix64::new(0),
            random: seeded_rng(0),
        }
    }

    /// Starts every walker afresh, this far through the sweep if there is one, and warms it up to make `jumps` more.
    pub fn start(
        &mut self,
        rulebook: &ForwardGame,
        tables: &AliasTables,
        phase: f64,
        seed: u64,
        jumps: u32,
    ) {
        (self.maps, self.dice, self.random) = (
            rulebook.maps_at(phase),
            SplitMix64::new(seed),
            seeded_rng(seed),
        );
        self.columns = if let Maps::Affine(maps) = &self.maps {
            maps.iter().map(Affine::columns).collect()
        } else {
            Vec::new()
        };
        for one in &mut self.tries {
            let Walker { state, point, .. } = rulebook.walker_anywhere(&mut self.random);
            *one = Try::new(point, state, point, 0);
        }
        (self.hues, self.left) = ([Point::ZERO; WALKERS], [rulebook.warm_up as u32; WALKERS]);
        while self.left != [0; WALKERS] {
            self.next_batch(rulebook, tables);
        }
        (self.left, self.len) = ([jumps; WALKERS], 0);
    }

    pub fn points(&self) -> &[Point] {
        &self.points[..self.len]
    }

    pub fn tint(&self, at: usize) -> Tint {
        self.tints
            .as_ref()
            .map_or_else(Tint::default, |tints| tints[at])
    }

    pub fn next_batch(&mut self, rulebook: &ForwardGame, tables: &AliasTables) {
        let before = self.left;
        self.attempt(
            rulebook,
            tables,
            before.into_iter().max().unwrap_or(0).clamp(4, TRIES),
        );
        for walker in (0..WALKERS).filter(|&walker| before[walker] > 0) {
            if self.left[walker] == before[walker] {
                self.force_jump(rulebook, walker);
            }
        }
        if let Some(tints) = &mut self.tints {
            tints.clear();
            for &(walker, choice) in &self.makers[..self.len] {
                let hue = &mut self.hues[usize::from(walker)];
                *hue = rulebook.hues[usize::from(choice)] * (1.0 - rulebook.fade)
                    + *hue * rulebook.fade;
                tints.push(Tint::new(*hue));
            }
        }
    }

    /// In short loops, each of which keeps what it needs in registers.
    #[inline(never)]
    fn attempt(&mut self, rulebook: &ForwardGame, tables: &AliasTables, rounds: u32) {
        let (roller, mut dice, columns, mut len) =
            (tables.view(), self.dice, self.columns.as_slice(), 0);
        let (tries, left, points, makers) = (
            &mut self.tries,
            &mut self.left,
            &mut *self.points,
            &mut *self.makers,
        );
        for _ in 0..rounds {
            let mut at = 0;
            while at < WALKERS {
                let one = &mut tries[at];
                let (here, there) = (one.here as usize & 1, !one.here as usize & 1);
                let roll = roller.sample(one.states[here] as usize, &mut dice);
                (one.states[there], one.choice, one.is_blocked) =
                    (roll.from, roll.map, left[at] == 0);
                if (roll.map as usize) < columns.len() {
                    one.places[there] =
                        Affine::jump(&columns[roll.map as usize], &one.places[here]);
                }
                at += 1;
            }
            if let Maps::Julia(c, turn) = self.maps {
                tries.iter_mut().for_each(|one| {
                    one.places[usize::from(one.here ^ 1)] =
                        root(c, turn, *one.from(), one.choice.into())
                });
            }
            rulebook.barriers.judge(tries);
            at = 0;
            while at < WALKERS {
                let (one, is_taken) = (&tries[at], !tries[at].is_blocked);
                (points[len % ROOM], makers[len % ROOM]) = (*one.to(), (at as u16, one.choice));
                tries[at].here ^= is_taken as u8;
                (left[at], len, at) = (left[at] - is_taken as u32, len + is_taken as usize, at + 1);
            }
        }
        (self.dice, self.len) = (dice, len);
    }

    /// A trap too rare for the trial to find ends in a fresh start, and if there is none, in a point that lands nowhere.
    fn force_jump(&mut self, rulebook: &ForwardGame, at: usize) {
        let one = &self.tries[at];
        let mut walker = Walker {
            state: one.states[usize::from(one.here)].into(),
            point: *one.from(),
            hue: Point::ZERO,
        };
        let choice = rulebook
            .jump(&self.maps, &mut walker, &mut self.random)
            .unwrap_or_else(|| {
                let lost = Walker {
                    point: Point::new(f64::NAN, f64::NAN),
                    ..walker
                };
                walker = rulebook
                    .warmed_walker(&self.maps, &mut self.random)
                    .unwrap_or(lost);
                0
            });
        self.tries[at] = Try::new(walker.point, walker.state, walker.point, 0);
        (self.points[self.len], self.makers[self.len]) = (walker.point, (at as u16, choice as u16));
        (self.left[at], self.len) = (self.left[at] - 1, self.len + 1);
    }
}
