//! Stage 1: splits text into rows of cells, whether it is source code, delimited text or numbers
//! with spaces between them.

mod brackets;
mod comments;
mod delimited;
mod header_row;
mod key_value;
mod raw_table;
mod source_code;
mod split;
mod whitespace;

pub use comments::strip_comments;
pub use header_row::is_header;
pub use key_value::tabulate_key_values;
pub use raw_table::RawTable;
pub use split::split_rows;
