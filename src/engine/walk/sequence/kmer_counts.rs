//! Counts the k-mers of a sequence, which are its runs of k consecutive letters.
//!
//! A k-mer is kept as an integer code, and not as a point. After a long run of one letter, a point
//! would have rounded to the corner itself, and its next jump would land on the line between two
//! cells.

use crate::model::sequence::BREAK;

pub struct KmerCounts {
    /// Indexed by code. The counts saturate. It is empty until the first [`Self::add`].
    counts: Vec<u32>,
    bits_per_letter: u32,
    k: u32,
    /// The code of the latest k letters. The newest is in the highest bits.
    code: usize,
    /// How many more letters are needed to complete a k-mer. It is k after a break, and falls to 1.
    letters_needed: u32,
}

/// The number of bits that a letter takes in a code.
pub fn bits_per_letter(alphabet_size: usize) -> u32 {
    alphabet_size.next_power_of_two().ilog2()
}

impl KmerCounts {
    pub fn new(alphabet_size: usize, k: u32) -> Self {
        Self {
            counts: Vec::new(),
            bits_per_letter: bits_per_letter(alphabet_size),
            k,
            code: 0,
            letters_needed: k,
        }
    }

    /// Counts the k-mers that end in the next part of the sequence. None spans a break.
    pub fn add(&mut self, letters: &[u8]) {
        // The table is large and is allocated late, since some samplers are created only to ask for
        // their cost.
        self.counts.resize(1 << (self.bits_per_letter * self.k), 0);

        // Local copies can stay in registers.
        let counts = self.counts.as_mut_slice();
        let bits_per_letter = self.bits_per_letter;
        let newest_shift = bits_per_letter * (self.k - 1);
        let mut code = self.code;
        let mut letters_needed = self.letters_needed;

        for &letter in letters {
            if letter == BREAK {
                letters_needed = self.k;
                continue;
            }
            code = (code >> bits_per_letter) | (usize::from(letter) << newest_shift);
            if letters_needed > 1 {
                letters_needed -= 1;
            } else {
                counts[code] = counts[code].saturating_add(1);
            }
        }

        self.code = code;
        self.letters_needed = letters_needed;
    }

    /// The count of a k-mer, which is given with its newest letter first.
    pub fn count_of(&self, kmer: &[usize]) -> u32 {
        let code = kmer
            .iter()
            .fold(0, |code, letter| (code << self.bits_per_letter) | letter);
        self.count_by_code(code)
    }

    pub(super) fn count_by_code(&self, code: usize) -> u32 {
        self.counts.get(code).copied().unwrap_or(0)
    }
}
