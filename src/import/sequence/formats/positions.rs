//! Tells the numbers that give the positions of residues from digits that are data.
//!
//! Positions stand before a line (GenBank), after it (EMBL) or above it (UniProt). In each layout
//! they are words of their own, and they differ by the number of residues between them.

use std::mem;

use super::residues::{BLOCK_LENGTH, Composition};
use super::text::{lines, whole_number, words};

/// Even a ruler has fewer numbers than this allows. A column of numbers with some `NA` has more.
const MIN_LETTERS_PER_NUMBER: usize = 3;

/// What the digits outside a file's headers are.
#[derive(Clone, Copy, PartialEq)]
pub enum Digits {
    Data,
    Positions,
    /// There have been only residues so far.
    Absent,
}

/// `text` is the start of FASTA or of plain text. It does not end in the middle of a number.
pub fn classify_digits(text: &[u8]) -> Digits {
    let mut tally = Tally::default();
    let mut has_headers = false;
    for line in lines(text) {
        has_headers |= line.starts_with(b">");
        match line {
            [b'>', ..] | b"//" => tally.end_record(),
            [b';' | b'#', ..] if has_headers => {}
            _ => tally.add_line(line),
        }
    }
    tally.end_record();

    if tally.has_other_words || tally.letters < MIN_LETTERS_PER_NUMBER * tally.numbers {
        Digits::Data
    } else if tally.numbers > 0 {
        Digits::Positions
    } else {
        Digits::Absent
    }
}

#[derive(Default)]
struct Tally {
    letters: usize,
    numbers: usize,
    has_blocks: bool,
    /// Whether some word is neither residues nor their position.
    has_other_words: bool,
    record: Record,
}

#[derive(Default)]
struct Record {
    /// Of several numbers in a row, such as those of a ruler, only the first counts.
    last_number: Option<usize>,
    /// Counted since `last_number`, or else since the record's start. So are `gaps`.
    letters: usize,
    gaps: usize,
    /// Whether `last_number` stands before all the record's residues.
    is_number_leading: bool,
    /// Whether `last_number` follows from the number before it, or from the record's start.
    does_number_fit: bool,
}

impl Tally {
    fn add_line(&mut self, line: &[u8]) {
        for word in words(line) {
            match whole_number(word) {
                Some(number) => self.add_number(number),
                None => self.add_residues(word),
            }
        }
    }

    fn add_number(&mut self, number: usize) {
        self.numbers += 1;
        let record = &mut self.record;
        let columns = record.letters + record.gaps;
        if columns == 0 && record.last_number.is_some() {
            return;
        }

        // Some programs count gaps and some do not. Where a line has a number at each end, they are
        // those of its first and its last residue, so the step is one less.
        let step = number.abs_diff(record.last_number.unwrap_or(0));
        let step_fits = (record.letters.saturating_sub(1)..=columns).contains(&step);
        // The first number need not fit, since a block may be copied from the middle of a sequence.
        self.has_other_words |= !step_fits && record.last_number.is_some();
        *record = Record {
            last_number: Some(number),
            letters: 0,
            gaps: 0,
            is_number_leading: columns == 0,
            does_number_fit: step_fits,
        };
    }

    fn add_residues(&mut self, word: &[u8]) {
        let composition = Composition::of(word);
        let length = composition.letters + composition.gaps;
        self.letters += composition.letters;
        self.record.letters += composition.letters;
        self.record.gaps += composition.gaps;

        // A protein's last block may be short. A sentence usually starts with a short word.
        self.has_blocks |= length >= BLOCK_LENGTH;
        let is_protein = self.has_blocks && composition.has_one_case();
        let is_residues = length == word.len() && (is_protein || composition.is_nucleotides());
        self.has_other_words |= !is_residues;
    }

    /// A record's only number is a position if it fits, or if it numbers the record's only line.
    fn end_record(&mut self) {
        let record = mem::take(&mut self.record);
        let is_position = if record.is_number_leading {
            record.letters + record.gaps > 0
        } else {
            record.does_number_fit
        };
        self.has_other_words |= record.last_number.is_some() && !is_position;
    }
}
