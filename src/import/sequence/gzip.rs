//! Streaming decompression of gzip files, including those with several members, and those that
//! are padded with zeros, as a tape or a block device leaves them.

use std::io::{self, Write};
use std::mem;

use flate2::write::GzDecoder;

use crate::model::Error;

const MAGIC_NUMBER: [u8; 2] = [0x1f, 0x8b];

pub fn is_gzip(file_start: &[u8]) -> bool {
    file_start.starts_with(&MAGIC_NUMBER)
}

/// Callers hold a decoder through this trait, so that a build which never creates one does not link
/// its code. Even dropping a [`GzipDecoder`] calls the whole inflater.
pub trait Decompressor: Send {
    /// Decompresses some of the bytes, and returns how many it consumed. The output of one call is
    /// small, however high the compression ratio.
    fn feed(&mut self, bytes: &[u8]) -> Result<usize, Error>;

    /// Flushes the remaining output, and verifies the checksum.
    fn finish(&mut self) -> Result<(), Error>;

    /// What the last call of `feed` or `finish` produced.
    fn output(&self) -> &[u8];
}

/// flate2's `MultiGzDecoder` would take the padding for a damaged member.
pub struct GzipDecoder {
    member: GzDecoder<Vec<u8>>,
    is_in_padding: bool,
}

impl GzipDecoder {
    pub fn new() -> Self {
        Self {
            member: GzDecoder::new(Vec::new()),
            is_in_padding: false,
        }
    }

    /// Returns how many bytes it consumed, which is 0 if they cannot come next in a gzip file.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if !self.is_in_padding {
            let consumed = self.member.write(bytes)?;
            if consumed > 0 {
                return Ok(consumed);
            }

            // The member has ended.
            self.member.try_finish()?;
            if bytes.first() != Some(&0) {
                self.member = GzDecoder::new(mem::take(self.member.get_mut()));
                return self.member.write(bytes);
            }
            self.is_in_padding = true;
        }
        Ok(bytes.iter().take_while(|&&byte| byte == 0).count())
    }
}

impl Decompressor for GzipDecoder {
    fn feed(&mut self, bytes: &[u8]) -> Result<usize, Error> {
        self.member.get_mut().clear();
        match self.write(bytes) {
            Ok(0) | Err(_) => Err(damaged_file_error()),
            Ok(consumed) => Ok(consumed),
        }
    }

    fn finish(&mut self) -> Result<(), Error> {
        self.member.get_mut().clear();
        self.member.try_finish().map_err(|_| damaged_file_error())
    }

    fn output(&self) -> &[u8] {
        self.member.get_ref()
    }
}

fn damaged_file_error() -> Error {
    Error::new("This gzip file is damaged, or cut short.")
}
