//! Sequences in place of the dice: letters in a link, a file, or one that is built in.

pub mod alphabet;
pub mod dice;
pub mod file;
#[cfg(native)]
pub mod native;
pub mod read;
pub mod rolls;
pub mod survey;

use std::sync::Arc;

use super::Error;
use super::link::Key;
use alphabet::Alphabet;
use dice::Dice;
use file::SequenceFile;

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

/// How long a sequence is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SequenceLength {
    /// The letters that are in the alphabet. Each is one jump.
    pub letters: u64,
    /// The others, such as N. White space is not counted.
    pub skipped: u64,
}

impl Sequence {
    pub fn has_letters(&self) -> bool {
        !matches!(self.source, Source::Dice(_))
    }

    /// Unknown for a file that is not open. `count` is the link's, which says how long built-in dice are rolled.
    pub fn length(&self, count: Option<u64>) -> Option<SequenceLength> {
        match &self.source {
            Source::Letters(text) => {
                let mut survey = survey::Survey::default();
                text.split(char::from(BETWEEN_RECORDS)).for_each(|record| survey.count(record.as_bytes()));
                Some(survey.length(&self.alphabet))
            }
            Source::File(_, file) => Some(file.as_ref()?.survey.length(&self.alphabet)),
            Source::Dice(_) => Some(SequenceLength { letters: dice::rolls_for(count), skipped: 0 }),
        }
    }

    /// How many jumps a link with this count makes. It fails if there is nothing to play.
    pub fn jumps(&self, count: Option<u64>) -> Result<u64, Error> {
        match self.length(count) {
            None => Err(Error::at(
                Key::Dice,
                "This figure plays a sequence file, which a link cannot hold. Open the file to see it.",
            )),
            Some(SequenceLength { letters: 0, .. }) => Err(Error::at(
                Key::Alphabet,
                "No letter of this sequence has a corner. Choose another `alphabet`: dna, protein, digits or letters.",
            )),
            Some(SequenceLength { letters, .. }) => Ok(letters.min(count.unwrap_or(u64::MAX))),
        }
    }

    pub fn skipped_warning(&self) -> Option<String> {
        let SequenceLength { letters, skipped } = self.length(None).filter(|length| length.skipped > 0)?;
        let were = if skipped == 1 { "was" } else { "were" };
        Some(format!("{skipped} of {} letters {were} skipped, as not in the alphabet.", letters + skipped))
    }
}

/// Letters as a link writes them: in lower case, with a `-` for whatever is no letter or digit.
pub fn canonical(letters: &[u8]) -> String {
    let mut text = String::new();
    for &letter in letters {
        match letter {
            read::RECORD | BETWEEN_RECORDS if text.is_empty() => {}
            read::RECORD | BETWEEN_RECORDS => text.push(BETWEEN_RECORDS.into()),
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
