//! Separates a table's data rows from its title, header and notes.

use super::{header, row_labels};
use crate::import::affine::{COEFFICIENTS_2D, Dimensions, MAX_WARNINGS};
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row, count_numbers, filled_cells};
use crate::import::table::rows::is_header;

/// The data rows, which may still hold words and bad cells, and their labels.
pub struct Body {
    /// There is at least one.
    pub rows: Vec<Row>,
    /// The whole header row, not yet matched to the columns of numbers.
    pub header: Option<Row>,
    /// One label for each row, if it is the rows that are named.
    pub row_labels: Option<Row>,
    pub warnings: Vec<String>,
}

impl Body {
    pub fn find(mut rows: Vec<Row>, dimensions: Dimensions) -> Result<Self, ParseError> {
        let header = take_header(&mut rows);
        let has_row_labels = header.is_none() && row_labels::are_present(&rows, dimensions);
        let is_data = |row: &Row| {
            is_numeric(row) || (has_row_labels && row_labels::is_named(row, dimensions))
        };

        let Some(first) = rows.iter().position(is_data) else {
            let reason = "it has no rows of numbers. Write each map on a line of its own, as \
                          a b c d e f p";
            return Err(ParseError::new(reason));
        };
        let last = rows.iter().rposition(is_data).unwrap_or(first);
        let data_width = filled_cells(&rows[last]).count().min(COEFFICIENTS_2D);

        let mut data_rows = Vec::new();
        let mut warnings = Vec::new();
        for (index, row) in rows.into_iter().enumerate() {
            let line = row[0].line;
            let is_among_data = (first..last).contains(&index);
            if is_among_data && is_header(&row) {
                let reason = "a second table starts here. Give one table at a time";
                return Err(ParseError::at_line(line, reason));
            }
            if is_data(&row) {
                data_rows.push(row);
                continue;
            }

            // Warn of what may have been data: digits, or words where a data row could be.
            let is_title = index < first && header.is_none();
            let is_wide_footer = index > last && filled_cells(&row).count() >= data_width;
            let may_be_data = row.iter().any(Cell::has_digit)
                || ((is_among_data || is_wide_footer) && has_letters(&row));
            if may_be_data && !is_title && warnings.len() < MAX_WARNINGS {
                warnings.push(format!(
                    "Line {line} is not a row of the table, and was passed over."
                ));
            }
        }

        let row_labels = has_row_labels.then(|| row_labels::extract(&mut data_rows, dimensions));
        Ok(Self {
            rows: data_rows,
            header,
            row_labels,
            warnings,
        })
    }

    /// The header, if its cells can stand directly above those of the rows. They cannot if every
    /// row is longer, as when the header lacks its corner cell.
    pub fn aligned_header(&self) -> Option<&[Cell]> {
        let header = self.header.as_deref()?;
        let fits_under_header = |row: &Row| !row.iter().skip(header.len()).any(Cell::is_filled);
        self.rows.iter().any(fits_under_header).then_some(header)
    }
}

/// Finds the last header before the first complete map, and removes it with all rows above it.
fn take_header(rows: &mut Vec<Row>) -> Option<Row> {
    let first_map = rows.iter().position(|row| can_hold_map(row));
    let preamble = &rows[..first_map.unwrap_or(rows.len())];
    let index = preamble.iter().rposition(|row| is_header(row))?;

    let labels = header::to_labels(&rows[index]);
    rows.drain(..=index);
    Some(labels)
}

fn can_hold_map(row: &[Cell]) -> bool {
    count_numbers(row) >= COEFFICIENTS_2D
}

/// A short row of numbers counts, so that it is reported instead of dropped. A title with a number
/// or two in it does not count, and neither does a row of totals.
fn is_numeric(row: &[Cell]) -> bool {
    let words = row.iter().filter(|cell| cell.is_word()).count();
    let mistyped = row.iter().filter(|cell| cell.is_mistyped_number()).count();
    let is_mostly_numbers = count_numbers(row) + mistyped > words.max(1);
    (can_hold_map(row) || is_mostly_numbers) && !is_totals(row)
}

fn is_totals(row: &[Cell]) -> bool {
    filled_cells(row).next().is_some_and(|first| {
        let label = first.text.trim_end_matches(':').to_ascii_lowercase();
        matches!(label.as_str(), "total" | "totals" | "sum")
    })
}

fn has_letters(row: &[Cell]) -> bool {
    row.iter()
        .any(|cell| cell.text.contains(char::is_alphabetic))
}
