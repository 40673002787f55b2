//! Many walkers side by side, for games with obstacles.
//!
//! Its rules: x and y go through a map as one vector, and a refused jump takes no branch. It is written down like any
//! other, and then written over. Every walker makes the same number of jumps, however often it is refused, or else
//! the parts of a game that never meet would not get their fair weight.

use std::ops::Range;

use super::barriers::Try;
use super::rulebook::{Maps, Rulebook, Walker, root};
use crate::engine::compile::walkers::{AliasTables, Columns, Roll, apply, columns};
use crate::engine::landings::Landings;
use crate::engine::random::{Dice, Generator, generator};
use crate::engine::tint::Tint;
use crate::game::geometry::{Affine, Point};

pub const WALKERS: usize = 16;
pub const MOST_JUMPS: usize = 254;
/// After this many passes, the walkers that are still short go on one by one.
const PASSES: usize = 12;

/// Place 0 is where a walker was before its latest jumps. A roll is here a state that was reached, and the choice.
#[derive(Clone)]
struct Track {
    points: [Point; 256],
    rolls: [Roll; 256],
    jumps: u8,
}

pub struct Crowd {
    tracks: Vec<Track>,
    /// Each walker's, and the tint of each of the latest landings. They are worked out only when asked for.
    hues: [Point; WALKERS],
    tints: Vec<Tint>,
    maps: Maps,
    columns: Vec<Columns>,
    dice: Dice,
    /// For starts, and for walkers that go on one by one.
    random: Generator,
}

impl Crowd {
    pub fn new(rulebook: &Rulebook) -> Self {
        let track = Track { points: [Point::ZERO; 256], rolls: [Roll::default(); 256], jumps: 0 };
        let (tracks, hues) = (vec![track; WALKERS], [Point::ZERO; WALKERS]);
        Self {
            tracks,
            hues,
            tints: Vec::new(),
            maps: rulebook.maps.clone(),
            columns: Vec::new(),
            dice: Dice::new(0),
            random: generator(0),
        }
    }

    /// Starts every walker afresh, this far through the sweep if there is one, and warms it up.
    pub fn start(&mut self, rulebook: &Rulebook, tables: &AliasTables, phase: f64, seed: u64, keeps_tints: bool) {
        (self.maps, self.random, self.hues) = (rulebook.maps_at(phase), generator(seed), [Point::ZERO; WALKERS]);
        self.dice = Dice::new(seed);
        self.columns =
            if let Maps::Affine(maps) = &self.maps { maps.iter().map(columns).collect() } else { Vec::new() };
        for track in &mut self.tracks {
            track.jumps = 0;
            track.put(rulebook.walker_anywhere(&mut self.random), 0);
        }
        for done in (0..rulebook.warm_up).step_by(MOST_JUMPS) {
            self.jump(rulebook, tables, (rulebook.warm_up - done).min(MOST_JUMPS), keeps_tints);
        }
    }

    /// Has every walker make this many jumps.
    pub fn jump(&mut self, rulebook: &Rulebook, tables: &AliasTables, jumps: usize, keeps_tints: bool) {
        let jumps = jumps as u8;
        for track in &mut self.tracks {
            let last = usize::from(std::mem::take(&mut track.jumps));
            (track.points[0], track.rolls[0]) = (track.points[last], track.rolls[last]);
        }
        for _ in 0..PASSES {
            let attempts = self.tracks.iter().map(|track| jumps - track.jumps).max().unwrap_or(0);
            self.attempt(rulebook, tables, attempts, jumps);
        }
        for track in &mut self.tracks {
            while track.jumps < jumps {
                track.force_jump(rulebook, &self.maps, &mut self.random);
            }
        }
        self.tints.clear();
        for (track, hue) in self.tracks.iter().zip(&mut self.hues).filter(|_| keeps_tints) {
            for roll in &track.rolls[1..=jumps.into()] {
                *hue = rulebook.hues[usize::from(roll.map)] * (1.0 - rulebook.fade) + *hue * rulebook.fade;
                self.tints.push(Tint::new(*hue));
            }
        }
    }

    /// In three short loops, each of which keeps what it needs in registers.
    #[inline(never)]
    fn attempt(&mut self, rulebook: &Rulebook, tables: &AliasTables, attempts: u8, most: u8) {
        let (roller, mut dice, columns) = (tables.roller(), self.dice, self.columns.as_slice());
        let Some(tracks) = self.tracks.first_chunk_mut::<WALKERS>() else { return };
        let mut tries = [Try::default(); WALKERS];
        for _ in 0..attempts {
            let mut at = 0;
            while at < WALKERS {
                let (track, here) = (&tracks[at], usize::from(tracks[at].jumps));
                let (from, roll) = (track.points[here], roller.roll(track.rolls[here].from as usize, &mut dice));
                let to =
                    if (roll.map as usize) < columns.len() { apply(&columns[roll.map as usize], &from) } else { from };
                tries[at] = Try { from, to, roll, is_blocked: false };
                at += 1;
            }
            if let Maps::Julia(c, turn) = self.maps {
                tries.iter_mut().for_each(|one| one.to = root(c, turn, one.from, one.roll.map.into()));
            }
            rulebook.barriers.judge(&mut tries);
            at = 0;
            while at < WALKERS {
                let (track, one) = (&mut tracks[at], &tries[at]);
                let (jumps, next) = (track.jumps, track.jumps.wrapping_add(1) as usize);
                (track.points[next], track.rolls[next]) = (one.to, one.roll);
                track.jumps = jumps + (!one.is_blocked & (jumps < most)) as u8;
                at += 1;
            }
        }
        self.dice = dice;
    }

    /// Lands some of the latest jumps, which are counted walker by walker.
    pub fn land(&self, wanted: Range<usize>, map: &Affine, landings: &mut dyn Landings) {
        for (walker, track) in self.tracks.iter().enumerate() {
            let (first, len) = (walker * usize::from(track.jumps), usize::from(track.jumps));
            let (start, end) = (wanted.start.clamp(first, first + len), wanted.end.clamp(first, first + len));
            let tint = |at: usize| self.tints.get(start + at).copied().unwrap_or_default();
            landings.land_all(&track.points[1 + start - first..1 + end - first], map, &tint);
        }
    }
}

impl Track {
    fn put(&mut self, walker: Walker, choice: usize) {
        let at = usize::from(self.jumps);
        (self.points[at], self.rolls[at]) = (walker.point, Roll { from: walker.state as u16, map: choice as u16 });
    }

    /// A trap too rare for the trial to find ends in a fresh start, and if there is none, in a point that lands nowhere.
    fn force_jump(&mut self, rulebook: &Rulebook, maps: &Maps, random: &mut Generator) {
        let at = usize::from(self.jumps);
        let mut walker = Walker { state: self.rolls[at].from.into(), point: self.points[at], hue: Point::ZERO };
        let choice = rulebook.jump(maps, &mut walker, random).unwrap_or_else(|| {
            walker = rulebook
                .warmed_walker(maps, random)
                .unwrap_or(Walker { point: Point::new(f64::NAN, f64::NAN), ..walker });
            0
        });
        self.jumps += 1;
        self.put(walker, choice);
    }
}
