//! From the bytes of a file to its letters, in pieces of any size and in memory that does not grow.
//!
//! Bytes are unzipped, turned into ASCII, and handed line by line to the format that the file's start shows.
//! `chaos-game.js` reads only FASTA and plain text.
use super::ascii::Ascii;
use super::format::{Format, GZIP_MARK, HEAD_BYTES, Output, READS_ALL_FORMATS};
use super::{fasta, gzip, sniff};
use crate::model::Error;

const BYTES_AT_ONCE: usize = 1 << 15;
#[derive(Default)]
pub struct Reader {
    gzip: Option<gzip::Gunzip>,
    has_begun: bool,
    lines: Lines,
}

impl Reader {
    /// Reads some of these bytes, and says how many. The first call must bring two, if the file has them.
    pub fn feed(&mut self, bytes: &[u8], out: &mut Output) -> Result<usize, Error> {
        let bytes = &bytes[..bytes.len().min(BYTES_AT_ONCE)];
        if READS_ALL_FORMATS {
            if !std::mem::replace(&mut self.has_begun, true) && bytes.starts_with(&GZIP_MARK) {
                self.gzip = Some(gzip::Gunzip::default());
            }
            if let Some(gzip) = &mut self.gzip {
                let (taken, unzipped) = gzip.feed(bytes)?;
                return self.lines.feed(unzipped, false, out).map(|()| taken);
            }
        }
        self.lines.feed(bytes, false, out).map(|()| bytes.len())
    }

    pub fn finish(&mut self, out: &mut Output) -> Result<(), Error> {
        if READS_ALL_FORMATS && let Some(gzip) = &mut self.gzip {
            return self.lines.feed(gzip.finish()?, true, out);
        }
        self.lines.feed(&[], true, out)
    }
}

/// The letters of a text that was typed: plain, or FASTA.
pub fn typed_letters(text: &str) -> Option<Vec<u8>> {
    let (mut lines, mut out) = (Lines::default(), Output::default());
    lines.format = Some(Box::new(fasta::Fasta::new(text.starts_with('>'))));
    lines
        .feed(text.as_bytes(), true, &mut out)
        .ok()
        .map(|()| out.letters)
}

#[derive(Default)]
struct Lines {
    /// Kept until there is enough to tell the format by.
    head: Vec<u8>,
    ascii: Ascii,
    format: Option<Box<dyn Format>>,
    ended: u64,
}

impl Lines {
    fn feed(&mut self, bytes: &[u8], is_last: bool, out: &mut Output) -> Result<(), Error> {
        let Some(format) = &mut self.format else {
            self.head.extend_from_slice(bytes);
            if self.head.len() < HEAD_BYTES && !is_last {
                return Ok(());
            }
            let head = std::mem::take(&mut self.head);
            (self.ascii, self.format) = (Ascii::of_file(&head), Some(sniff::format_of(&head)?));
            return self.feed(&head, is_last, out);
        };
        let mut text = self.ascii.decode(bytes, is_last)?;
        let mut read = || loop {
            let mut length = 0;
            while length < text.len() && text[length] != b'\n' {
                length += 1;
            }
            if length > 0 {
                format.text(&text[..length], out)?;
            }
            if length == text.len() {
                return if is_last {
                    format.end_line(out).and_then(|()| format.end_file())
                } else {
                    Ok(())
                };
            }
            format.end_line(out)?;
            self.ended += 1;
            text = &text[length + 1..];
        };
        read().map_err(|why| Error::new(format!("Line {}: {why}", self.ended + 1)))
    }
}
