//! Conditions, whose values are masks.

use super::Builder;
use crate::engine::walk::machine::polygon_grid::PolygonGrid;
use crate::engine::walk::machine::program::Operation;
use crate::engine::walk::machine::value::{Complex, Value};
use crate::math::Point;

impl Builder {
    pub fn less(&mut self, a: Value, b: Value) -> Value {
        self.emit_real(Operation::Less, &[a, b])
    }

    pub fn equal(&mut self, a: Value, b: Value) -> Value {
        self.emit_real(Operation::Equal, &[a, b])
    }

    pub fn or(&mut self, mask: Value, other: Value) -> Value {
        match (mask, other) {
            (Value::ZERO, other) | (other, Value::ZERO) => other,
            _ => self.emit_real(Operation::Or, &[mask, other]),
        }
    }

    pub fn not(&mut self, mask: Value) -> Value {
        self.emit_real(Operation::Not, &[mask])
    }

    pub fn select(&mut self, mask: Value, if_set: Value, if_clear: Value) -> Value {
        if if_set == if_clear {
            return if_set;
        }
        self.emit_real(Operation::Select, &[mask, if_set, if_clear])
    }

    /// Adds 1 to `count` if the `other` point is nearer to `z` than the walker's `own`, which is given
    /// by its squared distance. Each comes with an index, and the lower one wins a tie.
    pub fn count_if_nearer(
        &mut self,
        count: Value,
        z: Complex,
        other: (Complex, usize),
        own: (Value, Value),
    ) -> Value {
        let (other_point, index) = other;
        let (own_distance, own_index) = own;
        let (z, point) = match other_point.constant() {
            Some(point) => (z, point),
            None => (self.complex_subtract(z, other_point), Point::ZERO),
        };
        let inputs = [count, z.re, z.im, own_distance, own_index];
        self.emit_real(Operation::CountIfNearer { point, index }, &inputs)
    }

    pub fn or_equals(&mut self, mask: Value, value: Value, number: f64) -> Value {
        self.emit_real(Operation::OrEquals(number), &[mask, value])
    }

    pub fn or_in_disc(&mut self, mask: Value, z: Complex, center: Point, radius: f64) -> Value {
        let operation = Operation::OrInDisc {
            center,
            squared_radius: radius * radius,
        };
        self.emit_real(operation, &[mask, z.re, z.im])
    }

    pub fn or_in_polygon(&mut self, mask: Value, z: Complex, polygon: PolygonGrid) -> Value {
        let operation = Operation::OrInPolygon(polygon);
        self.emit_real(operation, &[mask, z.re, z.im])
    }
}
