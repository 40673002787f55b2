//! Writes a link as canonical text: keys in a fixed order, one spelling for each value, and no
//! defaults.

mod all_keys;
mod entry;
mod game;
mod sequence;
pub mod values;
mod writer;
