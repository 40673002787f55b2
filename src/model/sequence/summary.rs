//! What one pass over a sequence learns. It holds for every alphabet.

use super::{Alphabet, BREAK};

/// What a column's numbers are counted as, and its missing values.
pub const NUMBER: usize = 0;
pub const MISSING: usize = b'?' as usize;
pub const SYMBOLS: usize = 128;

/// How long a sequence is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SequenceLength {
    /// The letters that are in the alphabet. Each is one jump.
    pub letters: u64,
    /// The others, such as N. White space is not counted.
    pub skipped: u64,
}

#[derive(Clone)]
pub struct Summary {
    /// How often each ASCII sign occurs. Whole numbers, in the form that passes between workers.
    pub counts: Vec<f64>,
    /// For a column of numbers: see `shares`. Otherwise empty.
    pub quantiles: Vec<f64>,
}

impl Default for Summary {
    fn default() -> Self {
        Self {
            counts: vec![0.0; SYMBOLS],
            quantiles: Vec::new(),
        }
    }
}

impl Summary {
    pub fn count(&mut self, letters: &[u8]) {
        let mut counts = [0u32; 256];
        for &letter in letters {
            counts[usize::from(letter)] += 1;
        }
        for (sum, more) in self.counts.iter_mut().zip(counts) {
            *sum += f64::from(more);
        }
    }

    pub fn length(&self, alphabet: &Alphabet) -> SequenceLength {
        let mut length = SequenceLength {
            letters: self.counts[NUMBER] as u64,
            skipped: 0,
        };
        for (&count, target) in self
            .counts
            .iter()
            .zip(alphabet.targets())
            .skip(usize::from(b'!'))
        {
            *(if target == BREAK {
                &mut length.skipped
            } else {
                &mut length.letters
            }) += count as u64;
        }
        length
    }

    /// The first named alphabet that has nearly all of the letters, or else the one that has most.
    pub fn likely_alphabet(&self) -> &'static str {
        let mut known = self.clone();
        // Much of a genome may be unknown, and much of an alignment gaps.
        b"nN-"
            .iter()
            .for_each(|&sign| known.counts[usize::from(sign)] = 0.0);
        let skipped = |name: &str| {
            known
                .length(&Alphabet::read(name).unwrap_or_default())
                .skipped
        };
        let names = || super::alphabet::NAMED.iter().map(|&(name, _)| name);
        let (least, all) = (
            names().map(skipped).min().unwrap_or(0),
            known.length(&Alphabet::default()),
        );
        let leeway = |name: &str| (all.letters + all.skipped) / if name == "dna" { 10 } else { 50 };
        names()
            .find(|name| skipped(name) <= least + leeway(name))
            .unwrap_or("dna")
    }
}
