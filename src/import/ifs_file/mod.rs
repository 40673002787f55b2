//! Reads Fractint's `.ifs` files, which hold entries of the form `name { a b c d e f p … }`.
//! docs/ifs-files.md lists what is accepted.
//!
//! `parser` splits a file into entries. `body` reads the text between an entry's braces, either as
//! `fractint` does or as a table.

mod body;
mod comments;
mod detect;
mod entry;
mod fractint;
mod marker;
mod parser;

pub use detect::{looks_like_ifs, looks_like_source_code};
pub use entry::IfsEntry;
pub use parser::{MAX_BYTES, read_ifs};
