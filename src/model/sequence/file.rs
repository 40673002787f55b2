//! A sequence file. It is never held in memory: it is scanned once, and read again for each picture.

use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::Summary;
use crate::model::Error;

const LONGEST_NAME: usize = 60;

/// Where a file's bytes are.
pub trait ByteSource: Send + Sync + RefUnwindSafe {
    /// Some bytes from this offset on, and none at the end. `None` while they are on their way.
    fn read_at(&self, offset: u64) -> Result<Option<Vec<u8>>, Error>;
}

pub struct SequenceFile {
    pub source: Arc<dyn ByteSource>,
    pub summary: Summary,
    /// Why a play ended early.
    pub read_error: std::sync::OnceLock<Error>,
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
        safe.push(if sign.is_ascii_alphanumeric() || sign == b'.' {
            sign.to_ascii_lowercase().into()
        } else {
            '-'
        });
    }
    // A full stop at the end of a link is taken for punctuation.
    if safe.as_bytes().last().is_none_or(|&last| last == b'.') {
        safe.push('-');
    }
    safe
}
