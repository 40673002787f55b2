//! One pass over a sequence file from its start: fetches its chunks and decodes them.

use std::sync::Arc;

use super::decoder::FileDecoder;
use super::symbols::Symbols;
use crate::model::Error;
use crate::model::sequence::ByteSource;

/// The state of a pass after one read.
#[derive(Clone, Copy, PartialEq)]
pub enum ReadStatus {
    /// There is more to read.
    More,
    /// The next chunk has not arrived yet. Try again later.
    Pending,
    End,
}

pub struct FilePass {
    source: Arc<dyn ByteSource>,
    decoder: FileDecoder,
    chunk: Vec<u8>,
    /// How many bytes of `chunk` have been decoded.
    chunk_offset: usize,
    /// How many bytes of the file have been decoded.
    pub offset: u64,
}

impl FilePass {
    pub fn new(source: Arc<dyn ByteSource>) -> Self {
        Self {
            source,
            decoder: FileDecoder::default(),
            chunk: Vec::new(),
            chunk_offset: 0,
            offset: 0,
        }
    }

    /// Reads a little further, and replaces the contents of `output` with what it finds. That may
    /// be nothing, and there may be some at the end of the file.
    pub fn read(&mut self, output: &mut Symbols) -> Result<ReadStatus, Error> {
        output.clear();
        if self.chunk_offset == self.chunk.len() {
            let Some(chunk) = self.source.read_at(self.offset)? else {
                return Ok(ReadStatus::Pending);
            };
            self.chunk = chunk;
            self.chunk_offset = 0;
        }
        if self.chunk.is_empty() {
            self.decoder.finish(output)?;
            return Ok(ReadStatus::End);
        }

        let unread = &self.chunk[self.chunk_offset..];
        let consumed = self.decoder.feed(unread, output)?;
        self.chunk_offset += consumed;
        self.offset += consumed as u64;
        Ok(ReadStatus::More)
    }
}
