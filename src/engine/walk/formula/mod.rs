//! Compiles a game's `map` and `allow` to instructions of the machine.
//!
//! - `game` has the formulas, and the values of their variables for each choice.
//! - `compiler` goes through a formula's nodes, and precomputes those that depend only on the choice.
//! - `functions` emits the others, as operations on real numbers.

mod compiler;
mod functions;
mod game;
#[cfg(test)]
mod tests;

pub use compiler::FormulaCompiler;
pub use game::GameFormulas;
