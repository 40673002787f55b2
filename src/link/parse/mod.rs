//! From text to a checked link: text → `pairs` → `fields` → `keys`, which has a file for each group of keys.

mod entry;
mod fields;
mod keys;
mod lists;
mod look;
mod obstacles;
pub mod pairs;
mod polygon;
mod rule;
mod sequence;
mod space;
pub mod spelling;
mod step_mode;
