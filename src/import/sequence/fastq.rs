//! FASTQ. Qualities may start with `@` or `+`, and may be wrapped, so only their number says where a record ends.

use super::format::{Checked, Format, Output};
use crate::model::sequence::RECORD;

#[derive(Clone, Copy, Default, PartialEq)]
enum Part {
    #[default]
    Between,
    Header,
    Letters,
    Plus,
    Qualities,
}

#[derive(Default)]
pub struct Fastq {
    part: Part,
    is_within_line: bool,
    /// The record's letters that have had no quality yet.
    unrated: u64,
}

impl Format for Fastq {
    fn text(&mut self, text: &[u8], out: &mut Output) -> Checked {
        let Some(&first) = text.trim_ascii_start().first() else {
            return Ok(());
        };
        match (self.part, first) {
            _ if std::mem::replace(&mut self.is_within_line, true) => {}
            (Part::Between, b'@') => {
                out.letters.push(RECORD);
                self.part = Part::Header;
            }
            (Part::Between, _) => return Err("a FASTQ record must start with “@”.".into()),
            (Part::Letters, b'@') => {
                return Err("the FASTQ record before this has no “+” line.".into());
            }
            (Part::Letters, b'+') => self.part = Part::Plus,
            _ => {}
        }
        let signs = text.iter().filter(|&&sign| sign != b' ').count() as u64;
        if self.part == Part::Letters {
            out.letters.extend_from_slice(text);
            self.unrated += signs;
        } else if self.part == Part::Qualities {
            let unrated = self.unrated.checked_sub(signs);
            self.unrated =
                unrated.ok_or("this FASTQ record does not have one quality for each letter.")?;
        }
        Ok(())
    }

    fn end_line(&mut self, _: &mut Output) -> Checked {
        self.is_within_line = false;
        self.part = match self.part {
            Part::Header => Part::Letters,
            Part::Plus | Part::Qualities if self.unrated == 0 => Part::Between,
            Part::Plus => Part::Qualities,
            same => same,
        };
        Ok(())
    }

    fn end_file(&self) -> Checked {
        if self.part == Part::Between {
            Ok(())
        } else {
            Err("the file ends in the middle of a FASTQ record.".into())
        }
    }
}
