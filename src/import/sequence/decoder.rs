//! Turns the bytes of a sequence file into symbols, a chunk at a time. It detects the file's
//! compression, encoding and format from its start.

use std::mem;

use super::ascii::AsciiDecoder;
use super::formats::{HEAD_BYTES, READS_ALL_FORMATS, detect_format};
use super::gzip::{Decompressor, GzipDecoder, is_gzip};
use super::lines::LineReader;
use super::symbols::Symbols;
use crate::model::Error;

/// Bounds the time and the output of one call.
const MAX_BYTES_PER_CALL: usize = 1 << 15;

#[derive(Default)]
pub struct FileDecoder {
    has_started: bool,
    gzip: Option<Box<dyn Decompressor>>,
    text: TextDecoder,
}

impl FileDecoder {
    /// Decodes some of the bytes, and returns how many it consumed. To detect gzip, the first call
    /// needs at least two bytes.
    pub fn feed(&mut self, bytes: &[u8], output: &mut Symbols) -> Result<usize, Error> {
        let bytes = &bytes[..bytes.len().min(MAX_BYTES_PER_CALL)];
        if READS_ALL_FORMATS && !self.has_started && is_gzip(bytes) {
            self.gzip = Some(Box::new(GzipDecoder::new()));
        }
        self.has_started = true;

        if let Some(gzip) = &mut self.gzip {
            let consumed = gzip.feed(bytes)?;
            self.text.feed(gzip.output(), output)?;
            Ok(consumed)
        } else {
            self.text.feed(bytes, output)?;
            Ok(bytes.len())
        }
    }

    pub fn finish(&mut self, output: &mut Symbols) -> Result<(), Error> {
        if let Some(gzip) = &mut self.gzip {
            gzip.finish()?;
            self.text.feed(gzip.output(), output)?;
        }
        self.text.finish(output)
    }
}

/// Decodes the uncompressed bytes.
#[derive(Default)]
struct TextDecoder {
    /// Collects the start of the file, until there is enough to detect the format.
    head: Vec<u8>,
    /// Present once the format is known.
    lines: Option<LineReader>,
}

impl TextDecoder {
    fn feed(&mut self, bytes: &[u8], output: &mut Symbols) -> Result<(), Error> {
        if let Some(lines) = &mut self.lines {
            return lines.feed(bytes, output);
        }

        self.head.extend_from_slice(bytes);
        if self.head.len() >= HEAD_BYTES {
            self.lines = Some(self.read_head(output)?);
        }
        Ok(())
    }

    fn finish(&mut self, output: &mut Symbols) -> Result<(), Error> {
        match &mut self.lines {
            Some(lines) => lines.finish(output),
            None => self.read_head(output)?.finish(output),
        }
    }

    /// Detects the format, and parses the bytes collected so far.
    fn read_head(&mut self, output: &mut Symbols) -> Result<LineReader, Error> {
        let head = mem::take(&mut self.head);
        let mut lines = LineReader::new(AsciiDecoder::for_file(&head), detect_format(&head)?);
        lines.feed(&head, output)?;
        Ok(lines)
    }
}
