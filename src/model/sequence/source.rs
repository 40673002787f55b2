//! A sequence, and where its letters come from.

use std::sync::Arc;

use super::dice::length_for;
use super::{Alphabet, Dice, LAST_DIGITS, SequenceFile, SequenceLength, Summary};
use crate::model::polygon::Extra;
use crate::model::{Error, Key};

/// Among the letters, the start of a record.
pub const RECORD: u8 = 0x1e;
/// In a link, this stands between two records. It is a break, but no letter.
pub const BETWEEN_RECORDS: u8 = b';';

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// In canonical form.
    Letters(String),
    /// A link holds only a file's name. The file itself comes from whoever has opened it.
    File(String, Option<Arc<SequenceFile>>),
    Dice(Dice),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sequence {
    pub source: Source,
    /// Built-in dice have no use for it.
    pub alphabet: Alphabet,
    pub kmer: Option<u32>,
}

impl Sequence {
    pub fn has_letters(&self) -> bool {
        !matches!(self.source, Source::Dice(_))
    }

    /// Unknown for a file that is not open. `count` is the link's, which says how long built-in dice are rolled.
    pub fn length(&self, count: Option<u64>) -> Option<SequenceLength> {
        match &self.source {
            Source::Letters(text) => {
                let mut survey = Summary::default();
                text.split(char::from(BETWEEN_RECORDS))
                    .for_each(|record| survey.count(record.as_bytes()));
                Some(survey.length(&self.alphabet))
            }
            Source::File(_, file) => Some(file.as_ref()?.summary.length(&self.alphabet)),
            Source::Dice(_) => Some(SequenceLength {
                letters: length_for(count),
                skipped: 0,
            }),
        }
    }

    /// How many jumps a link with this count makes. It fails if there is nothing to play.
    pub fn jumps(&self, count: Option<u64>) -> Result<u64, Error> {
        match self.length(count) {
            None => Err(Error::for_key(
                Key::Dice,
                "This figure plays a sequence file, which a link cannot hold. Open the file to see it.",
            )),
            Some(SequenceLength { letters: 0, .. }) => Err(Error::for_key(
                Key::Alphabet,
                "No letter of this sequence has a corner. Choose another `alphabet`: dna, protein, digits or letters.",
            )),
            Some(SequenceLength { letters, .. }) => Ok(letters.min(count.unwrap_or(u64::MAX))),
        }
    }

    /// How many targets the game must have, unless any number will do.
    pub fn needed_targets(&self) -> Option<usize> {
        match self.source {
            Source::Dice(Dice::Primes) => Some(LAST_DIGITS.len()),
            Source::Dice(_) => self.kmer.map(|_| 4),
            _ => Some(self.alphabet.letters().len()),
        }
    }

    /// The default of `n`, for a link that gives no shape.
    pub fn implied_corners(&self, extra: Extra) -> Option<usize> {
        Some(
            ((self.needed_targets()? - usize::from(extra.center)) >> usize::from(extra.midpoints))
                .max(2),
        )
    }

    pub fn skipped_warning(&self) -> Option<String> {
        let SequenceLength { letters, skipped } =
            self.length(None).filter(|length| length.skipped > 0)?;
        let were = if skipped == 1 { "was" } else { "were" };
        Some(format!(
            "{skipped} of {} letters {were} skipped, as not in the alphabet.",
            letters + skipped
        ))
    }
}

/// Letters as a link writes them: in lower case, with a `-` for whatever is no letter or digit.
pub fn canonical(letters: &[u8]) -> String {
    let mut text = String::new();
    for &letter in letters {
        match letter {
            RECORD | BETWEEN_RECORDS if text.is_empty() => {}
            RECORD | BETWEEN_RECORDS => text.push(BETWEEN_RECORDS.into()),
            ..=b' ' => {}
            _ if letter.is_ascii_alphanumeric() => text.push(letter.to_ascii_lowercase().into()),
            _ => text.push('-'),
        }
    }
    while text.as_bytes().last() == Some(&BETWEEN_RECORDS) {
        text.pop();
    }
    text
}
