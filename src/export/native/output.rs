//! A byte sink that reports I/O failures as this crate's [`Error`].

use std::io::{self, Write};

use crate::model::Error;

pub struct Output<'a>(pub &'a mut dyn Write);

impl Output<'_> {
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.0.write_all(bytes).map_err(write_error)
    }

    pub fn flush(&mut self) -> Result<(), Error> {
        self.0.flush().map_err(write_error)
    }
}

fn write_error(cause: io::Error) -> Error {
    Error::new(format!("The file could not be written: {cause}"))
}
