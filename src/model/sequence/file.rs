//! An open sequence file. It is never held in memory: it is scanned once, and read again for each
//! picture.

use std::panic::RefUnwindSafe;
use std::sync::{Arc, OnceLock};
use std::{fmt, ptr};

use super::Summary;
use crate::model::Error;

const MAX_NAME_BYTES: usize = 60;

/// Random access to the bytes of a file.
pub trait ByteSource: Send + Sync + RefUnwindSafe {
    /// Returns a chunk that starts at `offset`, which is empty at the end of the file.
    ///
    /// `None` means that the chunk is still loading, and that the caller should ask again later.
    fn read_at(&self, offset: u64) -> Result<Option<Vec<u8>>, Error>;
}

/// A sequence file that has been scanned.
pub struct SequenceFile {
    pub source: Arc<dyn ByteSource>,
    pub summary: Summary,
    /// The error that cut a later read of the file short, if any.
    pub read_error: OnceLock<Error>,
}

/// Files are compared by identity, since their contents are not in memory.
impl PartialEq for SequenceFile {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl fmt::Debug for SequenceFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SequenceFile")
    }
}

/// A file's name as a link stores it: truncated, in lower case, and with `-` for each byte that is
/// unsafe in a link.
pub fn name_in_link(name: &str) -> String {
    let mut safe_name = String::new();
    for byte in name.bytes().take(MAX_NAME_BYTES) {
        if byte.is_ascii_alphanumeric() || byte == b'.' {
            safe_name.push(byte.to_ascii_lowercase().into());
        } else {
            safe_name.push('-');
        }
    }

    // The parser strips a full stop from the end of a link, taking it for punctuation.
    if safe_name.is_empty() || safe_name.ends_with('.') {
        safe_name.push('-');
    }
    safe_name
}
