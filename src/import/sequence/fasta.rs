//! FASTA, and plain text, which is FASTA that does not start with a header.

use super::format::{Checked, Format, Output};
use crate::model::sequence::RECORD;

#[derive(Clone, Copy, PartialEq)]
enum Line {
    Blank,
    Letters,
    PassedOver,
}

pub struct Fasta {
    has_headers: bool,
    line: Line,
}

impl Fasta {
    pub fn new(has_headers: bool) -> Self {
        Self {
            has_headers,
            line: Line::Blank,
        }
    }
}

impl Format for Fasta {
    fn text(&mut self, mut text: &[u8], out: &mut Output) -> Checked {
        if self.line == Line::Blank {
            text = text.trim_ascii_start();
            self.line = match text.first() {
                None => Line::Blank,
                Some(b';' | b'#') if self.has_headers => Line::PassedOver,
                Some(_) => Line::Letters,
            };
            self.has_headers |= text.first() == Some(&b'>');
        }
        if self.line != Line::Letters {
            return Ok(());
        }
        // Joining a file that lacks its last line end to another leaves a header in the middle of a line.
        if self.has_headers && text.contains(&b'>') {
            out.letters
                .extend_from_slice(text.split(|&sign| sign == b'>').next().unwrap_or(&[]));
            out.letters.push(RECORD);
            self.line = Line::PassedOver;
        } else {
            out.letters.extend_from_slice(text);
        }
        Ok(())
    }

    fn end_line(&mut self, _: &mut Output) -> Checked {
        self.line = Line::Blank;
        Ok(())
    }
}
