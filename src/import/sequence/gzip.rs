//! Gzip, in any number of members.

use std::io::Write;

use flate2::write::MultiGzDecoder;

use crate::model::Error;

pub struct Gunzip(MultiGzDecoder<Vec<u8>>);

impl Default for Gunzip {
    fn default() -> Self {
        Self(MultiGzDecoder::new(Vec::new()))
    }
}

fn damaged() -> Error {
    Error::new("This gzip file is damaged, or cut short.")
}

impl Gunzip {
    /// How many of the bytes were taken, and what has come out. One call unzips little, however well it is packed.
    pub fn feed(&mut self, bytes: &[u8]) -> Result<(usize, &[u8]), Error> {
        self.0.get_mut().clear();
        let taken = self
            .0
            .write(bytes)
            .ok()
            .filter(|&taken| taken > 0)
            .ok_or_else(damaged)?;
        Ok((taken, self.0.get_ref()))
    }

    pub fn finish(&mut self) -> Result<&[u8], Error> {
        self.0.get_mut().clear();
        self.0.try_finish().map_err(|_| damaged())?;
        Ok(self.0.get_ref())
    }
}
