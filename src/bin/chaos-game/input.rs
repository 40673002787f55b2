//! Opens an input file or standard input, and reads enough of it to tell what it is.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use crate::arguments::STANDARD_STREAM;

/// This is more than the readers of tables and `.ifs` files accept, so they refuse a file that was
/// cut short here. Only PNGs and sequences can be longer.
const HEAD_BYTES: u64 = 8 << 20;
const TAIL_BYTES: i64 = 1 << 20;

pub struct Input<'a> {
    /// A path, or `-` for standard input.
    pub name: &'a str,
    /// The start of the input, which is all of it unless it is very long.
    pub head: Vec<u8>,
    /// Reads what follows `head`.
    pub rest: Box<dyn Read>,
}

impl<'a> Input<'a> {
    pub fn open(name: &'a str) -> io::Result<Self> {
        let mut reader: Box<dyn Read> = if name == STANDARD_STREAM {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(name)?)
        };
        let mut head = Vec::new();
        reader.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
        Ok(Self {
            name,
            head,
            rest: reader,
        })
    }

    pub fn path(&self) -> &'a Path {
        Path::new(self.name)
    }

    pub fn is_stdin(&self) -> bool {
        self.name == STANDARD_STREAM
    }

    /// Reads the last megabyte. Fails if the input is shorter than that, or is not seekable.
    pub fn read_tail(&self) -> io::Result<Vec<u8>> {
        let mut file = File::open(self.path())?;
        file.seek(SeekFrom::End(-TAIL_BYTES))?;
        let mut tail = Vec::new();
        file.read_to_end(&mut tail)?;
        Ok(tail)
    }
}
