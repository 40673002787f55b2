//! What the table and `.ifs` readers share: building a game from the coefficients of affine maps,
//! and ranking the different ways to read the same numbers.

mod dimensions;
mod game;
mod merge;
mod reading;
pub mod score;

pub use dimensions::{COEFFICIENTS_2D, Dimensions};
pub use game::{LocatedNumber, MAX_MAGNITUDE, MAX_WARNINGS, build_game};
pub use merge::merge_alternatives;
pub use reading::{Reading, TRANSPOSED_PREFIX};
