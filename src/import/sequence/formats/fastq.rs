//! Parses FASTQ. A record is an `@` header, letters, a `+` line, and one quality character for each
//! letter. Qualities may start with `@` or `+` and may be wrapped, so only their count tells where
//! a record ends.

use super::format::Format;
use crate::import::sequence::symbols::Symbols;
use crate::model::sequence::RECORD_START;

#[derive(Clone, Copy, Default, PartialEq)]
enum Section {
    #[default]
    BetweenRecords,
    Header,
    Letters,
    PlusLine,
    Qualities,
}

#[derive(Default)]
pub struct Fastq {
    section: Section,
    has_line_started: bool,
    /// How many letters of this record have had no quality yet.
    missing_qualities: u64,
}

impl Fastq {
    fn start_line(&mut self, first: u8, output: &mut Symbols) -> Result<(), String> {
        match (self.section, first) {
            (Section::BetweenRecords, b'@') => {
                output.letters.push(RECORD_START);
                self.section = Section::Header;
            }
            (Section::BetweenRecords, _) => {
                return Err("a FASTQ record must start with “@”.".into());
            }
            (Section::Letters, b'@') => {
                return Err("the FASTQ record before this has no “+” line.".into());
            }
            (Section::Letters, b'+') => self.section = Section::PlusLine,
            _ => {}
        }
        Ok(())
    }
}

impl Format for Fastq {
    fn push_text(&mut self, text: &[u8], output: &mut Symbols) -> Result<(), String> {
        let Some(&first) = text.trim_ascii_start().first() else {
            return Ok(());
        };
        if !self.has_line_started {
            self.has_line_started = true;
            self.start_line(first, output)?;
        }

        let length = text.iter().filter(|&&byte| byte != b' ').count() as u64;
        match self.section {
            Section::Letters => {
                output.letters.extend_from_slice(text);
                self.missing_qualities += length;
            }
            Section::Qualities if length > self.missing_qualities => {
                return Err("this FASTQ record does not have one quality for each letter.".into());
            }
            Section::Qualities => self.missing_qualities -= length,
            _ => {}
        }
        Ok(())
    }

    fn end_line(&mut self, _: &mut Symbols) -> Result<(), String> {
        self.has_line_started = false;
        self.section = match self.section {
            Section::Header => Section::Letters,
            Section::PlusLine | Section::Qualities if self.missing_qualities == 0 => {
                Section::BetweenRecords
            }
            Section::PlusLine => Section::Qualities,
            unchanged => unchanged,
        };
        Ok(())
    }

    fn end_file(&self) -> Result<(), String> {
        if self.section != Section::BetweenRecords {
            return Err("the file ends in the middle of a FASTQ record.".into());
        }
        Ok(())
    }
}
