//! A sequence file. It is never held in memory: it is surveyed once, and read again for each play.

use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::read::{Output, Reader};
use super::survey::Survey;
use crate::game::Error;

const LONGEST_NAME: usize = 60;

/// Where a file's bytes are.
pub trait Store: Send + Sync + RefUnwindSafe {
    /// Some bytes from this offset on, and none at the end. `None` while they are on their way.
    fn read_at(&self, offset: u64) -> Result<Option<Vec<u8>>, Error>;
}

pub struct SequenceFile {
    pub store: Arc<dyn Store>,
    pub survey: Survey,
    /// Why a play ended early.
    #[cfg(native)]
    pub fault: std::sync::OnceLock<Error>,
}

impl PartialEq for SequenceFile {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Debug for SequenceFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SequenceFile")
    }
}

/// A file's name, in signs that survive in a link.
pub fn name_in_link(name: &str) -> String {
    let mut safe = String::new();
    for sign in name.bytes().take(LONGEST_NAME) {
        safe.push(if sign.is_ascii_alphanumeric() || sign == b'.' { sign.to_ascii_lowercase().into() } else { '-' });
    }
    // A full stop at the end of a link is taken for punctuation.
    if safe.as_bytes().last().is_none_or(|&last| last == b'.') {
        safe.push('-');
    }
    safe
}

#[derive(Clone, Copy, PartialEq)]
pub enum Flow {
    More,
    Waiting,
    End,
}

/// One reading of a file, from its start.
pub struct Pass {
    store: Arc<dyn Store>,
    reader: Reader,
    chunk: Vec<u8>,
    /// How much of the chunk has been read, and how much of the file.
    at: usize,
    pub offset: u64,
}

impl Pass {
    pub fn new(store: Arc<dyn Store>) -> Self {
        Self { store, reader: Reader::default(), chunk: Vec::new(), at: 0, offset: 0 }
    }

    /// Reads a little further. What it finds takes the place of what was in `out`.
    pub fn read(&mut self, out: &mut Output) -> Result<Flow, Error> {
        out.clear();
        if self.at == self.chunk.len() {
            let Some(chunk) = self.store.read_at(self.offset)? else { return Ok(Flow::Waiting) };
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
