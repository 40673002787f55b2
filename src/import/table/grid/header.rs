//! Matches the cells of a header row to the columns of numbers.

use crate::import::affine::Dimensions;
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row, filled_cells, is_numbering};
use crate::import::table::number_syntax::Content;

/// Reads a header's cells as words, even those that could be numbers. Here `pi` is p with a
/// subscript i.
pub fn to_labels(header: &[Cell]) -> Row {
    let mut labels = header.to_vec();
    for label in labels.iter_mut().filter(|label| label.is_filled()) {
        label.content = Content::Word;
        if label.text.eq_ignore_ascii_case("pi") {
            label.text = "p".into();
        }
    }
    labels
}

/// The labels at these positions of an aligned header. Those past its end are empty.
pub fn labels_at(header: &[Cell], positions: &[usize]) -> Row {
    let label = |&position: &usize| match header.get(position) {
        Some(label) => label.clone(),
        None => Cell::empty(header[0].line),
    };
    positions.iter().map(label).collect()
}

/// A label for each column of `numbers`, from a header that is not aligned with them: it may lack
/// its corner cell, or have labels of several words.
///
/// Takes the first of these that has the right length: the column names alone, all cells from the
/// first name on, and all cells. A first column that numbers the rows needs no label.
pub fn match_by_count(
    header: &[Cell],
    numbers: &[Row],
    dimensions: Dimensions,
) -> Result<Row, ParseError> {
    let is_name = |cell: &Cell| cell.is_column_name(dimensions);
    let cells: Row = filled_cells(header).cloned().collect();
    let names: Row = cells.iter().filter(|cell| is_name(cell)).cloned().collect();
    let first_name = cells.iter().position(is_name).unwrap_or(cells.len());

    let header_line = header[0].line;
    let width = numbers[0].len();
    let first_column: Vec<&Cell> = numbers.iter().map(|row| &row[0]).collect();
    for labels in [&names[..], &cells[first_name..], &cells[..]] {
        if labels.len() == width {
            return Ok(labels.to_vec());
        }
        if labels.len() + 1 == width && is_numbering(&first_column) {
            return Ok([&[Cell::empty(header_line)], labels].concat());
        }
    }

    let reason = format!(
        "the header on line {header_line} names {} columns, and this row has {width} numbers",
        names.len()
    );
    Err(ParseError::at_line(numbers[0][0].line, reason))
}
