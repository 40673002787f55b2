//! Stage 1: splits text into rows of cells, whether it is delimited text or numbers with spaces
//! between them.

mod comments;
mod delimited;
mod header_row;
mod raw_table;
mod sized_arrays;
mod split;
mod tuples;
mod whitespace;

pub use header_row::{is_header, is_header_line, split_line};
pub use raw_table::RawTable;
pub use split::split_rows;
pub use whitespace::split_cells;
