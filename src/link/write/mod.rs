//! From a link to its canonical text.

pub mod canonical;
mod sequence;
