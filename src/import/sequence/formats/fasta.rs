//! Parses FASTA, and plain text, which is treated as FASTA that does not start with a header.

use super::format::Format;
use crate::import::sequence::symbols::Symbols;
use crate::model::sequence::RECORD_START;

const HEADER_START: u8 = b'>';

/// What the current line has turned out to be.
#[derive(Clone, Copy, PartialEq)]
enum Line {
    Blank,
    Letters,
    HeaderOrComment,
}

pub struct Fasta {
    /// Until a line starts with `>`, that character and the comment markers are ordinary text.
    has_headers: bool,
    line: Line,
}

impl Fasta {
    pub fn with_headers() -> Self {
        Self {
            has_headers: true,
            line: Line::Blank,
        }
    }

    pub fn plain_text() -> Self {
        Self {
            has_headers: false,
            line: Line::Blank,
        }
    }

    fn start_line(&mut self, first: u8) {
        self.has_headers |= first == HEADER_START;
        self.line = match first {
            b';' | b'#' if self.has_headers => Line::HeaderOrComment,
            _ => Line::Letters,
        };
    }
}

impl Format for Fasta {
    fn push_text(&mut self, mut text: &[u8], output: &mut Symbols) -> Result<(), String> {
        if self.line == Line::Blank {
            text = text.trim_ascii_start();
            if let Some(&first) = text.first() {
                self.start_line(first);
            }
        }
        if self.line != Line::Letters {
            return Ok(());
        }

        // A header can start in the middle of a line, where a file without a final line break was
        // joined to another. `contains` comes first because it is much faster than a search by
        // byte.
        if self.has_headers && text.contains(&HEADER_START) {
            let before_header = text.iter().take_while(|&&byte| byte != HEADER_START);
            output.letters.extend(before_header);
            output.letters.push(RECORD_START);
            self.line = Line::HeaderOrComment;
        } else {
            output.letters.extend_from_slice(text);
        }
        Ok(())
    }

    fn end_line(&mut self, _: &mut Symbols) -> Result<(), String> {
        self.line = Line::Blank;
        Ok(())
    }
}
