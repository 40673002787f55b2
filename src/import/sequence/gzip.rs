//! Streaming decompression of gzip files, including those with several members.

use std::io::Write;

use flate2::write::MultiGzDecoder;

use crate::model::Error;

const MAGIC_NUMBER: [u8; 2] = [0x1f, 0x8b];

pub fn is_gzip(file_start: &[u8]) -> bool {
    file_start.starts_with(&MAGIC_NUMBER)
}

pub struct GzipDecoder(MultiGzDecoder<Vec<u8>>);

impl GzipDecoder {
    pub fn new() -> Self {
        Self(MultiGzDecoder::new(Vec::new()))
    }

    /// Decompresses some of the bytes, and returns how many it consumed. The output of one call is
    /// small, however high the compression ratio.
    pub fn feed(&mut self, bytes: &[u8]) -> Result<usize, Error> {
        self.0.get_mut().clear();
        match self.0.write(bytes) {
            Ok(0) | Err(_) => Err(damaged_file_error()),
            Ok(consumed) => Ok(consumed),
        }
    }

    /// Flushes the remaining output, and verifies the checksum.
    pub fn finish(&mut self) -> Result<(), Error> {
        self.0.get_mut().clear();
        self.0.try_finish().map_err(|_| damaged_file_error())
    }

    /// What the last call of `feed` or `finish` produced.
    pub fn output(&self) -> &[u8] {
        self.0.get_ref()
    }
}

fn damaged_file_error() -> Error {
    Error::new("This gzip file is damaged, or cut short.")
}
