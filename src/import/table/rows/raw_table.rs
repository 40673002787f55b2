//! The result of splitting a table's text into cells.

use crate::import::table::cell::Row;
use crate::import::table::column::Column;

/// All rows of a table, including its title, header and notes.
#[derive(Clone, Debug)]
pub struct RawTable {
    pub rows: Vec<Row>,
    /// Whether a cell's position in its row gives its column. It does not where spaces separate the
    /// cells, since an empty cell leaves no trace and a label may have several words.
    pub is_aligned: bool,
    /// If present, every row is one map, and these label its numbers. A label is empty if the
    /// meaning of its column is still to be inferred.
    pub labels: Option<Row>,
    /// What the labels a to f stand for, if the text says that they are not the usual ones.
    pub lettering: Option<&'static [Column]>,
    pub warnings: Vec<String>,
}

impl RawTable {
    pub fn aligned(rows: Vec<Row>) -> Self {
        Self {
            is_aligned: true,
            ..Self::unaligned(rows)
        }
    }

    pub fn unaligned(rows: Vec<Row>) -> Self {
        Self {
            rows,
            is_aligned: false,
            labels: None,
            lettering: None,
            warnings: Vec::new(),
        }
    }

    pub fn labeled(labels: Row, rows: Vec<Row>) -> Self {
        Self {
            labels: Some(labels),
            ..Self::unaligned(rows)
        }
    }
}
