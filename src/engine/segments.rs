//! Play in many stretches, each from a fresh start and, in a sweep, at a ratio of its own.

use super::random::{GOLDEN_GAMMA, hash};

/// Stretches lengthen as play goes on, but there are always this many of about the latest length.
const RECENT_STRETCHES: u64 = 512;

pub struct Segments {
    /// The points played when the current stretch starts and ends.
    pub start: u64,
    pub end: u64,
    /// Steps of the golden section, which spread any run of stretches evenly.
    place: u64,
    seed: u64,
    shortest: u64,
    longest: u64,
}

impl Segments {
    /// The lengths are powers of two.
    pub fn new(seed: u64, shortest: u64, longest: u64) -> Self {
        Self {
            start: 0,
            end: 0,
            place: seed,
            seed,
            shortest,
            longest,
        }
    }

    /// Makes the next stretch the one that holds this point, unless the current one does and has come no further than
    /// `played`. Returns the points played then.
    pub fn seek(&mut self, played: u64, to: u64) -> u64 {
        if played <= to && to <= self.end {
            return played;
        }
        if to < self.end {
            *self = Self::new(self.seed, self.shortest, self.longest);
        }
        while self.end + self.next_length() <= to {
            self.begin_next();
        }
        self.start = self.end;
        self.end
    }

    fn next_length(&self) -> u64 {
        (self.end / RECENT_STRETCHES)
            .next_power_of_two()
            .clamp(self.shortest, self.longest.max(self.shortest))
    }

    /// Begins the next stretch. Returns a seed for it, and how far through the sweep it is, from 0 to 1.
    pub fn begin_next(&mut self) -> (u64, f64) {
        self.start = self.end;
        self.end += self.next_length();
        self.place = self.place.wrapping_add(GOLDEN_GAMMA);
        (hash(self.place, 0), self.place as f64 / u64::MAX as f64)
    }
}
