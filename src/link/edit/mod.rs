//! Edits a link as the controls do: when one key changes, the keys that depend on it are adjusted
//! to stay valid.

mod changes;
mod game;
mod lenient;
mod resize;
mod sequence;
#[cfg(test)]
mod tests;
