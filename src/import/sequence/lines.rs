//! Splits a stream of text into lines for a format's parser, and adds line numbers to its errors.

use super::ascii::{AsciiDecoder, REPLACEMENT};
use super::formats::{Format, detect_typed_format};
use super::symbols::Symbols;
use crate::model::Error;

pub struct LineReader {
    decoder: AsciiDecoder,
    format: Box<dyn Format>,
    /// The current line, counted from 1.
    line: u64,
}

impl LineReader {
    pub fn new(decoder: AsciiDecoder, format: Box<dyn Format>) -> Self {
        Self {
            decoder,
            format,
            line: 1,
        }
    }

    /// Parses the next chunk, which may start and end anywhere in a line.
    pub fn feed(&mut self, bytes: &[u8], output: &mut Symbols) -> Result<(), Error> {
        let mut text = self.decoder.decode(bytes)?;
        loop {
            let (part, rest) = text.split_at(first_line_length(text));
            if !part.is_empty() {
                at_line(self.line, self.format.push_text(part, output))?;
            }
            let [_line_break, next_lines @ ..] = rest else {
                return Ok(());
            };
            at_line(self.line, self.format.end_line(output))?;
            self.line += 1;
            text = next_lines;
        }
    }

    pub fn finish(&mut self, output: &mut Symbols) -> Result<(), Error> {
        if self.decoder.is_mid_character() {
            at_line(self.line, self.format.push_text(&[REPLACEMENT], output))?;
        }
        at_line(self.line, self.format.end_line(output))?;
        at_line(self.line, self.format.end_file())
    }
}

/// Every byte of a genome is searched, so whole blocks are tested first, which compiles to SIMD.
fn first_line_length(text: &[u8]) -> usize {
    const BLOCK_BYTES: usize = 16;
    let is_in_line = |byte: &u8| *byte != b'\n';
    let blocks = text.as_chunks::<BLOCK_BYTES>().0.iter();
    let whole_blocks =
        blocks.take_while(|block| block.iter().fold(true, |all, byte| all & is_in_line(byte)));
    let length = BLOCK_BYTES * whole_blocks.count();
    length
        + text[length..]
            .iter()
            .take_while(|byte| is_in_line(byte))
            .count()
}

fn at_line(line: u64, result: Result<(), String>) -> Result<(), Error> {
    result.map_err(|reason| Error::new(format!("Line {line}: {reason}")))
}

/// The letters of typed or pasted text, which is FASTA or plain. Other formats are refused.
pub fn parse_letters(text: &str) -> Result<Vec<u8>, Error> {
    let format = detect_typed_format(text)?;
    let mut reader = LineReader::new(AsciiDecoder::default(), Box::new(format));
    let mut symbols = Symbols::default();
    reader.feed(text.as_bytes(), &mut symbols)?;
    reader.finish(&mut symbols)?;
    Ok(symbols.letters)
}
