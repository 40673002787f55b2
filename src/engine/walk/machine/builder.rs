//! Builds a program from arithmetic on values, and as it goes folds constants and shares common
//! subexpressions.
//!
//! Folding drops only terms that are zero and factors that are one, so it changes no finite result.

use super::optimize::{merge_multiply_adds, remove_dead_code};
use super::polygon_grid::PolygonGrid;
use super::program::{Instruction, Location, Operation, Program, RealFunction, Register};
use super::value::{AffineValue, Complex, Value};
use crate::math::{Affine, Point};

#[derive(Default)]
pub struct Builder {
    program: Program,
    /// For each table, the x and the y that are looked up in it.
    table_registers: Vec<[Register; 2]>,
    /// The registers that are known never to be below zero.
    nonnegative: Vec<Register>,
}

impl Builder {
    /// A register that nothing writes yet. It is an input, unless an instruction is given it.
    pub fn new_register(&mut self) -> Register {
        // `finish` allocates the real slot.
        self.register_at(Location::Slot(0))
    }

    /// An input that the caller promises never to set below zero.
    pub fn nonnegative_input(&mut self) -> Register {
        let register = self.new_register();
        self.nonnegative.push(register);
        register
    }

    pub fn is_nonnegative(&self, value: Value) -> bool {
        match value {
            Value::Constant(number) => number >= 0.0,
            Value::Variable(register) => self.nonnegative.contains(&register),
        }
    }

    /// The cost of the instructions so far, and of looking up their tables.
    pub fn cost(&self) -> u64 {
        const TABLE_COST: u64 = 4;
        self.program.cost() + TABLE_COST * self.program.tables.len() as u64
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
        remove_dead_code(&mut self.program.instructions, results);
        merge_multiply_adds(&mut self.program.instructions, results);
        self.program.allocate_slots(results);
        self.program
    }

    fn emit<const OUTPUTS: usize>(
        &mut self,
        operation: Operation,
        inputs: &[Value],
    ) -> [Register; OUTPUTS] {
        let is_nonnegative = self.gives_nonnegative(&operation, inputs);
        let inputs: Vec<Register> = inputs.iter().map(|&v| self.register_of(v)).collect();
        let is_same = |other: &&Instruction| other.inputs == inputs && other.operation == operation;
        if let Some(earlier) = self.program.instructions.iter().find(is_same) {
            return std::array::from_fn(|index| earlier.outputs[index]);
        }

        let outputs = [(); OUTPUTS].map(|()| self.new_register());
        if is_nonnegative {
            self.nonnegative.extend(outputs);
        }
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

    fn gives_nonnegative(&self, operation: &Operation, inputs: &[Value]) -> bool {
        use RealFunction::{Abs, Exp, Sqrt};
        match operation {
            Operation::Length | Operation::Apply(Abs | Sqrt | Exp) => true,
            Operation::Multiply if inputs[0] == inputs[1] => true,
            Operation::Add | Operation::Multiply | Operation::Divide => {
                inputs.iter().all(|&input| self.is_nonnegative(input))
            }
            _ => false,
        }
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

        let variable = Complex::from(self.table_registers(points));
        Complex {
            re: if has_one_x { constant.re } else { variable.re },
            im: if has_one_y { constant.im } else { variable.im },
        }
    }

    /// Adds a table, unless an equal one is there.
    fn table_registers(&mut self, points: Vec<Point>) -> [Register; 2] {
        let tables = &mut self.program.tables;
        if let Some(table) = tables.iter().position(|other| *other == points) {
            return self.table_registers[table];
        }
        let table = tables.len();
        tables.push(points);
        let registers = [0, 1].map(|axis| self.register_at(Location::Lookup { table, axis }));
        self.table_registers.push(registers);
        registers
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

/// Conditions.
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
