//! The first pass over a sequence file, which checks it and counts its symbols.

use std::sync::Arc;

use super::format::Output;
use super::pass::{Flow, Pass};
use super::quantiles::Sample;
use crate::model::Error;
use crate::model::sequence::{
    Alphabet, BETWEEN_RECORDS, ByteSource, MISSING, NUMBER, SequenceLength, Summary, canonical,
};

/// Up to this many letters go into the link. Servers refuse addresses of twice that.
const MOST_IN_LINK: usize = 4000;

pub struct Scanner {
    pub pass: Pass,
    found: Output,
    pub summary: Summary,
    sample: Sample,
    first_letters: Vec<u8>,
}

impl Scanner {
    pub fn new(store: Arc<dyn ByteSource>) -> Self {
        Self {
            pass: Pass::new(store),
            found: Output::default(),
            summary: Summary::default(),
            sample: Sample::default(),
            first_letters: Vec::new(),
        }
    }

    pub fn advance(&mut self) -> Result<Flow, Error> {
        let flow = self.pass.read(&mut self.found)?;
        self.summary.count(&self.found.letters);
        for &number in &self.found.numbers {
            self.summary.counts[if number.is_nan() { MISSING } else { NUMBER }] += 1.0;
            self.sample.add(number);
        }
        if self.first_letters.len() <= MOST_IN_LINK {
            let letters = self.found.letters.iter().filter(|&&letter| letter != b' ');
            self.first_letters
                .extend(letters.map(|&sign| if sign == BETWEEN_RECORDS { b'-' } else { sign }));
        }
        Ok(flow)
    }

    /// The whole sequence as a link writes it, if it is short enough for one.
    pub fn short_text(&self) -> Option<String> {
        (1..=MOST_IN_LINK)
            .contains(&self.first_letters.len())
            .then(|| canonical(&self.first_letters))
    }

    pub fn finish(&mut self) -> Result<Summary, Error> {
        {
            self.summary.quantiles = self.sample.all_cuts();
        }
        match self.summary.length(&Alphabet::default()) {
            SequenceLength {
                letters: 0,
                skipped: 0,
            } => Err(Error::new("This file holds no sequence.")),
            _ => Ok(self.summary.clone()),
        }
    }
}
