//! The library's [`export`] function, which renders on native threads.

mod file;
mod npy;
mod output;
mod png;

pub use file::{Format, export, export_warning};
