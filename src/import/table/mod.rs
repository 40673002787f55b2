//! Tables of affine maps, as people publish them. docs/tables.md has the details.
//!
//! ```text
//! text ─split or code─▶ rows of cells ─grid─▶ numbers and their labels ─layout─▶ maps
//! ```
//!
//! The labels give the layout, or the caller does, or else `guess` lists the likely ones. All of that is done
//! once for the plane and once for space, and `rivals` chooses.

mod axes;
mod body;
mod brackets;
mod cell;
mod code;
mod column;
mod comments;
mod grid;
mod guess;
mod header;
mod keyed;
mod labels;
mod layout;
mod likelihood;
mod mend;
mod orders;
mod rivals;
mod source;
mod split;
mod words;

pub use axes::Axes;
pub use likelihood::{count_maps, likelihood, shrinks};
pub use mend::mended_maps;
pub use rivals::with_rivals;

use crate::import::decode;
use crate::model::Error;
use crate::model::Link;
use layout::Layout;
use source::Source;

const MAX_BYTES: usize = 256 << 10;

/// One way to read a table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// Its game, with a warning for whatever was mended or passed over.
    pub link: Link,
    /// What each column of numbers was taken for, such as `a,b,e,c,d,f,p`. [`read_table`] takes the same text.
    pub columns: String,
    /// The same, in a sentence.
    pub about: String,
    /// Whether the table left this open, so that its reader should be told.
    pub is_guess: bool,
}

/// Reads a table of affine maps, flat or in space: from a spreadsheet, a web page, a paper or source code.
///
/// There is at least one reading, and the likeliest comes first. With `columns` there is only that one.
///
/// ```
/// let readings = chaos_game::read_table(b"p;e;f;a;b;c;d\n0,25;0;0;1/2;0;0;1/2\n0,75;1;0;1/2;0;0;1/2", None)?;
/// assert_eq!(readings[0].link.to_string(), "ifs=0.5,0,0,0.5,0,0,0.25;0.5,0,0,0.5,1,0,0.75");
/// # Ok::<(), chaos_game::Error>(())
/// ```
pub fn read_table(bytes: &[u8], columns: Option<&str>) -> Result<Vec<Reading>, Error> {
    check_size(bytes.len())?;
    Ok(read_text(&decode(bytes), 1, columns)?)
}

/// What is wrong with a table, as a clause with no capital or full stop.
pub struct Fault {
    pub line: Option<usize>,
    pub why: String,
}

impl Fault {
    fn new(why: impl Into<String>) -> Self {
        Self {
            line: None,
            why: why.into(),
        }
    }

    pub fn at(line: usize, why: impl Into<String>) -> Self {
        Self {
            line: Some(line),
            why: why.into(),
        }
    }
}

impl From<Fault> for Error {
    fn from(Fault { line, why }: Fault) -> Self {
        Self::new(line.map_or_else(
            || format!("This table cannot be read: {why}."),
            |at| format!("Line {at}: {why}."),
        ))
    }
}

pub fn check_size(bytes: usize) -> Result<(), Fault> {
    if bytes > MAX_BYTES {
        Err(Fault::new(
            "it is too large, and a table may have up to 256 KB",
        ))
    } else {
        Ok(())
    }
}

pub fn read_text(
    text: &str,
    first_line: usize,
    columns: Option<&str>,
) -> Result<Vec<Reading>, Fault> {
    let source = Source::new(text, first_line)?;
    match columns.map(Layout::parse).transpose()? {
        Some(layout) => Ok(vec![layout.read(&source.grid(layout.axes())?)?]),
        None => source.readings(),
    }
}

/// Only the readings with these axes. There may be none.
pub fn read_text_in(axes: Axes, text: &str, first_line: usize) -> Result<Vec<Reading>, Fault> {
    Source::new(text, first_line)?.readings_in(axes)
}
