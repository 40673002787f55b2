//! The entry points of the table reader.

use super::code::read_code;
use super::layout::{apply_layout, parse_layout};
use super::lettering::stated_lettering;
use super::pipeline::Pipeline;
use super::rows::{RawTable, split_rows};
use crate::import::affine::{Dimensions, Reading};
use crate::import::encoding::{before_dos_end_of_file, decode};
use crate::import::error::ParseError;
use crate::model::{Error, excerpt};

pub const MAX_BYTES: usize = 256 << 10;

/// Reads a table of 2D or 3D affine maps from a spreadsheet, a web page, a paper or source code.
///
/// There is at least one reading, and the likeliest comes first. With `columns`, which says what
/// each column means, there is exactly one. Source code with several systems is an error here:
/// [`read_maps`](crate::read_maps) lists them.
///
/// ```
/// let table = b"p;e;f;a;b;c;d\n0,25;0;0;1/2;0;0;1/2\n0,75;1;0;1/2;0;0;1/2";
/// let readings = chaos_game::read_table(table, None)?;
/// assert_eq!(readings[0].link.to_string(), "ifs=0.5,0,0,0.5,0,0,0.25;0.5,0,0,0.5,1,0,0.75");
/// # Ok::<(), chaos_game::Error>(())
/// ```
pub fn read_table(bytes: &[u8], columns: Option<&str>) -> Result<Vec<Reading>, Error> {
    let read = || {
        check_size(bytes.len())?;
        Table::only(&decode(bytes), 1)?.readings(columns)
    };
    read().map_err(table_error)
}

pub fn check_size(byte_count: usize) -> Result<(), ParseError> {
    if byte_count > MAX_BYTES {
        let reason = "it is too large, and a table may have up to 256 KB";
        return Err(ParseError::new(reason));
    }
    Ok(())
}

/// One system of maps, split into cells.
#[derive(Clone, Debug)]
pub struct Table {
    /// Empty if it has none.
    pub name: String,
    pub line: usize,
    cells: Result<RawTable, ParseError>,
}

impl Table {
    /// The tables in a text that starts on line `first_line` of its file. There is at least one.
    pub fn all(text: &str, first_line: usize) -> Result<Vec<Self>, ParseError> {
        let text = before_dos_end_of_file(text);
        if text.contains('\0') {
            let reason = "it is not text. From a spreadsheet, copy the cells or save them as CSV";
            return Err(ParseError::new(reason));
        }

        let mut tables = Vec::new();
        for system in read_code(text, first_line)? {
            tables.push(Self {
                name: system.name,
                line: system.line,
                cells: system.table,
            });
        }
        if tables.is_empty() {
            tables.push(Self {
                name: String::new(),
                line: first_line,
                cells: Ok(split_rows(text, first_line)),
            });
        }

        let lettering = stated_lettering(text);
        for cells in tables.iter_mut().flat_map(|table| &mut table.cells) {
            cells.lettering = lettering;
        }
        Ok(tables)
    }

    /// Like [`Self::all`], but fails if there are several.
    pub fn only(text: &str, first_line: usize) -> Result<Self, ParseError> {
        let mut tables = Self::all(text, first_line)?;
        let Some(second) = tables.get(1) else {
            return Ok(tables.remove(0));
        };
        let system = match second.name.as_str() {
            "" => "a second system".into(),
            name => format!("a second system, “{}”,", excerpt(name)),
        };
        let reason = format!("{system} starts here. Give one at a time");
        Err(ParseError::at_line(second.line, reason))
    }

    /// See [`read_table`].
    pub fn readings(&self, columns: Option<&str>) -> Result<Vec<Reading>, ParseError> {
        let pipeline = self.pipeline()?;
        let Some(columns) = columns else {
            return pipeline.readings();
        };

        let layout = parse_layout(columns)?;
        let grid = pipeline.grid(layout.dimensions())?;
        Ok(vec![apply_layout(&layout, &grid)?])
    }

    /// Like [`Self::readings`], but tries only the given dimensions. The result may be empty.
    pub fn readings_in(&self, dimensions: Dimensions) -> Result<Vec<Reading>, ParseError> {
        self.pipeline()?.readings_in(dimensions)
    }

    fn pipeline(&self) -> Result<Pipeline<'_>, ParseError> {
        self.cells.as_ref().map(Pipeline).map_err(Clone::clone)
    }
}

pub fn table_error(ParseError { line, reason }: ParseError) -> Error {
    match line {
        Some(line) => Error::new(format!("Line {line}: {reason}.")),
        None => Error::new(format!("This table cannot be read: {reason}.")),
    }
}
