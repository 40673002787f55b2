//! Evaluates lower-case formulas, such as `(sqrt(5)-1)/2`, by recursive descent.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = power { ("*" | "/" | nothing) power }
//! power   = { "-" } primary [ "^" power ]
//! primary = ( "(" sum ")" | call | constant | number ) [ "°" ]
//! call    = "sqrt" primary | ("sin" | "cos" | "tan") "(" sum ")"
//! ```
//!
//! URL encoding may turn a space into a `+`, or a `+` into a space. So a `+` next to an operator is
//! only padding. A space between two values is an error, because it could be either a product or a
//! sum that lost its `+`.

use std::f64::consts::PI;
use std::mem;

use super::decimal::parse_decimal;
use crate::math::{GOLDEN_RATIO, Point, is_padding};

/// The limit on nested brackets, roots and powers, which bounds the stack.
const MAX_DEPTH: usize = 32;

/// Evaluates a formula. `None` if it is malformed, or if any intermediate result is not finite.
pub(super) fn evaluate(text: &str) -> Option<f64> {
    let mut parser = Parser {
        rest: text.trim_end_matches(is_padding),
        depth: 0,
        is_in_angle: false,
    };
    let value = parser.sum()?;
    parser.rest.is_empty().then_some(value)
}

struct Parser<'a> {
    /// The text that is not yet consumed.
    rest: &'a str,
    depth: usize,
    /// Whether the parser is in the argument of `sin`, `cos` or `tan`. Only there is `°` allowed.
    is_in_angle: bool,
}

impl Parser<'_> {
    fn sum(&mut self) -> Option<f64> {
        let mut sum = self.product()?;
        while self.is_at_term() {
            // The term consumes its own sign: `+` as padding, and `-` as negation.
            sum = finite(sum + self.product()?)?;
        }
        Some(sum)
    }

    /// Whether a `+` or `-` and another term of a sum come next.
    fn is_at_term(&self) -> bool {
        let next = self.rest.trim_start_matches(is_padding);
        let padding = &self.rest[..self.rest.len() - next.len()];
        let has_sign = padding.contains('+') || next.starts_with('-');
        has_sign && !next.starts_with(')')
    }

    fn product(&mut self) -> Option<f64> {
        let mut product = self.power()?;
        // `2pi` is an implicit product. None may follow a division, since `1/2pi` is ambiguous.
        let mut has_divided = false;
        loop {
            if self.accept(&["/", "÷"]) {
                has_divided = true;
                product = finite(product / self.power()?)?;
            } else if self.accept(&["*", "×", "·"])
                || (!has_divided && self.is_at_implicit_factor())
            {
                product = finite(product * self.power()?)?;
            } else {
                return Some(product);
            }
        }
    }

    /// Whether a name or a bracket comes next, with no space before it.
    fn is_at_implicit_factor(&self) -> bool {
        let starts_factor = |c: char| c.is_ascii_lowercase() || "(√πφϕ".contains(c);
        self.rest.starts_with(starts_factor)
    }

    /// A power with optional minus signs, which bind less tightly: `-2^2` is −4.
    fn power(&mut self) -> Option<f64> {
        let mut sign = 1.0;
        while self.accept(&["-"]) {
            sign = -sign;
        }

        let mut value = self.nested(Self::primary)?;
        if self.accept(&["^", "**"]) {
            let exponent = self.nested(Self::power)?;
            value = libm::pow(value, exponent);
        }
        finite(sign * value)
    }

    fn primary(&mut self) -> Option<f64> {
        let value = if self.accept(&["("]) {
            self.sum_to_closing_bracket()?
        } else if self.accept(&["sqrt", "√"]) {
            self.nested(Self::primary)?.sqrt()
        } else if self.accept(&["sin"]) {
            unit_vector(self.angle()?).y
        } else if self.accept(&["cos"]) {
            unit_vector(self.angle()?).x
        } else if self.accept(&["tan"]) {
            let direction = unit_vector(self.angle()?);
            direction.y / direction.x
        } else if self.accept(&["pi", "π"]) {
            PI
        } else if self.accept(&["phi", "φ", "ϕ"]) {
            GOLDEN_RATIO
        } else {
            self.number()?
        };

        if self.is_in_angle && self.accept(&["°"]) {
            Some(value.to_radians())
        } else {
            Some(value)
        }
    }

    /// The argument of a trigonometric function, in radians. It needs brackets, since `sin pi/6` is
    /// ambiguous.
    fn angle(&mut self) -> Option<f64> {
        if !self.accept(&["("]) {
            return None;
        }
        let was_in_angle = mem::replace(&mut self.is_in_angle, true);
        let radians = self.sum_to_closing_bracket();
        self.is_in_angle = was_in_angle;
        radians
    }

    fn sum_to_closing_bracket(&mut self) -> Option<f64> {
        let sum = self.sum()?;
        self.accept(&[")"]).then_some(sum)
    }

    fn number(&mut self) -> Option<f64> {
        let text = self.rest.trim_start_matches(is_padding);
        let mut length = 0;
        for byte in text.bytes() {
            let is_exponent_sign = matches!(byte, b'+' | b'-') && text[..length].ends_with('e');
            if !is_exponent_sign && !matches!(byte, b'0'..=b'9' | b'.' | b'e') {
                break;
            }
            length += 1;
        }

        self.rest = &text[length..];
        parse_decimal(&text[..length])
    }

    /// Runs a grammar rule one level deeper, within the depth limit.
    fn nested(&mut self, rule: fn(&mut Self) -> Option<f64>) -> Option<f64> {
        if self.depth == MAX_DEPTH {
            return None;
        }
        self.depth += 1;
        let value = rule(self);
        self.depth -= 1;
        finite(value?)
    }

    /// If one of these tokens is next after any padding, consumes it and returns true.
    fn accept(&mut self, tokens: &[&str]) -> bool {
        let next = self.rest.trim_start_matches(is_padding);
        for token in tokens {
            if let Some(rest) = next.strip_prefix(token) {
                self.rest = rest;
                return true;
            }
        }
        false
    }
}

fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

/// The vector (cos, sin). An angle within rounding error of whole degrees is snapped, so that
/// `cos(pi/2)` is 0.
fn unit_vector(radians: f64) -> Point {
    const RELATIVE_TOLERANCE: f64 = 1e-15;
    /// The tolerance stops growing at this angle, so that huge angles are not all snapped.
    const MAX_SCALED_DEGREES: f64 = 1e4;

    let degrees = radians.to_degrees();
    let tolerance = RELATIVE_TOLERANCE * degrees.abs().min(MAX_SCALED_DEGREES);
    if (degrees - degrees.round()).abs() < tolerance {
        return Point::from_degrees(degrees.round());
    }
    let (sin, cos) = libm::sincos(radians);
    Point::new(cos, sin)
}
