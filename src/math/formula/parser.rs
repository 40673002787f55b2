//! Parses a lower-case formula by recursive descent, and checks its types.
//!
//! ```text
//! either     = both { "or" both }
//! both       = negation { "and" negation }
//! negation   = "not" negation | comparison
//! comparison = sum [ ("<" | "<=" | ">" | ">=" | "=" | "!=") sum ]
//! sum        = product { ("+" | "-") product }
//! product    = power { ("*" | "/" | nothing) power }
//! power      = { "-" } primary [ "^" power ]
//! primary    = ( "(" either [ "," either ] ")" | call | name | number ) [ "°" ]
//! call       = function "(" either { "," either } ")" | "sqrt" primary
//! ```

use std::ops::Range;

use super::scanner::Scanner;
use super::syntax::{Constant, Formula, Function, Node, Operator, Type, Variable};
use super::syntax_error::{Fault, SyntaxError};
use crate::math::decimal::parse_decimal;
use crate::math::named::Named;

/// The limit on nested brackets, roots and powers, which bounds the stack.
pub const MAX_NESTING: usize = 31;

/// Longer spellings come before their prefixes.
const COMPARISONS: [(&[&str], Operator); 6] = [
    (&["!=", "<>", "≠"], Operator::NotEqual),
    (&["<=", "≤"], Operator::LessOrEqual),
    (&[">=", "≥"], Operator::GreaterOrEqual),
    (&["<"], Operator::Less),
    (&[">"], Operator::Greater),
    (&["==", "="], Operator::Equal),
];

/// Parses a formula that must have the `expected` type, and use only the variables that
/// `is_available` accepts.
pub fn parse(
    text: &str,
    expected: Type,
    is_available: &dyn Fn(Variable) -> bool,
) -> Result<Formula, SyntaxError> {
    let mut parser = Parser {
        scanner: Scanner::new(text),
        is_available,
        nodes: Vec::new(),
        depth: 0,
    };
    let whole = parser.either()?;
    if !parser.scanner.is_at_end() {
        return Err(parser.unexpected());
    }
    whole.expect(expected)?;
    Ok(Formula {
        nodes: parser.nodes,
    })
}

/// A part of the formula whose nodes have been written.
struct Part {
    value_type: Type,
    span: Range<usize>,
}

impl Part {
    fn expect(&self, expected: Type) -> Result<(), SyntaxError> {
        if self.value_type == expected {
            return Ok(());
        }
        Err(SyntaxError {
            fault: Fault::Expected(expected),
            span: self.span.clone(),
        })
    }
}

type Parsed = Result<Part, SyntaxError>;

struct Parser<'a> {
    scanner: Scanner<'a>,
    is_available: &'a dyn Fn(Variable) -> bool,
    nodes: Vec<Node>,
    depth: usize,
}

/// The rules of the grammar.
impl Parser<'_> {
    fn either(&mut self) -> Parsed {
        let mut left = self.both()?;
        while self.scanner.accept_keyword("or") {
            left = self.infix(left, Operator::Or, Self::both)?;
        }
        Ok(left)
    }

    fn both(&mut self) -> Parsed {
        let mut left = self.negation()?;
        while self.scanner.accept_keyword("and") {
            left = self.infix(left, Operator::And, Self::negation)?;
        }
        Ok(left)
    }

    fn negation(&mut self) -> Parsed {
        let start = self.scanner.next_start();
        if !self.scanner.accept_keyword("not") {
            return self.comparison();
        }
        let operand = self.nested(Self::negation)?;
        self.write(Node::Operator(Operator::Not), &[operand], start)
    }

    fn comparison(&mut self) -> Parsed {
        let left = self.sum()?;
        let Some(operator) = self.comparison_operator() else {
            return Ok(left);
        };
        let comparison = self.infix(left, operator, Self::sum)?;

        let start = self.scanner.next_start();
        match self.comparison_operator() {
            Some(_) => Err(self.error_since(start, Fault::ChainedComparison)),
            None => Ok(comparison),
        }
    }

    fn comparison_operator(&mut self) -> Option<Operator> {
        let mut comparisons = COMPARISONS.into_iter();
        let (_, operator) = comparisons.find(|(tokens, _)| self.scanner.accept(tokens))?;
        Some(operator)
    }

    fn sum(&mut self) -> Parsed {
        let mut left = self.product()?;
        loop {
            let operator = match self.scanner.minus_signs() {
                0 if !self.scanner.is_at_added_value() => return Ok(left),
                count if count % 2 == 0 => Operator::Add,
                _ => Operator::Subtract,
            };
            left = self.infix(left, operator, Self::product)?;
        }
    }

    fn product(&mut self) -> Parsed {
        let mut left = self.power()?;
        let mut operator = Operator::Multiply;
        loop {
            if self.scanner.accept(&["/", "÷"]) {
                operator = Operator::Divide;
            } else if self.scanner.accept(&["*", "×", "·"]) {
                operator = Operator::Multiply;
            } else if !self.scanner.is_at_implicit_factor() {
                return Ok(left);
            } else if operator == Operator::Divide {
                return Err(self.error_at_next(Fault::AmbiguousProduct));
            }
            left = self.infix(left, operator, Self::power)?;
        }
    }

    /// Minus signs bind less tightly than a power: `-2^2` is −4.
    fn power(&mut self) -> Parsed {
        let start = self.scanner.next_start();
        let is_negated = self.scanner.minus_signs() % 2 == 1;

        let mut power = self.nested(Self::primary)?;
        if self.scanner.accept(&["^", "**"]) {
            power = self.infix(power, Operator::Power, |parser| parser.nested(Self::power))?;
        }
        if is_negated {
            return self.write(Node::Operator(Operator::Negate), &[power], start);
        }
        Ok(power)
    }

    fn primary(&mut self) -> Parsed {
        let start = self.scanner.next_start();
        let value = if self.scanner.accept(&["("]) {
            self.bracket(start)?
        } else if self.scanner.is_at_number() {
            self.number(start)?
        } else if self.scanner.is_at_value() {
            self.name_or_call(start)?
        } else {
            return Err(self.error_at_next(Fault::MissingValue));
        };

        if self.scanner.accept(&["°"]) {
            return self.write(Node::Operator(Operator::Degrees), &[value], start);
        }
        Ok(value)
    }

    fn bracket(&mut self, start: usize) -> Parsed {
        let first = self.either()?;
        if self.scanner.accept(&[","]) {
            let second = self.either()?;
            self.close_bracket(start)?;
            return self.write(Node::Operator(Operator::Pair), &[first, second], start);
        }
        self.close_bracket(start)?;
        Ok(Part {
            value_type: first.value_type,
            span: start..self.scanner.position,
        })
    }

    fn number(&mut self, start: usize) -> Parsed {
        match parse_decimal(self.scanner.number()) {
            Some(number) if number.is_finite() => self.write(Node::Number(number), &[], start),
            _ => Err(self.error_since(start, Fault::InvalidNumber)),
        }
    }

    fn name_or_call(&mut self, start: usize) -> Parsed {
        let word = self.scanner.word();
        if let Some(function) = Function::from_name(word) {
            return self.call(function, start);
        }
        if let Some(constant) = Constant::from_name(word) {
            return self.write(Node::Constant(constant), &[], start);
        }
        match Variable::from_name(word) {
            Some(variable) if (self.is_available)(variable) => {
                self.write(Node::Variable(variable), &[], start)
            }
            Some(variable) => Err(self.error_since(start, Fault::Unavailable(variable))),
            None => Err(self.error_since(start, Fault::UnknownName)),
        }
    }

    /// Only a root needs no brackets, since `sin pi/6` is ambiguous.
    fn call(&mut self, function: Function, start: usize) -> Parsed {
        let invalid_call = self.error_since(start, Fault::InvalidCall(function));
        let bracket_start = self.scanner.next_start();
        let mut arguments = Vec::new();
        if self.scanner.accept(&["("]) {
            arguments.push(self.either()?);
            while self.scanner.accept(&[","]) {
                arguments.push(self.either()?);
            }
            self.close_bracket(bracket_start)?;
        } else if function == Function::Sqrt {
            arguments.push(self.nested(Self::primary)?);
        }

        let node = Node::Function(function);
        if arguments.len() != node.arity() {
            return Err(invalid_call);
        }
        self.write(node, &arguments, start)
    }

    fn close_bracket(&mut self, start: usize) -> Result<(), SyntaxError> {
        if self.scanner.accept(&[")"]) {
            Ok(())
        } else if self.scanner.is_at_end() {
            Err(SyntaxError {
                fault: Fault::UnclosedBracket,
                span: start..start + 1,
            })
        } else {
            Err(self.unexpected())
        }
    }
}

/// What the rules share.
impl Parser<'_> {
    /// Parses the right operand of an operator that has been consumed.
    fn infix(&mut self, left: Part, operator: Operator, rule: fn(&mut Self) -> Parsed) -> Parsed {
        let start = left.span.start;
        let right = rule(self)?;
        self.write(Node::Operator(operator), &[left, right], start)
    }

    /// Writes a node whose text began at `start`, if its operands have the right types.
    fn write(&mut self, node: Node, operands: &[Part], start: usize) -> Parsed {
        for (index, operand) in operands.iter().enumerate() {
            operand.expect(node.operand_type(index))?;
        }
        self.nodes.push(node);
        Ok(Part {
            value_type: node.result_type(),
            span: start..self.scanner.position,
        })
    }

    /// Runs a rule one level deeper, within the limit.
    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        if self.depth > MAX_NESTING {
            return Err(self.error_at_next(Fault::TooDeep));
        }
        self.depth += 1;
        let part = rule(self);
        self.depth -= 1;
        part
    }

    /// The error for whatever follows a complete value, and cannot continue it.
    fn unexpected(&self) -> SyntaxError {
        if self.scanner.is_at_value() {
            self.error_at_next(Fault::MissingOperator)
        } else {
            self.error_at_next(Fault::UnexpectedCharacter)
        }
    }

    fn error_at_next(&self, fault: Fault) -> SyntaxError {
        let span = self.scanner.next_span();
        SyntaxError { fault, span }
    }

    fn error_since(&self, start: usize, fault: Fault) -> SyntaxError {
        let span = start..self.scanner.position;
        SyntaxError { fault, span }
    }
}
