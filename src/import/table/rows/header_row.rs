//! Recognizes a row that names the columns.

use super::whitespace::split_cells;
use crate::import::affine::Dimensions;
use crate::import::table::cell::{Cell, Row};
use crate::import::table::labels::MIN_COLUMN_NAMES;

/// Like [`is_header`], for text with any of the usual delimiters.
pub fn is_header_line(line: &str) -> bool {
    is_header(&split_line(line, 0))
}

pub fn split_line(text: &str, line: usize) -> Row {
    split_cells(&text.replace([';', '|', '&'], " "), line)
}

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
