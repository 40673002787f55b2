//! Streaming decompression of gzip files, including those with several members.

use std::io::Write;

use flate2::write::MultiGzDecoder;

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

pub struct GzipDecoder(MultiGzDecoder<Vec<u8>>);

impl GzipDecoder {
    pub fn new() -> Self {
        Self(MultiGzDecoder::new(Vec::new()))
    }
}

impl Decompressor for GzipDecoder {
    fn feed(&mut self, bytes: &[u8]) -> Result<usize, Error> {
        self.0.get_mut().clear();
        match self.0.write(bytes) {
            Ok(0) | Err(_) => Err(damaged_file_error()),
            Ok(consumed) => Ok(consumed),
        }
    }

    fn finish(&mut self) -> Result<(), Error> {
        self.0.get_mut().clear();
        self.0.try_finish().map_err(|_| damaged_file_error())
    }

    fn output(&self) -> &[u8] {
        self.0.get_ref()
    }
}

fn damaged_file_error() -> Error {
    Error::new("This gzip file is damaged, or cut short.")
}
