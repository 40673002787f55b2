//! The [`Sequence`] type: where its letters come from, how long it is, and what it requires of the
//! game.

use std::borrow::Cow;
use std::sync::Arc;

use super::generator::generated_length;
use super::{Alphabet, Generator, RECORD_SEPARATOR, SequenceFile, SequenceLength, Summary};
use crate::model::polygon::Extra;
use crate::model::{Error, Key};

/// A grid of k-mers needs the four corners of a square as its targets.
pub const KMER_TARGET_COUNT: usize = 4;

/// A fixed series of choices.
#[derive(Clone, Debug, PartialEq)]
pub struct Sequence {
    pub source: Source,
    /// The built-in generators ignore it.
    pub alphabet: Alphabet,
    /// If set, the picture is a grid that counts each word of this many letters in its own cell.
    pub kmer: Option<u32>,
}

/// Where a sequence comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// Letters in the link itself, in canonical form.
    Letters(String),
    File {
        /// All that a link's text holds of the file.
        name: String,
        /// `None` until the file is opened.
        file: Option<Arc<SequenceFile>>,
    },
    Generator(Generator),
}

impl Sequence {
    /// Whether the sequence is read through its alphabet, rather than generated.
    pub fn has_letters(&self) -> bool {
        !matches!(self.source, Source::Generator(_))
    }

    /// Whether the sequence is an open file of numbers, which are mapped to targets by quantile.
    pub fn is_numeric(&self) -> bool {
        match &self.source {
            Source::File {
                file: Some(file), ..
            } => !file.summary.quantiles.is_empty(),
            _ => false,
        }
    }

    /// The length, or `None` for a file that is not open. The link's `count` sets the length of a
    /// generated sequence.
    pub fn length(&self, count: Option<u64>) -> Option<SequenceLength> {
        if let Source::Generator(_) = self.source {
            return Some(SequenceLength {
                letters: generated_length(count),
                skipped: 0,
            });
        }
        Some(self.summary()?.length(&self.alphabet))
    }

    /// The counts of the symbols, or `None` for a generator or a file that is not open.
    fn summary(&self) -> Option<Cow<'_, Summary>> {
        match &self.source {
            Source::Letters(text) => {
                let mut summary = Summary::default();
                for record in text.split(char::from(RECORD_SEPARATOR)) {
                    summary.add_letters(record.as_bytes());
                }
                Some(Cow::Owned(summary))
            }
            Source::File { file, .. } => Some(Cow::Borrowed(&file.as_ref()?.summary)),
            Source::Generator(_) => None,
        }
    }

    /// The number of jumps that a link with this `count` makes. It is an error if there is nothing
    /// to play.
    pub fn jump_count(&self, count: Option<u64>) -> Result<u64, Error> {
        let Some(length) = self.length(count) else {
            return Err(Error::for_key(
                Key::Dice,
                "This figure plays a sequence file, which a link cannot hold. Open \
                 the file to see it.",
            ));
        };
        if length.letters == 0 {
            return Err(Error::for_key(
                Key::Alphabet,
                "No letter of this sequence has a corner. Choose another \
                 `alphabet`: dna, protein, digits or letters.",
            ));
        }
        Ok(length.letters.min(count.unwrap_or(u64::MAX)))
    }

    /// The number of targets that the game must have, or `None` if any number will do.
    pub fn required_target_count(&self) -> Option<usize> {
        match self.source {
            Source::Letters(_) | Source::File { .. } => Some(self.alphabet.letters().len()),
            Source::Generator(_) if self.kmer.is_some() => Some(KMER_TARGET_COUNT),
            Source::Generator(generator) => generator.symbols().map(<[u8]>::len),
        }
    }

    /// The default of `n`: the number of vertices that, with these extra targets, gives the
    /// required target count.
    pub fn implied_vertex_count(&self, extra: Extra) -> Option<usize> {
        let mut count = self.required_target_count()?;
        if extra.has_center {
            count -= 1;
        }
        if extra.has_midpoints {
            count /= 2;
        }
        Some(count.max(2))
    }

    /// The warning to show if some letters are not in the alphabet. It names an alphabet that has
    /// them, if there is one.
    pub fn skipped_warning(&self) -> Option<String> {
        let summary = self.summary()?;
        let SequenceLength { letters, skipped } = summary.length(&self.alphabet);
        let verb = match skipped {
            0 => return None,
            1 => "was",
            _ => "were",
        };
        let total = letters + skipped;
        let mut warning =
            format!("{skipped} of {total} letters {verb} skipped, as not in the alphabet.");
        // `chaos-game.js` leaves out the advice, which keeps its download small.
        if !cfg!(embed)
            && let Some(better) = summary.better_alphabet(&self.alphabet)
        {
            warning += &format!(" Try alphabet={}.", better.name());
        }
        Some(warning)
    }
}
