//! Stage 3: converts a grid to affine maps, given a layout that says what each of its numbers
//! means.

mod apply;
mod describe;
mod schema;
mod text;

pub use apply::{apply_layout, check_constants};
pub use schema::{Layout, Orientation};
pub use text::parse_layout;
