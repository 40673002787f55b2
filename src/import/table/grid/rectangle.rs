//! The grid: a table's numbers as a full rectangle, with their labels.

use super::body::Body;
use super::{header, numbers};
use crate::import::affine::Dimensions;
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row};
use crate::import::table::column::Column;
use crate::import::table::rows::RawTable;

pub struct Grid {
    /// Only numbers. There is at least one row, and all have the same nonzero length.
    pub rows: Vec<Row>,
    /// One label for each column.
    pub header: Option<Row>,
    /// One label for each row. A grid with a header has none.
    pub row_labels: Option<Row>,
    /// See [`RawTable::lettering`].
    pub lettering: Option<&'static [Column]>,
    pub warnings: Vec<String>,
    /// The dimensions that were assumed in finding the rows and labels.
    pub dimensions: Dimensions,
    /// If present, each row is one map, but only the columns whose labels here are not empty have a
    /// known meaning. Such a grid has no other labels.
    pub partial_header: Option<Row>,
}

impl Grid {
    pub fn new(table: RawTable, dimensions: Dimensions) -> Result<Self, ParseError> {
        if let Some(labels) = table.labels {
            let is_complete = labels.iter().all(Cell::is_filled);
            return Ok(Self {
                rows: numbers::from_unaligned_rows(&table.rows)?,
                header: is_complete.then(|| labels.clone()),
                partial_header: (!is_complete).then_some(labels),
                row_labels: None,
                lettering: table.lettering,
                warnings: table.warnings,
                dimensions,
            });
        }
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

        let mut warnings = [table.warnings, body.warnings].concat();
        warnings.extend(mixed_decimal_marks_warning(&rows));
        Ok(Self {
            partial_header: None,
            rows,
            header,
            row_labels: body.row_labels,
            lettering: table.lettering,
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
    // A number with both marks, such as `1.250,5`, leaves no doubt.
    let first_with_only = |mark: char, other: char| {
        let mut cells = rows.iter().flatten();
        cells.find(|cell| cell.text.contains(mark) && !cell.text.contains(other))
    };
    match (first_with_only(',', '.'), first_with_only('.', ',')) {
        (Some(with_comma), Some(_)) => Some(format!(
            "Line {}: a comma was read as a decimal comma, though other numbers have points.",
            with_comma.line
        )),
        _ => None,
    }
}
