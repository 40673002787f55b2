//! One pass over a sequence file, a chunk at a time.

use std::sync::Arc;

use super::format::Output;
use super::reader::Reader;
use crate::model::Error;
use crate::model::sequence::ByteSource;

#[derive(Clone, Copy, PartialEq)]
pub enum Flow {
    More,
    Waiting,
    End,
}

/// One reading of a file, from its start.
pub struct Pass {
    store: Arc<dyn ByteSource>,
    reader: Reader,
    chunk: Vec<u8>,
    /// How much of the chunk has been read, and how much of the file.
    at: usize,
    pub offset: u64,
}

impl Pass {
    pub fn new(store: Arc<dyn ByteSource>) -> Self {
        Self {
            store,
            reader: Reader::default(),
            chunk: Vec::new(),
            at: 0,
            offset: 0,
        }
    }

    /// Reads a little further. What it finds takes the place of what was in `out`.
    pub fn read(&mut self, out: &mut Output) -> Result<Flow, Error> {
        out.clear();
        if self.at == self.chunk.len() {
            let Some(chunk) = self.store.read_at(self.offset)? else {
                return Ok(Flow::Waiting);
            };
            (self.chunk, self.at) = (chunk, 0);
            if self.chunk.is_empty() {
                return self.reader.finish(out).map(|()| Flow::End);
            }
        }
        let taken = self.reader.feed(&self.chunk[self.at..], out)?;
        self.at += taken;
        self.offset += taken as u64;
        Ok(Flow::More)
    }
}
