//! The result of scanning a sequence: a histogram of its symbols, which gives its length in any
//! alphabet.

use super::alphabet::DNA;
use super::{Alphabet, BREAK};

/// The number of distinct symbols: one for each ASCII code.
pub const SYMBOL_COUNT: usize = 128;

/// The symbol under which the values in a column of numbers are counted.
pub const NUMBER_SYMBOL: usize = 0;

/// The symbol under which the missing values in a column of numbers are counted.
pub const MISSING_SYMBOL: usize = b'?' as usize;

/// The symbols below this one are white space and control characters.
const FIRST_VISIBLE_SYMBOL: usize = b'!' as usize;

/// How long a sequence is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SequenceLength {
    /// The letters that are in the alphabet. Each is one jump.
    pub letters: u64,
    /// The others, such as N in DNA. White space is not counted.
    pub skipped: u64,
}

/// What a scan learns about a sequence. It does not depend on the alphabet.
#[derive(Clone)]
pub struct Summary {
    /// How often each symbol occurs. The counts are whole numbers, stored as `f64` to pass between
    /// web workers.
    pub counts: Vec<f64>,
    /// For a column of numbers, the values that cut it into equal parts, one part for each target.
    /// Otherwise empty.
    pub quantiles: Vec<f64>,
}

impl Default for Summary {
    fn default() -> Self {
        Self {
            counts: vec![0.0; SYMBOL_COUNT],
            quantiles: Vec::new(),
        }
    }
}

impl Summary {
    /// Adds some letters to the histogram.
    pub fn add_letters(&mut self, letters: &[u8]) {
        // Integer counters for all 256 bytes keep the loop over the letters fast, with no bounds
        // check.
        let mut new_counts = [0u32; 256];
        for &letter in letters {
            new_counts[usize::from(letter)] += 1;
        }
        for (count, new_count) in self.counts.iter_mut().zip(new_counts) {
            *count += f64::from(new_count);
        }
    }

    /// The length of the sequence when it is read in this alphabet.
    pub fn length(&self, alphabet: &Alphabet) -> SequenceLength {
        let mut letters = self.counts[NUMBER_SYMBOL] as u64;
        let mut skipped = 0;

        let counts_and_targets = self.counts.iter().zip(alphabet.target_table());
        for (&count, target) in counts_and_targets.skip(FIRST_VISIBLE_SYMBOL) {
            if target == BREAK {
                skipped += count as u64;
            } else {
                letters += count as u64;
            }
        }
        SequenceLength { letters, skipped }
    }

    /// The likely alphabet, if `current` skips over a tenth of the letters and it has most of those.
    pub(super) fn better_alphabet(&self, current: &Alphabet) -> Option<Alphabet> {
        let SequenceLength { letters, skipped } = self.length(current);
        let likely = Alphabet::parse(self.likely_alphabet())?;
        let skips_many = 10 * skipped > letters + skipped;
        (skips_many && 2 * self.length(&likely).skipped < skipped).then_some(likely)
    }

    /// The name of the first built-in alphabet that covers nearly as many letters as the best one
    /// does.
    pub fn likely_alphabet(&self) -> &'static str {
        // Much of a genome may be unknown (N), and much of an alignment may be gaps (-). Neither is
        // evidence.
        let mut evidence = self.clone();
        for symbol in *b"nN-" {
            evidence.counts[usize::from(symbol)] = 0.0;
        }

        let lengths =
            Alphabet::built_in().map(|(name, alphabet)| (name, evidence.length(&alphabet)));
        let min_skipped = lengths
            .iter()
            .map(|(_, length)| length.skipped)
            .min()
            .unwrap_or(0);

        for (name, length) in lengths {
            // DNA may skip 10% more of the letters than the best alphabet does, and the others 2%
            // more.
            let total = length.letters + length.skipped;
            let tolerance = if name == DNA { total / 10 } else { total / 50 };
            if length.skipped <= min_skipped + tolerance {
                return name;
            }
        }
        DNA
    }
}
