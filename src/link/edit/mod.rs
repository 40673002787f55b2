//! Edits a link as the controls do: when one key changes, the keys that depend on it are adjusted
//! to stay valid.

mod changes;
mod formulas;
mod game;
mod jump_formula;
mod lenient;
mod resize;
mod sequence;
#[cfg(test)]
mod tests;
