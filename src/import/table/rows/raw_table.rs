//! The result of splitting a table's text into cells.

use crate::import::table::cell::Row;

/// All rows of a table, including its title, header and notes.
pub struct RawTable {
    pub rows: Vec<Row>,
    /// Whether a cell's position in its row gives its column. It does not where spaces separate the
    /// cells, since an empty cell leaves no trace and a label may have several words.
    pub is_aligned: bool,
    /// Whether nested brackets show a matrix with four columns.
    pub has_four_column_matrix: bool,
}

impl RawTable {
    pub fn aligned(rows: Vec<Row>) -> Self {
        Self {
            rows,
            is_aligned: true,
            has_four_column_matrix: false,
        }
    }

    pub fn unaligned(rows: Vec<Row>) -> Self {
        Self {
            rows,
            is_aligned: false,
            has_four_column_matrix: false,
        }
    }
}
