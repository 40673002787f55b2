//! A parsed link: a game, and how to show it. `crate::link` parses and writes its text.

mod definition;
mod dive;
mod rendering;

pub use definition::Link;
pub use dive::DEFAULT_DIVE_SPEED;
