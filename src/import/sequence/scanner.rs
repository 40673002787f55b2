//! The first pass over a sequence file, which checks it and counts its symbols.

use std::sync::Arc;

use super::pass::{FilePass, ReadStatus};
use super::quantiles::Reservoir;
use super::symbols::Symbols;
use crate::model::Error;
use crate::model::sequence::{
    Alphabet, ByteSource, MISSING_SYMBOL, NUMBER_SYMBOL, RECORD_SEPARATOR, Summary,
    canonical_letters,
};

/// A sequence of up to this many letters goes into the link. Servers refuse URLs twice as long.
const MAX_LETTERS_IN_LINK: usize = 4000;

pub struct Scanner {
    pass: FilePass,
    /// The counts so far. The quantiles are added by [`Self::finish`].
    pub summary: Summary,
    /// Reused by each read.
    symbols: Symbols,
    numbers: Reservoir,
    /// The letters so far, without spaces. It stops growing once it is too long for a link.
    first_letters: Vec<u8>,
}

impl Scanner {
    pub fn new(source: Arc<dyn ByteSource>) -> Self {
        Self {
            pass: FilePass::new(source),
            summary: Summary::default(),
            symbols: Symbols::default(),
            numbers: Reservoir::new(),
            first_letters: Vec::new(),
        }
    }

    /// How much of the file has been scanned.
    pub fn bytes_read(&self) -> u64 {
        self.pass.offset
    }

    /// Scans a little further. Call it until it reports the end of the file.
    pub fn advance(&mut self) -> Result<ReadStatus, Error> {
        let status = self.pass.read(&mut self.symbols)?;

        self.summary.add_letters(&self.symbols.letters);
        for &number in &self.symbols.numbers {
            if number.is_nan() {
                self.summary.counts[MISSING_SYMBOL] += 1.0;
            } else {
                self.summary.counts[NUMBER_SYMBOL] += 1.0;
                self.numbers.add(number);
            }
        }

        if self.first_letters.len() <= MAX_LETTERS_IN_LINK {
            self.keep_letters();
        }
        Ok(status)
    }

    /// The whole sequence as a link writes it, if it is short enough for a link.
    pub fn short_text(&self) -> Option<String> {
        let fits_in_link = (1..=MAX_LETTERS_IN_LINK).contains(&self.first_letters.len());
        fits_in_link.then(|| canonical_letters(&self.first_letters))
    }

    /// Completes the summary, once the whole file has been scanned.
    pub fn finish(&mut self) -> Result<Summary, Error> {
        self.summary.quantiles = self.numbers.quantile_table();

        let length = self.summary.length(&Alphabet::default());
        if length.letters == 0 && length.skipped == 0 {
            return Err(Error::new("This file holds no sequence."));
        }
        Ok(self.summary.clone())
    }

    fn keep_letters(&mut self) {
        for &letter in &self.symbols.letters {
            match letter {
                b' ' => {}
                // In a file this is ordinary punctuation, but in a link it would start a record.
                RECORD_SEPARATOR => self.first_letters.push(b'-'),
                _ => self.first_letters.push(letter),
            }
        }
    }
}
