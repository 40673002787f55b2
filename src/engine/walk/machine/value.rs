//! The values that a program is built from.

use super::program::Register;
use crate::math::Point;

/// A real number, or a mask. A mask that is never set is [`Value::ZERO`].
#[derive(Clone, Copy, PartialEq)]
pub enum Value {
    /// The same for every walker.
    Constant(f64),
    Variable(Register),
}

impl Value {
    pub const ZERO: Self = Self::Constant(0.0);
    pub const ONE: Self = Self::Constant(1.0);
}

/// A complex number, or a point.
#[derive(Clone, Copy, PartialEq)]
pub struct Complex {
    pub re: Value,
    pub im: Value,
}

impl Complex {
    pub fn new(re: Value, im: Value) -> Self {
        Self { re, im }
    }

    /// Whether its imaginary part is known to be zero.
    pub fn is_real(self) -> bool {
        self.im == Value::ZERO
    }

    pub fn swapped(self) -> Self {
        Self::new(self.im, self.re)
    }

    pub fn constant(self) -> Option<Point> {
        match (self.re, self.im) {
            (Value::Constant(x), Value::Constant(y)) => Some(Point::new(x, y)),
            _ => None,
        }
    }
}

impl From<Value> for Complex {
    fn from(re: Value) -> Self {
        Self::new(re, Value::ZERO)
    }
}

impl From<Point> for Complex {
    fn from(point: Point) -> Self {
        Self {
            re: Value::Constant(point.x),
            im: Value::Constant(point.y),
        }
    }
}

impl From<[Register; 2]> for Complex {
    fn from([re, im]: [Register; 2]) -> Self {
        Self {
            re: Value::Variable(re),
            im: Value::Variable(im),
        }
    }
}

/// An affine map. Each row of its matrix is a pair of numbers, like a point.
#[derive(Clone, Copy)]
pub struct AffineValue {
    pub x_row: Complex,
    pub y_row: Complex,
    pub translation: Complex,
}
