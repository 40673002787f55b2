//! GenBank, and EMBL's flat files, which differ only in their keywords.

use super::format::{Checked, Format, Output};
use crate::model::sequence::RECORD;

/// Enough of a line to hold its keyword.
const KEPT: usize = 12;

#[derive(Default)]
pub struct GenBank {
    line_start: Vec<u8>,
    is_in_record: bool,
    is_in_sequence: bool,
}

impl Format for GenBank {
    fn text(&mut self, text: &[u8], out: &mut Output) -> Checked {
        self.line_start
            .extend(text.iter().take(KEPT - self.line_start.len()));
        if self.is_in_sequence {
            // The digits are positions, and the slashes end the record.
            out.letters.extend(
                text.iter()
                    .filter(|sign| !matches!(sign, b'0'..=b'9' | b'/' | b' ')),
            );
        }
        Ok(())
    }

    fn end_line(&mut self, out: &mut Output) -> Checked {
        let keyword = self
            .line_start
            .split(|&sign| sign == b' ')
            .next()
            .unwrap_or(&[]);
        match keyword {
            b"LOCUS" | b"ID" if self.is_in_sequence => {
                return Err("the record before this does not end in “//”.".into());
            }
            b"LOCUS" | b"ID" => self.is_in_record = true,
            b"ORIGIN" | b"SQ" => {
                out.letters.push(RECORD);
                self.is_in_sequence = true;
            }
            _ if self.line_start.trim_ascii().starts_with(b"//")
                && (self.is_in_sequence || !keyword.is_empty()) =>
            {
                (self.is_in_record, self.is_in_sequence) = (false, false);
            }
            _ => {}
        }
        self.line_start.clear();
        Ok(())
    }

    fn end_file(&self) -> Checked {
        if self.is_in_record {
            Err("the file ends in the middle of a record, before its “//”.".into())
        } else {
            Ok(())
        }
    }
}
