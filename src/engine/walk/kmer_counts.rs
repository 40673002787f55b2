//! Counts the words of one length in a sequence, exactly.
//!
//! A word is kept as a whole number, never as a point: after a long run of one letter, a float has rounded to the
//! corner itself, and the next jump lands on the line between two cells.

use crate::model::sequence::BREAK;

pub struct KmerCounts {
    /// By code, which has `bits` for each letter, with the newest letter highest. They saturate.
    pub counts: Vec<u32>,
    bits: u32,
    length: u32,
    code: usize,
    /// How many more letters it takes to make a word since the last break.
    missing: u32,
}

pub fn bits_for(targets: usize) -> u32 {
    targets.next_power_of_two().ilog2()
}

impl KmerCounts {
    pub fn new(targets: usize, length: u32) -> Self {
        Self {
            counts: Vec::new(),
            bits: bits_for(targets),
            length,
            code: 0,
            missing: length,
        }
    }

    pub fn add(&mut self, rolls: &[u8]) {
        // Not before, since plays are also made only to be asked about.
        self.counts.resize(1 << (self.bits * self.length), 0);
        let (bits, newest) = (self.bits, self.bits * (self.length - 1));
        let (counts, mut code, mut missing) = (&mut self.counts[..], self.code, self.missing);
        for &roll in rolls {
            if roll == BREAK {
                missing = self.length;
                continue;
            }
            code = code >> bits | usize::from(roll) << newest;
            if missing > 1 {
                missing -= 1;
            } else {
                counts[code] = counts[code].saturating_add(1);
            }
        }
        (self.code, self.missing) = (code, missing);
    }

    /// `word` has its newest letter first.
    pub fn of(&self, word: &[usize]) -> u32 {
        self.counts
            .get(
                word.iter()
                    .fold(0, |code, letter| code << self.bits | letter),
            )
            .copied()
            .unwrap_or(0)
    }
}
