//! What one pass over a file learns. It holds for every alphabet.

use std::sync::Arc;

use super::SequenceLength;
use super::alphabet::{Alphabet, BREAK};
use super::file::{Flow, Pass, Store};
use super::read::Output;
#[cfg(exports)]
use super::read::shares::Sample;
use crate::game::Error;

/// What a column's numbers are counted as, and its missing values.
const NUMBER: usize = 0;
#[cfg(exports)]
const MISSING: usize = b'?' as usize;
pub const SIGNS: usize = 128;
/// Up to this many letters go into the link. Servers refuse addresses of twice that.
#[cfg(playground)]
const MOST_IN_LINK: usize = 4000;

#[derive(Clone)]
pub struct Survey {
    /// How often each ASCII sign occurs. Whole numbers, in the form that passes between workers.
    pub counts: Vec<f64>,
    /// For a column of numbers: see `shares`. Otherwise empty.
    pub cuts: Vec<f64>,
}

impl Default for Survey {
    fn default() -> Self {
        Self { counts: vec![0.0; SIGNS], cuts: Vec::new() }
    }
}

impl Survey {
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
        let mut length = SequenceLength { letters: self.counts[NUMBER] as u64, skipped: 0 };
        for (&count, target) in self.counts.iter().zip(alphabet.targets()).skip(usize::from(b'!')) {
            *(if target == BREAK { &mut length.skipped } else { &mut length.letters }) += count as u64;
        }
        length
    }

    /// The first named alphabet that has nearly all of the letters, or else the one that has most.
    #[cfg(playground)]
    pub fn likely_alphabet(&self) -> &'static str {
        let mut known = self.clone();
        // Much of a genome may be unknown, and much of an alignment gaps.
        b"nN-".iter().for_each(|&sign| known.counts[usize::from(sign)] = 0.0);
        let skipped = |name: &str| known.length(&Alphabet::read(name).unwrap_or_default()).skipped;
        let names = || super::alphabet::NAMED.iter().map(|&(name, _)| name);
        let (least, all) = (names().map(skipped).min().unwrap_or(0), known.length(&Alphabet::default()));
        let leeway = |name: &str| (all.letters + all.skipped) / if name == "dna" { 10 } else { 50 };
        names().find(|name| skipped(name) <= least + leeway(name)).unwrap_or("dna")
    }
}

pub struct Surveyor {
    pub pass: Pass,
    found: Output,
    pub survey: Survey,
    #[cfg(exports)]
    sample: Sample,
    #[cfg(playground)]
    first_letters: Vec<u8>,
}

impl Surveyor {
    pub fn new(store: Arc<dyn Store>) -> Self {
        Self {
            pass: Pass::new(store),
            found: Output::default(),
            survey: Survey::default(),
            #[cfg(exports)]
            sample: Sample::default(),
            #[cfg(playground)]
            first_letters: Vec::new(),
        }
    }

    pub fn advance(&mut self) -> Result<Flow, Error> {
        let flow = self.pass.read(&mut self.found)?;
        self.survey.count(&self.found.letters);
        #[cfg(exports)]
        for &number in &self.found.numbers {
            self.survey.counts[if number.is_nan() { MISSING } else { NUMBER }] += 1.0;
            self.sample.add(number);
        }
        #[cfg(playground)]
        if self.first_letters.len() <= MOST_IN_LINK {
            let letters = self.found.letters.iter().filter(|&&letter| letter != b' ');
            self.first_letters.extend(letters.map(|&sign| if sign == super::BETWEEN_RECORDS { b'-' } else { sign }));
        }
        Ok(flow)
    }

    /// The whole sequence as a link writes it, if it is short enough for one.
    #[cfg(playground)]
    pub fn short_text(&self) -> Option<String> {
        (1..=MOST_IN_LINK).contains(&self.first_letters.len()).then(|| super::canonical(&self.first_letters))
    }

    pub fn finish(&mut self) -> Result<Survey, Error> {
        #[cfg(exports)]
        {
            self.survey.cuts = self.sample.all_cuts();
        }
        match self.survey.length(&Alphabet::default()) {
            SequenceLength { letters: 0, skipped: 0 } => Err(Error::new("This file holds no sequence.")),
            _ => Ok(self.survey.clone()),
        }
    }
}
