//! The entry points of the table reader.

use super::layout::{apply_layout, parse_layout};
use super::pipeline::Pipeline;
use crate::import::affine::{Dimensions, Reading};
use crate::import::encoding::decode;
use crate::import::error::ParseError;
use crate::model::Error;

pub const MAX_BYTES: usize = 256 << 10;

/// Reads a table of 2D or 3D affine maps from a spreadsheet, a web page, a paper or source code.
///
/// There is at least one reading, and the likeliest comes first. With `columns`, which says what
/// each column means, there is exactly one.
///
/// ```
/// let table = b"p;e;f;a;b;c;d\n0,25;0;0;1/2;0;0;1/2\n0,75;1;0;1/2;0;0;1/2";
/// let readings = chaos_game::read_table(table, None)?;
/// assert_eq!(readings[0].link.to_string(), "ifs=0.5,0,0,0.5,0,0,0.25;0.5,0,0,0.5,1,0,0.75");
/// # Ok::<(), chaos_game::Error>(())
/// ```
pub fn read_table(bytes: &[u8], columns: Option<&str>) -> Result<Vec<Reading>, Error> {
    check_size(bytes.len()).map_err(table_error)?;
    read_text(&decode(bytes), 1, columns).map_err(table_error)
}

pub fn check_size(byte_count: usize) -> Result<(), ParseError> {
    if byte_count > MAX_BYTES {
        let reason = "it is too large, and a table may have up to 256 KB";
        return Err(ParseError::new(reason));
    }
    Ok(())
}

/// [`read_table`] for decoded text that starts on line `first_line` of its file.
pub fn read_text(
    text: &str,
    first_line: usize,
    columns: Option<&str>,
) -> Result<Vec<Reading>, ParseError> {
    let pipeline = Pipeline::new(text, first_line)?;
    let Some(columns) = columns else {
        return pipeline.readings();
    };

    let layout = parse_layout(columns)?;
    let grid = pipeline.grid(layout.dimensions())?;
    Ok(vec![apply_layout(&layout, &grid)?])
}

/// Like [`read_text`], but tries only the given dimensions. The result may be empty.
pub fn read_text_in(
    dimensions: Dimensions,
    text: &str,
    first_line: usize,
) -> Result<Vec<Reading>, ParseError> {
    Pipeline::new(text, first_line)?.readings_in(dimensions)
}

fn table_error(ParseError { line, reason }: ParseError) -> Error {
    match line {
        Some(line) => Error::new(format!("Line {line}: {reason}.")),
        None => Error::new(format!("This table cannot be read: {reason}.")),
    }
}
