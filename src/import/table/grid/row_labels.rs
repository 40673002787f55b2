//! Finds the labels of a transposed table, in which each row starts with the name of a coefficient.

use crate::import::affine::Dimensions;
use crate::import::table::cell::{Cell, Row, filled_cells};
use crate::import::table::column::Column;
use crate::import::table::labels::MIN_COLUMN_NAMES;
use crate::import::table::number_syntax::Content;

/// More cells than this before the first number are a sentence, even if one of them is a name.
const MAX_LABEL_CELLS: usize = 3;

/// Whether enough rows start with a name. The names must not all be the same, as they are when each
/// row is a map written `A = […], b = […]`.
pub fn are_present(rows: &[Row], dimensions: Dimensions) -> bool {
    let name = |row: &Row| {
        let position = name_position(row, dimensions)?;
        row[position].column(dimensions)
    };
    let names: Vec<Column> = rows.iter().filter_map(name).collect();
    names.len() >= MIN_COLUMN_NAMES && names.iter().any(|&name| name != names[0])
}

/// Whether the row is a name followed by numbers.
pub fn is_named(row: &[Cell], dimensions: Dimensions) -> bool {
    name_position(row, dimensions).is_some()
}

/// Returns each row's label, or an empty cell if it has none. Marks the label in the row as a word,
/// so that a name such as φ is not also read as a number.
pub fn extract(rows: &mut [Row], dimensions: Dimensions) -> Row {
    let mut labels = Row::new();
    for row in rows {
        match name_position(row, dimensions).or_else(|| leading_text_position(row)) {
            Some(position) => {
                row[position].content = Content::Word;
                labels.push(row[position].clone());
            }
            None => labels.push(Cell::empty(row[0].line)),
        }
    }
    labels
}

/// The position of the column name that comes before the row's first number.
fn name_position(row: &[Cell], dimensions: Dimensions) -> Option<usize> {
    let is_name = |cell: &Cell| cell.is_column_name(dimensions);
    let is_value = |cell: &Cell| cell.is_number() && !is_name(cell);

    let label_cells = &row[..row.iter().position(is_value)?];
    if filled_cells(label_cells).count() > MAX_LABEL_CELLS {
        return None;
    }
    label_cells.iter().position(is_name)
}

/// The position of the row's first filled cell, unless that is a number.
fn leading_text_position(row: &[Cell]) -> Option<usize> {
    let first_filled = row.iter().position(Cell::is_filled);
    first_filled.filter(|&position| !row[position].is_number())
}
