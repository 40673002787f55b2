//! The first pass over a sequence file, which checks it and counts its letters.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::sequence_files::{ChunkReader, FileSummary, byte_source};
use super::types::to_js;
use crate::import::sequence::{ReadStatus, Scanner};
use crate::model::Error;

#[wasm_bindgen]
pub struct FileScanner(pub(super) Scanner);

#[wasm_bindgen]
impl FileScanner {
    #[wasm_bindgen(constructor)]
    pub fn new(read_chunk: Ts<ChunkReader>) -> Self {
        Self(Scanner::new(byte_source(read_chunk)))
    }

    /// Reads a little more. Returns the number of bytes read so far, or undefined at the end of the
    /// file.
    pub fn advance(&mut self) -> Result<Option<f64>, Error> {
        if self.0.advance()? == ReadStatus::End {
            return Ok(None);
        }
        Ok(Some(self.0.bytes_read() as f64))
    }

    /// To be called at the end of the file.
    pub fn finish(&mut self) -> Result<Ts<FileSummary>, Error> {
        Ok(to_js(self.0.finish()?.into()))
    }
}
