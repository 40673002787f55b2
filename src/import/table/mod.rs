//! Reads tables of affine maps, as people publish them. docs/tables.md lists the accepted forms.
//!
//! A table goes through four stages, each in its own folder:
//!
//! 1. `rows` splits the text into rows of cells. For source code and equations, `code` does.
//! 2. `grid` finds the rectangle of numbers among those rows, and its labels.
//! 3. `layout` converts a grid to maps, given what each of its columns means.
//! 4. `infer` tries the layouts that a grid may have, and ranks the results. It is skipped if the
//!    caller names the columns.
//!
//! `pipeline` runs the stages once for 2D and once for 3D, and chooses between the two.

mod cell;
mod code;
mod column;
mod grid;
mod infer;
mod labels;
mod layout;
mod lettering;
mod number_syntax;
mod pipeline;
mod quantity;
mod read;
mod rows;

pub use super::affine::Reading;
pub use read::read_table;
pub(super) use read::{MAX_BYTES, Table, check_size, table_error};
pub(super) use rows::is_header_line;
