//! Editing a link one key at a time, as the controls do.

mod consequences;
mod lenient;
mod sequence;
#[cfg(test)]
mod tests;
