//! A parsed formula, and the names and operators that it is made of.

use crate::math::named::named_enum;

named_enum! {
    /// A name whose value the game supplies.
    Variable {
        /// The point, and its real and imaginary parts.
        Z = "z",
        X = "x",
        Y = "y",
        /// The chosen target, and its number.
        T = "t",
        K = "k",
        /// The target of the last jump, and its number.
        S = "s",
        J = "j",
        /// The distance from the point to the chosen target.
        D = "d",
        /// The chosen target's ratio.
        R = "r",
        /// The number of vertices.
        N = "n",
        /// Two uniform random numbers from 0 to 1.
        U = "u",
        V = "v",
        /// Where the jump would land.
        W = "w",
        /// The knobs.
        A = "a",
        B = "b",
        C = "c",
    }
}

named_enum! {
    Constant {
        I = "i",
        Pi = "pi",
        Phi = "phi",
    }
}

named_enum! {
    Function {
        Sin = "sin",
        Cos = "cos",
        Tan = "tan",
        Abs = "abs",
        Arg = "arg",
        Re = "re",
        Im = "im",
        Conj = "conj",
        Sqrt = "sqrt",
        Exp = "exp",
        Log = "log",
        Sinh = "sinh",
        Cosh = "cosh",
        Tanh = "tanh",
        Floor = "floor",
        Min = "min",
        Max = "max",
        Mod = "mod",
        If = "if",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Negate,
    /// The degree sign, which converts to radians.
    Degrees,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    /// `(X, Y)`, which is X + iY.
    Pair,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
    Not,
}

/// What a formula, or a part of one, gives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Number,
    Condition,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Node {
    /// Finite, and not negative.
    Number(f64),
    Constant(Constant),
    Variable(Variable),
    Operator(Operator),
    Function(Function),
}

impl Node {
    /// The number of its operands.
    pub fn arity(self) -> usize {
        match self {
            Self::Number(_) | Self::Constant(_) | Self::Variable(_) => 0,
            Self::Operator(Operator::Negate | Operator::Degrees | Operator::Not) => 1,
            Self::Operator(_) | Self::Function(Function::Min | Function::Max | Function::Mod) => 2,
            Self::Function(Function::If) => 3,
            Self::Function(_) => 1,
        }
    }

    pub fn operand_type(self, index: usize) -> Type {
        match self {
            Self::Operator(Operator::And | Operator::Or | Operator::Not) => Type::Condition,
            Self::Function(Function::If) if index == 0 => Type::Condition,
            _ => Type::Number,
        }
    }

    pub fn result_type(self) -> Type {
        use Operator::*;
        match self {
            Self::Operator(Less | LessOrEqual | Greater | GreaterOrEqual) => Type::Condition,
            Self::Operator(Equal | NotEqual | And | Or | Not) => Type::Condition,
            _ => Type::Number,
        }
    }
}

/// A formula that is well formed and well typed. Displaying it gives its canonical text.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    /// In postfix order, so that no length of formula needs recursion.
    pub(super) nodes: Vec<Node>,
}

impl Formula {
    pub fn uses(&self, variable: Variable) -> bool {
        self.nodes.contains(&Node::Variable(variable))
    }

    /// Computes a value for each node from those of its operands, and returns the last. It stops
    /// when `apply` returns `None`.
    pub fn try_fold<T>(&self, mut apply: impl FnMut(Node, Vec<T>) -> Option<T>) -> Option<T> {
        let mut stack = Vec::new();
        for &node in &self.nodes {
            let operands = stack.split_off(stack.len() - node.arity());
            stack.push(apply(node, operands)?);
        }
        stack.pop()
    }
}
