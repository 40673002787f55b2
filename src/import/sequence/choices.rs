//! Streams a sequence as choices. A choice is the index of a target, or [`BREAK`] for a letter
//! outside the alphabet or the start of a record.

use std::sync::Arc;

use super::generators::GeneratorState;
use super::pass::{FilePass, ReadStatus};
use super::quantiles::append_bins;
use super::symbols::Symbols;
use crate::model::Error;
use crate::model::sequence::{BREAK, SKIP, Sequence, SequenceFile, Source};

/// Where the choices after the buffered ones come from.
enum Input {
    Generator(GeneratorState),
    File {
        file: Arc<SequenceFile>,
        pass: Box<FilePass>,
    },
    Exhausted,
}

pub struct ChoiceStream {
    input: Input,
    /// For each byte: its target, [`BREAK`] or [`SKIP`].
    target_by_letter: [u8; 256],
    target_count: usize,
    /// Its `letters` hold choices: they are translated in place as soon as they are read.
    buffer: Symbols,
    /// How many of the buffered choices have been taken.
    position: usize,
    /// How many choices have been taken, not counting breaks.
    pub jumps_taken: u64,
    /// The stream ends after this many jumps. It is lowered if the input ends sooner.
    pub total_jumps: u64,
}

impl ChoiceStream {
    pub fn new(sequence: &Sequence, target_count: usize, last_jump: u64) -> Self {
        let target_by_letter = sequence.alphabet.target_table();
        let mut buffer = Symbols::default();
        let input = match &sequence.source {
            Source::Generator(generator) => Input::Generator(GeneratorState::new(*generator)),
            Source::File {
                file: Some(file), ..
            } => Input::File {
                file: file.clone(),
                pass: Box::new(FilePass::new(file.source.clone())),
            },
            Source::File { file: None, .. } => Input::Exhausted,
            Source::Letters(text) => {
                buffer.letters.extend_from_slice(text.as_bytes());
                translate_letters(&mut buffer.letters, &target_by_letter);
                Input::Exhausted
            }
        };

        Self {
            input,
            target_by_letter,
            target_count,
            buffer,
            position: 0,
            jumps_taken: 0,
            total_jumps: last_jump,
        }
    }

    /// Whether the stream has given `goal` jumps, or has ended.
    pub fn has_reached(&self, goal: u64) -> bool {
        self.jumps_taken >= goal.min(self.total_jumps)
    }

    /// The next few choices, stopping when the stream has given `goal` jumps in all. The slice may
    /// be empty. Returns `None` while the next chunk of a file has not arrived.
    pub fn take(&mut self, goal: u64) -> Option<&[u8]> {
        let is_buffer_used_up = self.position == self.buffer.letters.len();
        if is_buffer_used_up && self.refill() == ReadStatus::Pending {
            return None;
        }

        let goal = goal.min(self.total_jumps);
        let available = &self.buffer.letters[self.position..];
        let mut jumps = self.jumps_taken;
        let mut length = 0;
        while jumps < goal && length < available.len() {
            jumps += u64::from(available[length] != BREAK);
            length += 1;
        }

        self.jumps_taken = jumps;
        self.position += length;
        Some(&available[..length])
    }

    fn refill(&mut self) -> ReadStatus {
        self.buffer.clear();
        self.position = 0;

        match &mut self.input {
            Input::Generator(generator) => {
                generator.append_batch(self.target_count, &mut self.buffer.letters);
                ReadStatus::More
            }
            Input::File { file, pass } => {
                let status = pass.read(&mut self.buffer);
                let Symbols { letters, numbers } = &mut self.buffer;
                translate_letters(letters, &self.target_by_letter);
                append_bins(numbers, &file.summary.quantiles, self.target_count, letters);

                match status {
                    Ok(status @ (ReadStatus::More | ReadStatus::Pending)) => status,
                    Ok(ReadStatus::End) => self.close_file(None),
                    Err(error) => self.close_file(Some(error)),
                }
            }
            Input::Exhausted => {
                self.total_jumps = self.jumps_taken;
                ReadStatus::End
            }
        }
    }

    /// Stops reading the file. If it held fewer jumps than its scan counted, records why.
    fn close_file(&mut self, error: Option<Error>) -> ReadStatus {
        let choices = self.buffer.letters.iter();
        let buffered_jumps = choices.filter(|&&choice| choice != BREAK).count() as u64;
        if let Input::File { file, .. } = &self.input
            && self.jumps_taken + buffered_jumps < self.total_jumps
        {
            let changed = || Error::new("The file changed while it was being read.");
            let error = error.unwrap_or_else(changed);
            file.read_error.get_or_init(|| error);
        }

        self.input = Input::Exhausted;
        ReadStatus::End
    }
}

/// Replaces letters by choices in place, and drops white space. It runs for every letter of a
/// genome, so it overwrites a dropped letter instead of branching.
fn translate_letters(letters: &mut Vec<u8>, target_by_letter: &[u8; 256]) {
    let buffer = letters.as_mut_slice();
    let mut length = 0;
    for index in 0..buffer.len() {
        let choice = target_by_letter[usize::from(buffer[index])];
        buffer[length] = choice;
        length += usize::from(choice != SKIP);
    }
    letters.truncate(length);
}
