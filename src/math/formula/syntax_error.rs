//! Why a text is not a formula, and where.

use std::ops::Range;

use super::syntax::{Function, Type, Variable};

#[derive(Debug, PartialEq)]
pub struct SyntaxError {
    pub fault: Fault,
    /// In bytes. It is empty where something is missing.
    pub span: Range<usize>,
}

impl SyntaxError {
    /// The same error in a text that has this many more bytes in front.
    pub fn shifted(self, offset: usize) -> Self {
        Self {
            fault: self.fault,
            span: self.span.start + offset..self.span.end + offset,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    MissingValue,
    /// Two values follow each other, as in `2 z` or `z2`.
    MissingOperator,
    UnexpectedCharacter,
    UnclosedBracket,
    InvalidNumber,
    UnknownName,
    /// The variable has no value where the formula is used.
    Unavailable(Variable),
    /// The function has no brackets, or the wrong number of arguments.
    InvalidCall(Function),
    /// A product with no sign follows a division, as in `1/2pi`.
    AmbiguousProduct,
    /// As in `0<x<1`.
    ChainedComparison,
    /// This type was needed, and the other was found.
    Expected(Type),
    TooDeep,
}
