//! Evaluates formulas that have no variables.

use std::f64::consts::PI;

use super::parser::parse;
use super::syntax::{Constant, Function, Node, Operator, Type};
use crate::math::{GOLDEN_RATIO, Point, complex};

/// The value of a formula. `None` if it is malformed, or if any step has no finite value.
pub fn evaluate_complex(text: &str) -> Option<Point> {
    let formula = parse(text, Type::Number, &|_| false).ok()?;
    formula.try_fold(|node, operands| node.evaluate(&operands))
}

/// Like [`evaluate_complex`], but every step must be real. A degree sign must be inside `sin`,
/// `cos` or `tan`, since some keys are in degrees themselves.
pub fn evaluate_real(text: &str) -> Option<f64> {
    let formula = parse(text, Type::Number, &|_| false).ok()?;
    let (value, has_degree_sign) = formula.try_fold(|node, operands: Vec<(Point, bool)>| {
        let values: Vec<Point> = operands.iter().map(|&(value, _)| value).collect();
        let value = node.evaluate(&values).filter(|value| value.y == 0.0)?;
        let has_degree_sign = match node {
            Node::Operator(Operator::Degrees) => true,
            Node::Function(Function::Sin | Function::Cos | Function::Tan) => false,
            _ => operands.iter().any(|&(_, has_sign)| has_sign),
        };
        Some((value, has_degree_sign))
    })?;
    (!has_degree_sign).then_some(value.x)
}

impl Node {
    /// The node's value, given those of its operands. A condition is 1 or 0. `None` for a variable,
    /// and if the value is not finite.
    pub fn evaluate(self, operands: &[Point]) -> Option<Point> {
        let operand = |index: usize| operands.get(index).copied().unwrap_or_default();
        let value = match self {
            Self::Number(number) => real(number),
            Self::Constant(Constant::I) => complex::I,
            Self::Constant(Constant::Pi) => real(PI),
            Self::Constant(Constant::Phi) => real(GOLDEN_RATIO),
            Self::Variable(_) => return None,
            Self::Operator(operator) => apply_operator(operator, operand(0), operand(1)),
            Self::Function(function) => apply_function(function, [0, 1, 2].map(operand)),
        };
        // Adding zero turns −0 into 0, so that a negative number's argument is always π.
        value.is_finite().then_some(value + Point::ZERO)
    }
}

fn apply_operator(operator: Operator, z: Point, w: Point) -> Point {
    match operator {
        Operator::Negate => z * -1.0,
        Operator::Degrees => Point::new(z.x.to_radians(), z.y.to_radians()),
        Operator::Add => z + w,
        Operator::Subtract => z - w,
        Operator::Multiply => z.complex_mul(w),
        Operator::Divide => complex::divide(z, w),
        Operator::Power => complex::power(z, w),
        Operator::Pair => z + w.complex_mul(complex::I),
        Operator::Less => truth(z.x < w.x),
        Operator::LessOrEqual => truth(z.x <= w.x),
        Operator::Greater => truth(z.x > w.x),
        Operator::GreaterOrEqual => truth(z.x >= w.x),
        Operator::Equal => truth(z == w),
        Operator::NotEqual => truth(z != w),
        Operator::And => real(z.x.min(w.x)),
        Operator::Or => real(z.x.max(w.x)),
        Operator::Not => truth(z.x == 0.0),
    }
}

fn apply_function(function: Function, [z, second, third]: [Point; 3]) -> Point {
    match function {
        Function::Abs => real(z.length()),
        Function::Arg => real(complex::arg(z)),
        Function::Re => real(z.x),
        Function::Im => real(z.y),
        Function::Conj => z.conjugate(),
        Function::Sqrt => complex::sqrt(z),
        Function::Exp => complex::exp(z),
        Function::Log => complex::log(z),
        Function::Sin => complex::sin(z),
        Function::Cos => complex::cos(z),
        Function::Tan => complex::tan(z),
        Function::Sinh => complex::sinh(z),
        Function::Cosh => complex::cosh(z),
        Function::Tanh => complex::tanh(z),
        Function::Floor => real(z.x.floor()),
        Function::Min => real(z.x.min(second.x)),
        Function::Max => real(z.x.max(second.x)),
        Function::Mod => real(z.x - second.x * (z.x / second.x).floor()),
        Function::If if z.x == 0.0 => third,
        Function::If => second,
    }
}

fn real(number: f64) -> Point {
    Point::new(number, 0.0)
}

fn truth(holds: bool) -> Point {
    real(f64::from(holds))
}
