//! The knobs `a`, `b` and `c`: constants that a game's formulas can use.

use super::Key;
use crate::math::Point;
use crate::math::formula::Variable;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Knob {
    pub key: Key,
    pub variable: Variable,
    pub value: Point,
}

pub type Knobs = [Knob; 3];

impl Knob {
    pub const DEFAULT_VALUE: Point = Point::new(1.0, 0.0);

    pub const DEFAULTS: Knobs = [
        Self::new(Key::A, Variable::A),
        Self::new(Key::B, Variable::B),
        Self::new(Key::C, Variable::C),
    ];

    const fn new(key: Key, variable: Variable) -> Self {
        Self {
            key,
            variable,
            value: Self::DEFAULT_VALUE,
        }
    }
}
