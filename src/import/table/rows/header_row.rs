//! Recognizes a row that names the columns.

use crate::import::affine::Dimensions;
use crate::import::table::cell::Cell;
use crate::import::table::labels::MIN_COLUMN_NAMES;

pub fn is_header(row: &[Cell]) -> bool {
    let has_numeral = row.iter().any(|cell| cell.is_number() && cell.has_digit());
    // In “x' = a x + b y + e”, the order of the letters is not that of the columns.
    let is_equation = row.iter().any(|cell| cell.text == "+");
    if has_numeral || is_equation {
        return false;
    }

    // A 3D header also has enough 2D names.
    let names: Vec<&Cell> = row
        .iter()
        .filter(|cell| cell.is_column_name(Dimensions::Two))
        .collect();
    // A row of constants such as φ is data.
    names.len() >= MIN_COLUMN_NAMES && !names.iter().all(|cell| cell.is_number())
}
