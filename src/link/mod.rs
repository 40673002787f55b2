//! Links as text: the one form in which a figure is typed, stored and shared. docs/links.md is the
//! reference.
//!
//! These modules add methods to [`Link`](crate::Link): `FromStr`, `Display`, and the edits that
//! controls make.

mod edit;
mod parse;
mod preset;
mod query;
#[cfg(native)]
pub mod sequence_file;
mod spelling;
mod write;
