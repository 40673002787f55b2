//! Parses FASTA, and plain text, which is treated as FASTA that does not start with a header.
//! Where the digits are positions, they are dropped.

use super::format::Format;
use super::positions::Digits;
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

/// What the current record has held so far, apart from its header.
#[derive(Clone, Copy, PartialEq)]
enum Record {
    Empty,
    /// Digits that were dropped as positions, and nothing else.
    OnlyDigits,
    Letters,
}

pub struct Fasta {
    /// Until a line starts with `>`, that character and the comment markers are ordinary text.
    has_headers: bool,
    digits: Digits,
    line: Line,
    record: Record,
}

impl Fasta {
    pub fn with_headers(digits: Digits) -> Self {
        Self {
            has_headers: true,
            digits,
            line: Line::Blank,
            record: Record::Empty,
        }
    }

    pub fn plain_text(digits: Digits) -> Self {
        Self {
            has_headers: false,
            digits,
            line: Line::Blank,
            record: Record::Empty,
        }
    }

    fn start_line(&mut self, first: u8) {
        self.has_headers |= first == HEADER_START;
        self.line = match first {
            b';' | b'#' if self.has_headers => Line::HeaderOrComment,
            _ => Line::Letters,
        };

        // Records from several sources may be joined, so a later one can be the first with numbers.
        if first.is_ascii_digit() && self.has_headers && self.digits == Digits::Absent {
            self.digits = Digits::Positions;
        }
    }

    #[inline]
    fn push_letters(&mut self, text: &[u8], output: &mut Symbols) {
        if self.digits == Digits::Positions {
            self.push_numbered_letters(text, output);
        } else {
            output.letters.extend_from_slice(text);
            self.record = Record::Letters;
        }
    }

    #[cold]
    fn push_numbered_letters(&mut self, text: &[u8], output: &mut Symbols) {
        for &byte in text {
            match byte {
                b'0'..=b'9' if self.record == Record::Empty => self.record = Record::OnlyDigits,
                b'0'..=b'9' | b' ' => {}
                // A block that was copied from GenBank ends in `//`.
                b'/' => output.letters.push(RECORD_START),
                _ => {
                    output.letters.push(byte);
                    self.record = Record::Letters;
                }
            }
        }
    }

    fn check_record(&self) -> Result<(), String> {
        if self.record == Record::OnlyDigits {
            return Err("a record of digits ends here. Put it in a file of its own.".into());
        }
        Ok(())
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
            self.push_letters(&text[..before_header.count()], output);
            self.check_record()?;
            output.letters.push(RECORD_START);
            self.line = Line::HeaderOrComment;
            self.record = Record::Empty;
        } else {
            self.push_letters(text, output);
        }
        Ok(())
    }

    fn end_line(&mut self, _: &mut Symbols) -> Result<(), String> {
        self.line = Line::Blank;
        Ok(())
    }

    fn end_file(&self) -> Result<(), String> {
        self.check_record()
    }
}
