//! Writes a formula's canonical text: no padding, and only the brackets that it needs. The text
//! parses back to the same nodes.

use std::fmt;

use super::syntax::{Formula, Node, Operator};
use crate::math::decimal::{format_decimal, parse_decimal};
use crate::math::named::Named;

/// The rules of the grammar, from the one that binds least tightly.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Either,
    Both,
    Negation,
    Comparison,
    Sum,
    Product,
    Signed,
    Power,
    Degrees,
    Primary,
}

struct Printed {
    text: String,
    precedence: Precedence,
}

impl Printed {
    /// The text, in brackets if it binds less tightly than its place needs.
    fn binding(self, needed: Precedence) -> String {
        if self.precedence < needed {
            format!("({})", self.text)
        } else {
            self.text
        }
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printed = self.try_fold(print_node).ok_or(fmt::Error)?;
        f.write_str(&printed.text)
    }
}

/// Joins the canonical texts of some formulas with `;`.
pub fn format_list(formulas: &[Formula]) -> String {
    let texts: Vec<String> = formulas.iter().map(Formula::to_string).collect();
    texts.join(";")
}

fn print_node(node: Node, operands: Vec<Printed>) -> Option<Printed> {
    let text = match node {
        Node::Number(number) => format_decimal(number),
        Node::Constant(constant) => constant.name().into(),
        Node::Variable(variable) => variable.name().into(),
        Node::Function(function) => print_call(function.name(), operands),
        Node::Operator(Operator::Pair) => print_call("", operands),
        Node::Operator(operator) => return print_operator(operator, operands),
    };
    let precedence = Precedence::Primary;
    Some(Printed { text, precedence })
}

fn print_call(name: &str, arguments: Vec<Printed>) -> String {
    let texts: Vec<String> = arguments.into_iter().map(|each| each.text).collect();
    format!("{name}({})", texts.join(","))
}

fn print_operator(operator: Operator, mut operands: Vec<Printed>) -> Option<Printed> {
    let (symbol, precedence, needed_last) = notation(operator);
    let mut last = operands.pop()?.binding(needed_last);
    if precedence == Precedence::Sum && last.starts_with('-') {
        last = format!("({last})");
    }

    let text = match (operator, operands.pop()) {
        (Operator::Degrees, _) => last + symbol,
        (_, None) => format!("{symbol}{last}"),
        (Operator::Power, Some(base)) => base.binding(Precedence::Degrees) + symbol + &last,
        (Operator::Multiply, Some(first)) if needs_no_sign(&first.text, &last) => {
            first.text + &last
        }
        (_, Some(first)) => first.binding(precedence) + symbol + &last,
    };
    Some(Printed { text, precedence })
}

/// An operator's symbol, its precedence, and the precedence that its last operand needs.
fn notation(operator: Operator) -> (&'static str, Precedence, Precedence) {
    use Precedence::*;
    match operator {
        Operator::Or => (" or ", Either, Both),
        Operator::And => (" and ", Both, Negation),
        Operator::Not => ("not ", Negation, Negation),
        Operator::Less => ("<", Comparison, Sum),
        Operator::LessOrEqual => ("<=", Comparison, Sum),
        Operator::Greater => (">", Comparison, Sum),
        Operator::GreaterOrEqual => (">=", Comparison, Sum),
        Operator::Equal => ("=", Comparison, Sum),
        Operator::NotEqual => ("!=", Comparison, Sum),
        Operator::Add => ("+", Sum, Product),
        Operator::Subtract => ("-", Sum, Product),
        Operator::Multiply => ("*", Product, Signed),
        Operator::Divide => ("/", Product, Signed),
        Operator::Negate => ("-", Signed, Power),
        Operator::Power => ("^", Power, Signed),
        Operator::Degrees => ("°", Degrees, Primary),
        Operator::Pair => (",", Primary, Either),
    }
}

/// Whether a product is a number times a name or a bracket, as in `2pi`.
fn needs_no_sign(first: &str, second: &str) -> bool {
    /// No number's text is longer. This keeps the test quick in a long product.
    const MAX_NUMBER_LENGTH: usize = 32;

    let is_number = first.len() <= MAX_NUMBER_LENGTH && parse_decimal(first).is_some();
    is_number && second.starts_with(|c: char| c.is_ascii_lowercase() || c == '(')
}
