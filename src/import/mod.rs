//! Readers for files that other programs write: tables of affine maps, Fractint `.ifs` files, and
//! sequences.

mod affine;
mod encoding;
mod error;
pub mod file_kind;
pub mod ifs_file;
pub mod maps_file;
pub mod sequence;
pub mod table;
