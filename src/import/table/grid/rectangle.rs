//! The grid: a table's numbers as a full rectangle, with their labels.

use super::body::Body;
use super::{header, numbers};
use crate::import::affine::Dimensions;
use crate::import::error::ParseError;
use crate::import::table::cell::Row;
use crate::import::table::rows::RawTable;

pub struct Grid {
    /// Only numbers. There is at least one row, and all have the same nonzero length.
    pub rows: Vec<Row>,
    /// One label for each column.
    pub header: Option<Row>,
    /// One label for each row. A grid with a header has none.
    pub row_labels: Option<Row>,
    pub warnings: Vec<String>,
    /// The dimensions that were assumed in finding the rows and labels.
    pub dimensions: Dimensions,
    /// Whether the lines or the brackets show a matrix with four columns.
    pub has_four_column_matrix: bool,
}

impl Grid {
    pub fn new(table: RawTable, dimensions: Dimensions) -> Result<Self, ParseError> {
        let body = Body::find(table.rows, dimensions)?;

        let mut header = None;
        let rows = if table.is_aligned {
            let aligned_header = body.aligned_header();
            let positions = numbers::numeric_columns(&body.rows, aligned_header, dimensions);
            header = aligned_header.map(|labels| header::labels_at(labels, &positions));
            numbers::from_aligned_rows(&body.rows, &positions)?
        } else {
            numbers::from_unaligned_rows(&body.rows)?
        };
        if rows[0].is_empty() {
            let line = body.rows[0][0].line;
            return Err(ParseError::at_line(line, "this row has no number"));
        }

        if header.is_none()
            && let Some(labels) = &body.header
        {
            header = Some(header::match_by_count(labels, &rows, dimensions)?);
        }

        let mut warnings = body.warnings;
        warnings.extend(mixed_decimal_marks_warning(&rows));
        Ok(Self {
            has_four_column_matrix: table.has_four_column_matrix || rows[0].len() == 4,
            rows,
            header,
            row_labels: body.row_labels,
            warnings,
            dimensions,
        })
    }

    pub fn width(&self) -> usize {
        self.rows[0].len()
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }
}

fn mixed_decimal_marks_warning(rows: &[Row]) -> Option<String> {
    let first_with = |mark: char| rows.iter().flatten().find(|cell| cell.text.contains(mark));
    match (first_with(','), first_with('.')) {
        (Some(with_comma), Some(_)) => Some(format!(
            "Line {}: a comma was read as a decimal comma, though other numbers have points.",
            with_comma.line
        )),
        _ => None,
    }
}
