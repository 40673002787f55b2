//! Complex arithmetic.

use super::Builder;
use crate::engine::walk::machine::program::Operation;
use crate::engine::walk::machine::value::{AffineValue, Complex, Value};
use crate::math::Point;

impl Builder {
    pub fn apply_affine(&mut self, map: AffineValue, point: Complex) -> Complex {
        let is_diagonal = map.x_row.im == Value::ZERO && map.y_row.re == Value::ZERO;
        if is_diagonal && map.x_row.re == map.y_row.im {
            return self.scale_add(map.x_row.re, point, map.translation);
        }
        Complex {
            re: self.dot_add(map.x_row, point, map.translation.re),
            im: self.dot_add(map.y_row, point, map.translation.im),
        }
    }

    /// `factor * z + w`
    pub fn scale_add(&mut self, factor: Value, z: Complex, w: Complex) -> Complex {
        if factor == Value::ZERO || z.constant() == Some(Point::ZERO) {
            return w;
        }
        if factor == Value::ONE && w.constant() == Some(Point::ZERO) {
            return z;
        }
        let inputs = [factor, z.re, z.im, w.re, w.im];
        self.emit(Operation::ScaleAdd, &inputs).into()
    }

    pub fn complex_subtract(&mut self, z: Complex, w: Complex) -> Complex {
        Complex {
            re: self.subtract(z.re, w.re),
            im: self.subtract(z.im, w.im),
        }
    }

    pub fn complex_multiply(&mut self, z: Complex, w: Complex) -> Complex {
        if w.re == Value::ONE && w.im == Value::ZERO {
            return z;
        }
        if w.im == Value::ZERO {
            return self.scale_add(w.re, z, Point::ZERO.into());
        }
        self.emit(Operation::ComplexMultiply, &[z.re, z.im, w.re, w.im])
            .into()
    }

    pub fn complex_divide(&mut self, z: Complex, w: Complex) -> Complex {
        self.emit(Operation::ComplexDivide, &[z.re, z.im, w.re, w.im])
            .into()
    }

    pub fn length(&mut self, z: Complex) -> Value {
        self.emit_real(Operation::Length, &[z.re, z.im])
    }

    pub fn arg(&mut self, z: Complex) -> Value {
        if z.is_real() && self.is_nonnegative(z.re) {
            return Value::ZERO;
        }
        self.emit_real(Operation::Arg, &[z.re, z.im])
    }

    /// `to`, but with an infinite x if `from` has one, or if `to` is not within `limit`.
    pub fn mark_lost(&mut self, from: Complex, to: Complex, limit: f64) -> Complex {
        let x = self.emit_real(Operation::MarkLost { limit }, &[from.re, to.re, to.im]);
        Complex::new(x, to.im)
    }

    pub fn complex_sqrt(&mut self, z: Complex) -> Complex {
        self.emit(Operation::ComplexSqrt, &[z.re, z.im]).into()
    }

    pub fn squared_distance(&mut self, z: Complex, w: Complex) -> Value {
        let difference = self.complex_subtract(z, w);
        self.dot_add(difference, difference, Value::ZERO)
    }
}
