//! Real arithmetic.

use super::Builder;
use crate::engine::walk::machine::program::{Operation, RealFunction};
use crate::engine::walk::machine::value::{Complex, Value};

impl Builder {
    pub fn add(&mut self, a: Value, b: Value) -> Value {
        match (a, b) {
            (Value::Constant(a), Value::Constant(b)) => Value::Constant(a + b),
            (Value::ZERO, other) | (other, Value::ZERO) => other,
            _ => self.emit_real(Operation::Add, &[a, b]),
        }
    }

    pub fn subtract(&mut self, a: Value, b: Value) -> Value {
        match b {
            Value::Constant(b) => self.add(a, Value::Constant(-b)),
            Value::Variable(_) => self.emit_real(Operation::Subtract, &[a, b]),
        }
    }

    pub fn negate(&mut self, a: Value) -> Value {
        self.subtract(Value::ZERO, a)
    }

    pub fn multiply(&mut self, a: Value, b: Value) -> Value {
        // The square of a length needs no root.
        if a == b
            && let Some(z) = self.measured_by(a)
        {
            let square = self.dot_add(z, z, Value::ZERO);
            let register = self.register_of(square);
            self.nonnegative.push(register);
            return square;
        }
        self.multiply_add(a, b, Value::ZERO)
    }

    /// The z of which a value is the length, if it is one.
    fn measured_by(&self, value: Value) -> Option<Complex> {
        let mut instructions = self.program.instructions.iter();
        let source = instructions.find(|each| Value::Variable(each.outputs[0]) == value)?;
        let is_length = source.operation == Operation::Length;
        is_length.then(|| [source.inputs[0], source.inputs[1]].into())
    }

    /// `a * b + c`
    pub fn multiply_add(&mut self, a: Value, b: Value, c: Value) -> Value {
        match (a, b) {
            (Value::Constant(a), Value::Constant(b)) => self.add(Value::Constant(a * b), c),
            (Value::ZERO, _) | (_, Value::ZERO) => c,
            (Value::ONE, other) | (other, Value::ONE) => self.add(other, c),
            _ if c == Value::ZERO => self.emit_real(Operation::Multiply, &[a, b]),
            _ => self.emit_real(Operation::MultiplyAdd, &[a, b, c]),
        }
    }

    /// A division by zero is never folded, so that a run can find it.
    pub fn divide(&mut self, a: Value, b: Value) -> Value {
        match (a, b) {
            (_, Value::ZERO) => self.emit_real(Operation::Divide, &[a, b]),
            (Value::Constant(a), Value::Constant(b)) => Value::Constant(a / b),
            // The reciprocal of a power of two is exact.
            (_, Value::Constant(b)) if libm::frexp(b).0.abs() == 0.5 => {
                self.multiply(a, Value::Constant(1.0 / b))
            }
            _ => self.emit_real(Operation::Divide, &[a, b]),
        }
    }

    pub fn apply(&mut self, function: RealFunction, a: Value) -> Value {
        match (function, a) {
            (RealFunction::Sin, Value::ZERO) => Value::ZERO,
            (RealFunction::Cos | RealFunction::Exp, Value::ZERO) => Value::ONE,
            (RealFunction::Abs, _) if self.is_nonnegative(a) => a,
            _ => self.emit_real(Operation::Apply(function), &[a]),
        }
    }

    /// `a.re * b.re + a.im * b.im + c`, added from left to right.
    pub(super) fn dot_add(&mut self, a: Complex, b: Complex, c: Value) -> Value {
        if a.re == Value::ZERO {
            return self.multiply_add(a.im, b.im, c);
        }
        if a.im == Value::ZERO {
            return self.multiply_add(a.re, b.re, c);
        }
        let first = self.multiply(a.re, b.re);
        let dot = self.multiply_add(a.im, b.im, first);
        self.add(dot, c)
    }
}
