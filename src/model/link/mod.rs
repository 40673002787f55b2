//! A parsed link: a game, and how to show it. `crate::link` parses and writes its text.

mod definition;
mod rendering;

pub use definition::Link;
