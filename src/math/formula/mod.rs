//! Formulas over the complex numbers, such as `(sqrt(5)-1)/2` or `z+r*(t-z)`.
//!
//! There is one grammar, whether a formula stands for a number of a link or for a jump.

mod evaluate;
mod parser;
mod printer;
mod scanner;
mod syntax;
mod syntax_error;

pub use evaluate::{evaluate_complex, evaluate_real};
pub use parser::{MAX_NESTING, parse};
pub use printer::format_list;
pub use syntax::{Constant, Formula, Function, Node, Operator, Type, Variable};
pub use syntax_error::{Fault, SyntaxError};
