//! Parses PIR, also called NBRF. A record is a header such as `>P1;name`, one line of title, and
//! letters that end in `*`. Lines of annotation may follow.

use super::format::Format;
use super::text::{lines, words};
use crate::import::sequence::symbols::Symbols;
use crate::model::sequence::RECORD_START;

const LETTERS_END: u8 = b'*';

/// A FASTA header may start like that of PIR, so the lines below it decide.
pub fn is_pir(text: &[u8]) -> bool {
    let [header, title, rest @ ..] = &lines(text.trim_ascii_start())[..] else {
        return false;
    };
    let [b'>', first, second, b';', ..] = **header else {
        return false;
    };
    let has_sequence_type = matches!(
        &[first, second],
        b"P1" | b"F1" | b"D1" | b"DL" | b"DC" | b"RL" | b"RC" | b"N1" | b"N3" | b"XX"
    );

    // In FASTA, the line below a header is one word, and no later line of the record is longer.
    let mut is_title = words(title).len() != 1;
    for line in rest.iter().take_while(|line| !line.starts_with(b">")) {
        is_title |= line.len() > title.len() || line.contains(&LETTERS_END);
    }
    has_sequence_type && is_title
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Section {
    #[default]
    BetweenRecords,
    Header,
    Title,
    Letters,
    /// A line below the letters, in which `>` starts no record.
    Annotation,
}

#[derive(Default)]
pub struct Pir {
    section: Section,
}

impl Format for Pir {
    fn push_text(&mut self, text: &[u8], output: &mut Symbols) -> Result<(), String> {
        for &byte in text {
            match (self.section, byte) {
                (Section::Header | Section::Title | Section::Annotation, _) | (_, b' ') => {}
                (Section::BetweenRecords, b'>') => {
                    output.letters.push(RECORD_START);
                    self.section = Section::Header;
                }
                (Section::BetweenRecords, _) => self.section = Section::Annotation,
                (Section::Letters, b'>') => {
                    return Err("the PIR record before this does not end in “*”.".into());
                }
                (Section::Letters, LETTERS_END) => self.section = Section::BetweenRecords,
                // A position.
                (Section::Letters, b'0'..=b'9') => {}
                (Section::Letters, _) => output.letters.push(byte),
            }
        }
        Ok(())
    }

    fn end_line(&mut self, _: &mut Symbols) -> Result<(), String> {
        self.section = match self.section {
            Section::Header => Section::Title,
            Section::Title => Section::Letters,
            Section::Annotation => Section::BetweenRecords,
            unchanged => unchanged,
        };
        Ok(())
    }

    fn end_file(&self) -> Result<(), String> {
        if self.section != Section::BetweenRecords {
            return Err("the file ends in the middle of a PIR record, before its “*”.".into());
        }
        Ok(())
    }
}
