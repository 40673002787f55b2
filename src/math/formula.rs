//! Formulas, such as `(sqrt(5)-1)/2`, in lower case.
//!
//! A query may turn a space into a `+`, or a `+` into a space. So a `+` beside an operator is only padding, and a space
//! between two values is refused: it could be a product or a lost sum.

use std::f64::consts::PI;

use super::Point;
use super::decimal::parse;
use super::padding::is_padding;

const PHI: f64 = 1.618_033_988_749_895;
/// Of brackets, roots and powers within each other. It bounds the stack.
const MAX_DEPTH: usize = 32;

/// The result is finite, and so is every step on the way.
pub fn evaluate(text: &str) -> Option<f64> {
    let mut reader = Reader {
        rest: text.trim_end_matches(is_padding),
        depth: 0,
        is_in_angle: false,
    };
    reader.sum().filter(|_| reader.rest.is_empty())
}

fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

/// The cosine and the sine. They are exact where they can be, so that `cos(pi/2)` is 0.
fn direction(radians: f64) -> Point {
    let (degrees, (sin, cos)) = (radians.to_degrees(), libm::sincos(radians));
    let is_whole = (degrees - degrees.round()).abs() < 1e-15 * degrees.abs().min(1e4);
    if is_whole {
        Point::from_degrees(degrees.round())
    } else {
        Point::new(cos, sin)
    }
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
    /// Only there does `°` have a meaning.
    is_in_angle: bool,
}

impl Reader<'_> {
    /// Passes any padding and one of these, if one is next.
    fn take(&mut self, spellings: &[&str]) -> bool {
        let next = self.rest.trim_start_matches(is_padding);
        spellings
            .iter()
            .find_map(|spelling| next.strip_prefix(spelling))
            .map(|rest| self.rest = rest)
            .is_some()
    }

    fn sum(&mut self) -> Option<f64> {
        let mut sum = self.product()?;
        loop {
            let next = self.rest.trim_start_matches(is_padding);
            let has_plus = self.rest[..self.rest.len() - next.len()].contains('+');
            if next.starts_with(')') || !(has_plus || next.starts_with('-')) {
                return Some(sum);
            }
            sum = finite(sum + self.product()?)?;
        }
    }

    fn product(&mut self) -> Option<f64> {
        let mut product = self.signed()?;
        // `2pi` is a product, but books do not agree on `1/2pi`.
        let mut has_divided = false;
        loop {
            let touches = self
                .rest
                .starts_with(|c: char| c.is_ascii_lowercase() || "(√πφϕ".contains(c));
            product = finite(if self.take(&["/", "÷"]) {
                has_divided = true;
                product / self.signed()?
            } else if self.take(&["*", "×", "·"]) || (touches && !has_divided) {
                product * self.signed()?
            } else {
                return Some(product);
            })?;
        }
    }

    fn signed(&mut self) -> Option<f64> {
        let mut sign = 1.0;
        while self.take(&["-"]) {
            sign = -sign;
        }
        let base = self.nested(Self::value)?;
        finite(
            sign * if self.take(&["^", "**"]) {
                libm::pow(base, self.nested(Self::signed)?)
            } else {
                base
            },
        )
    }

    fn nested(&mut self, read: fn(&mut Self) -> Option<f64>) -> Option<f64> {
        self.depth += 1;
        let value = if self.depth > MAX_DEPTH {
            None
        } else {
            read(self)
        };
        self.depth -= 1;
        finite(value?)
    }

    fn value(&mut self) -> Option<f64> {
        let value = if self.take(&["("]) {
            self.sum().filter(|_| self.take(&[")"]))?
        } else if self.take(&["sqrt", "√"]) {
            self.nested(Self::value)?.sqrt()
        } else if self.take(&["sin"]) {
            self.angle()?.y
        } else if self.take(&["cos"]) {
            self.angle()?.x
        } else if self.take(&["tan"]) {
            self.angle().map(|angle| angle.y / angle.x)?
        } else if self.take(&["pi", "π"]) {
            PI
        } else if self.take(&["phi", "φ", "ϕ"]) {
            PHI
        } else {
            self.number()?
        };
        Some(if self.is_in_angle && self.take(&["°"]) {
            value.to_radians()
        } else {
            value
        })
    }

    /// It needs its brackets, since `sin pi/6` can be read in two ways.
    fn angle(&mut self) -> Option<Point> {
        let was_in_angle = std::mem::replace(&mut self.is_in_angle, true);
        let radians = self
            .take(&["("])
            .then(|| self.sum())?
            .filter(|_| self.take(&[")"]));
        self.is_in_angle = was_in_angle;
        radians.map(direction)
    }

    fn number(&mut self) -> Option<f64> {
        let text = self.rest.trim_start_matches(is_padding);
        let mut previous = 0;
        let is_part = |&byte: &u8| {
            let is_after_e = std::mem::replace(&mut previous, byte) == b'e';
            matches!(byte, b'0'..=b'9' | b'.' | b'e') || (is_after_e && matches!(byte, b'+' | b'-'))
        };
        let (digits, rest) = text.split_at(text.bytes().take_while(is_part).count());
        self.rest = rest;
        parse(digits)
    }
}
