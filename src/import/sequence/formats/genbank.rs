//! Parses GenBank and EMBL flat files, which differ only in their keywords. A record starts at
//! `LOCUS` (EMBL: `ID`), has its letters after `ORIGIN` (EMBL: `SQ`), and ends at `//`. A block
//! of letters that was copied without its `LOCUS` line needs no `//`.

use super::format::Format;
use crate::import::sequence::symbols::Symbols;
use crate::model::sequence::RECORD_START;

/// The width of the keyword field at the start of a line.
const KEYWORD_WIDTH: usize = 12;

#[derive(Default)]
pub struct GenBank {
    /// Up to [`KEYWORD_WIDTH`] bytes of the current line.
    line_start: Vec<u8>,
    is_in_record: bool,
    is_in_sequence: bool,
}

impl GenBank {
    /// Empty if the line is indented.
    fn keyword(&self) -> &[u8] {
        let mut words = self.line_start.split(|&byte| byte == b' ');
        words.next().unwrap_or_default()
    }

    /// Among the annotations, an indented `//` is the continuation of some text, such as a URL.
    fn is_record_end(&self) -> bool {
        let is_indented = self.keyword().is_empty();
        self.line_start.trim_ascii().starts_with(b"//") && (self.is_in_sequence || !is_indented)
    }
}

impl Format for GenBank {
    fn push_text(&mut self, text: &[u8], output: &mut Symbols) -> Result<(), String> {
        let room = KEYWORD_WIDTH - self.line_start.len();
        self.line_start.extend(text.iter().take(room));

        if self.is_in_sequence {
            // The digits are positions, and the slashes end the record.
            let is_letter = |byte: &&u8| !matches!(byte, b'0'..=b'9' | b'/' | b' ');
            output.letters.extend(text.iter().filter(is_letter));
        }
        Ok(())
    }

    fn end_line(&mut self, output: &mut Symbols) -> Result<(), String> {
        match self.keyword() {
            b"LOCUS" | b"ID" | b"ORIGIN" | b"SQ" if self.is_in_sequence => {
                return Err("the record before this does not end in “//”.".into());
            }
            b"LOCUS" | b"ID" => self.is_in_record = true,
            b"ORIGIN" | b"SQ" => {
                output.letters.push(RECORD_START);
                self.is_in_sequence = true;
            }
            _ if self.is_record_end() => {
                self.is_in_record = false;
                self.is_in_sequence = false;
            }
            _ => {}
        }
        self.line_start.clear();
        Ok(())
    }

    fn end_file(&self) -> Result<(), String> {
        if self.is_in_record {
            return Err("the file ends in the middle of a record, before its “//”.".into());
        }
        Ok(())
    }
}
