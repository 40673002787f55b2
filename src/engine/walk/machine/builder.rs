//! Builds a program from arithmetic on values, and folds constants as it goes.
//!
//! Folding drops only terms that are zero and factors that are one, so it changes no finite result.

use super::polygon_grid::PolygonGrid;
use super::program::{Instruction, Location, Operation, Program, Register};
use super::value::{AffineValue, Complex, Value};
use crate::math::{Affine, Point};

#[derive(Default)]
pub struct Builder {
    program: Program,
}

impl Builder {
    /// A register that nothing writes yet. It is an input, unless an instruction is given it.
    pub fn new_register(&mut self) -> Register {
        // `finish` allocates the real slot.
        self.register_at(Location::Slot(0))
    }

    fn register_at(&mut self, location: Location) -> Register {
        self.program.locations.push(location);
        Register(self.program.locations.len() - 1)
    }

    /// The register that holds a value. A constant gets one on first use.
    pub fn register_of(&mut self, value: Value) -> Register {
        let number = match value {
            Value::Variable(register) => return register,
            Value::Constant(number) => number,
        };
        let constants = &self.program.constants;
        if let Some(&(register, _)) = constants.iter().find(|(_, other)| *other == number) {
            return register;
        }
        let register = self.new_register();
        self.program.constants.push((register, number));
        register
    }

    /// Of the registers that instructions write, only `results` can be read after a run.
    pub fn finish(mut self, results: &[Register]) -> Program {
        self.program.allocate_slots(results);
        self.program
    }

    fn emit<const OUTPUTS: usize>(
        &mut self,
        operation: Operation,
        inputs: &[Value],
    ) -> [Register; OUTPUTS] {
        let inputs = inputs.iter().map(|&v| self.register_of(v)).collect();
        let outputs = [(); OUTPUTS].map(|()| self.new_register());
        self.program.instructions.push(Instruction {
            operation,
            inputs,
            outputs: outputs.to_vec(),
        });
        outputs
    }

    fn emit_real(&mut self, operation: Operation, inputs: &[Value]) -> Value {
        let [output] = self.emit(operation, inputs);
        Value::Variable(output)
    }
}

/// Real arithmetic.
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

    pub fn multiply(&mut self, a: Value, b: Value) -> Value {
        self.multiply_add(a, b, Value::ZERO)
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

    /// `a.re * b.re + a.im * b.im + c`, added from left to right.
    fn dot_add(&mut self, a: Complex, b: Complex, c: Value) -> Value {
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

/// Tables, in which each walker's choice is the index. What all entries share becomes a constant.
impl Builder {
    pub fn lookup(&mut self, points: Vec<Point>) -> Complex {
        let first = points[0];
        let has_one_x = points.iter().all(|point| point.x == first.x);
        let has_one_y = points.iter().all(|point| point.y == first.y);
        let constant = Complex::from(first);
        if has_one_x && has_one_y {
            return constant;
        }

        let table = self.program.tables.len();
        self.program.tables.push(points);
        let registers = [0, 1].map(|axis| self.register_at(Location::Lookup { table, axis }));
        let variable = Complex::from(registers);
        Complex {
            re: if has_one_x { constant.re } else { variable.re },
            im: if has_one_y { constant.im } else { variable.im },
        }
    }

    pub fn lookup_real(&mut self, numbers: impl Iterator<Item = f64>) -> Value {
        let points = numbers.map(|number| Point::new(number, 0.0));
        self.lookup(points.collect()).re
    }

    pub fn lookup_affine(&mut self, maps: &[Affine]) -> AffineValue {
        let mut lookup = |part: fn(&Affine) -> Point| self.lookup(maps.iter().map(part).collect());
        // Many games have only diagonal matrices, and then this pairing saves a lookup.
        let mut diagonal = lookup(|map| Point::new(map.a, map.d));
        if maps.iter().all(|map| map.a == map.d) {
            diagonal.im = diagonal.re;
        }
        let off_diagonal = lookup(|map| Point::new(map.b, map.c));
        AffineValue {
            x_row: Complex {
                re: diagonal.re,
                im: off_diagonal.re,
            },
            y_row: Complex {
                re: off_diagonal.im,
                im: diagonal.im,
            },
            translation: lookup(|map| map.translation),
        }
    }
}

/// Complex arithmetic.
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

    pub fn complex_sqrt(&mut self, z: Complex) -> Complex {
        self.emit(Operation::ComplexSqrt, &[z.re, z.im]).into()
    }

    pub fn squared_distance(&mut self, z: Complex, w: Complex) -> Value {
        let difference = self.complex_subtract(z, w);
        self.dot_add(difference, difference, Value::ZERO)
    }
}

/// Conditions.
impl Builder {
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
