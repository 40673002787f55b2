//! Runs a program on a block of walkers.
//!
//! Its performance rules:
//! - Each operation is a loop of its own that is never inlined, so it has the processor's registers
//!   to itself.
//! - A block's length is a constant, so the loops need no bounds checks.
//! - A loop's constants are captured, and hidden from the compiler. V8 builds a literal vector anew
//!   on every pass, which can take longer than the arithmetic.
//! - Registers are cells, so that an instruction can name the same one twice without `unsafe`.

use std::cell::Cell;
use std::hint::black_box;
use std::sync::Arc;

use wide::f32x4;

use super::elementary;
use super::lanes::{LANE_COUNT, Lanes, complex_sqrt};
use super::program::{Instruction, Location, Operation, Program, RealFunction, Register};
use crate::math::Point;

/// Where a register starts in a machine's memory: at `start + (window & window_mask)`.
#[derive(Clone, Copy)]
struct Address {
    start: usize,
    window_mask: usize,
}

/// A program with its registers, each of which is `VECTORS` vectors of type `L`.
#[derive(Clone)]
pub struct Machine<L: Lanes, const VECTORS: usize> {
    program: Arc<Program>,
    /// The slots, and then for each table the x and the y that were looked up in it.
    memory: Vec<Cell<L>>,
    /// For each register.
    addresses: Vec<Address>,
    /// Each entry has a point in its first two lanes. The lengths are padded to powers of two, so
    /// that a mask replaces the bounds check.
    tables: Vec<Vec<L>>,
    /// The first of the looked-up vectors that the registers show.
    window: Cell<usize>,
}

impl<L: Lanes, const VECTORS: usize> Machine<L, VECTORS> {
    /// There may be more choices than walkers. The window then selects among them.
    pub fn new(program: Arc<Program>, choices: &[[u32; LANE_COUNT]]) -> Self {
        let slots_len = program.slot_count * VECTORS;
        let address_of = |location: &Location| match *location {
            Location::Slot(slot) => Address {
                start: slot * VECTORS,
                window_mask: 0,
            },
            Location::Lookup { table, axis } => Address {
                start: slots_len + (2 * table + axis) * choices.len(),
                window_mask: usize::MAX,
            },
        };
        let memory_len = slots_len + 2 * program.tables.len() * choices.len();
        let machine = Self {
            memory: vec![Cell::new(L::splat(0.0)); memory_len],
            addresses: program.locations.iter().map(address_of).collect(),
            tables: program.tables.iter().map(|t| padded_table(t)).collect(),
            window: Cell::new(0),
            program,
        };

        machine.set_choices(choices);
        for &(register, number) in &machine.program.constants {
            machine.fill(register, number);
        }
        machine
    }

    /// Replaces the choices with as many new ones, and looks them up in the tables. Only the low
    /// 16 bits of each are used.
    pub fn set_choices(&self, choices: &[[u32; LANE_COUNT]]) {
        let results = &self.memory[self.program.slot_count * VECTORS..];
        for (table, results) in self.tables.iter().zip(results.chunks(2 * choices.len())) {
            let (xs, ys) = results.split_at(choices.len());
            gather(table, choices, xs, ys);
        }
    }

    /// Gives the walkers the choices from this vector on.
    pub fn set_window(&self, first_vector: usize) {
        self.window.set(first_vector);
    }

    #[inline(always)]
    pub fn register(&self, register: Register) -> &[Cell<L>; VECTORS] {
        let address = self.addresses[register.0];
        let start = address.start + (self.window.get() & address.window_mask);
        let vectors = self.memory[start..].first_chunk();
        vectors.expect("a choice for every walker")
    }

    /// Gives all walkers the same number.
    #[inline]
    pub fn fill(&self, register: Register, number: f64) {
        for vector in self.register(register) {
            vector.set(L::splat(number));
        }
    }

    /// One walker's number in a register.
    pub fn get(&self, register: Register, walker: usize) -> f64 {
        let vector = self.register(register)[walker / LANE_COUNT].get();
        vector.to_array()[walker % LANE_COUNT].into()
    }

    pub fn set(&self, register: Register, walker: usize, number: f64) {
        let vector = &self.register(register)[walker / LANE_COUNT];
        let mut lanes = vector.get().to_array();
        lanes[walker % LANE_COUNT] = L::scalar(number);
        vector.set(L::from_array(lanes));
    }

    pub fn numbers<const N: usize>(&self, registers: [Register; N], walker: usize) -> [f64; N] {
        registers.map(|register| self.get(register, walker))
    }

    pub fn point(&self, [x, y]: [Register; 2], walker: usize) -> Point {
        Point::new(self.get(x, walker), self.get(y, walker))
    }

    pub fn set_point(&self, [x, y]: [Register; 2], walker: usize, point: Point) {
        self.set(x, walker, point.x);
        self.set(y, walker, point.y);
    }

    /// Whether any walker's number is positive infinity.
    #[inline(never)]
    pub fn has_infinity(&self, register: Register) -> bool {
        let mut found = L::splat(0.0);
        for vector in self.register(register) {
            found = found | vector.get().equal(L::splat(f64::INFINITY));
        }
        found.to_int_mask().any()
    }

    /// Whether a mask is set for one walker.
    pub fn is_set(&self, mask: Register, walker: usize) -> bool {
        self.get(mask, walker).to_bits() != 0
    }

    pub fn run(&self) {
        for instruction in &self.program.instructions {
            self.execute(instruction);
        }
    }

    /// Like [`Self::run`], but stops and returns true if the first walker is about to divide by
    /// zero, or take its logarithm.
    pub fn run_and_find_pole(&self) -> bool {
        for instruction in &self.program.instructions {
            let divisor = match instruction.operation {
                Operation::Divide => &instruction.inputs[1..],
                Operation::ComplexDivide => &instruction.inputs[2..],
                Operation::Apply(RealFunction::Log) => &instruction.inputs[..],
                _ => &[],
            };
            if !divisor.is_empty() && divisor.iter().all(|&part| self.get(part, 0) == 0.0) {
                return true;
            }
            self.execute(instruction);
        }
        false
    }

    #[inline]
    fn execute(&self, instruction: &Instruction) {
        match instruction.operation {
            Operation::Add => self.apply(instruction, |[a, b]| [a + b]),
            Operation::Subtract => self.apply(instruction, |[a, b]| [a - b]),
            Operation::Multiply => self.apply(instruction, |[a, b]| [a * b]),
            Operation::MultiplyAdd => self.apply(instruction, |[a, b, c]| [a * b + c]),
            Operation::Divide => self.apply(instruction, |[a, b]| [a / b]),
            Operation::Apply(function) => self.apply_function(instruction, function),
            Operation::ScaleAdd => {
                self.apply(instruction, |[k, a, b, c, d]| [k * a + c, k * b + d])
            }
            Operation::ComplexMultiply => {
                self.apply(instruction, |[a, b, c, d]| [a * c - b * d, a * d + b * c]);
            }
            Operation::ComplexDivide => self.apply(instruction, |[a, b, c, d]| {
                let scale = L::splat(1.0) / (c * c + d * d);
                [(a * c + b * d) * scale, (b * c - a * d) * scale]
            }),
            Operation::ComplexSqrt => self.apply(instruction, complex_sqrt),
            Operation::Length => self.apply(instruction, |[x, y]| [(x * x + y * y).sqrt()]),
            Operation::Arg => {
                let arg = elementary::arg();
                self.apply(instruction, move |[x, y]| [arg(x, y)]);
            }
            Operation::Less => self.apply(instruction, |[a, b]| [a.less(b)]),
            Operation::Equal => self.apply(instruction, |[a, b]| [a.equal(b)]),
            Operation::Or => self.apply(instruction, |[a, b]| [a | b]),
            Operation::Not => self.apply(instruction, |[mask]| [!mask]),
            Operation::Select => self.apply(instruction, |[mask, a, b]| [mask.select(a, b)]),
            Operation::MarkLost { limit } => {
                let squared_limit = L::splat(limit * limit);
                let infinity = black_box(L::splat(f64::INFINITY));
                self.apply(instruction, move |[a, x, y]| {
                    let is_kept = (a * a + x * x + y * y).less(squared_limit);
                    [is_kept.select(x, infinity)]
                });
            }
            Operation::CountIfNearer { point, index } => {
                let point = splat_point(point);
                let index = L::splat(index as f64);
                self.apply(instruction, move |[count, x, y, own, own_index]| {
                    let distance = squared_distance([x, y], point);
                    let wins_tie = distance.equal(own) & index.less(own_index);
                    let is_nearer = distance.less(own) | wins_tie;
                    [count + (is_nearer & L::splat(1.0))]
                });
            }
            Operation::OrEquals(number) => {
                let number = L::splat(number);
                self.apply(instruction, move |[mask, a]| [mask | a.equal(number)]);
            }
            Operation::OrInDisc {
                center,
                squared_radius,
            } => {
                let center = splat_point(center);
                let squared_radius = L::splat(squared_radius);
                self.apply(instruction, move |[mask, x, y]| {
                    [mask | squared_distance([x, y], center).less(squared_radius)]
                });
            }
            Operation::OrInPolygon(ref polygon) => {
                let [mask, x, y] = self.registers(&instruction.inputs);
                let [output] = self.registers(&instruction.outputs);
                polygon.or_inside(mask, [x, y], output);
            }
        }
    }

    #[inline(never)]
    fn apply_function(&self, instruction: &Instruction, function: RealFunction) {
        match function {
            RealFunction::Abs => self.apply_real(instruction, L::abs),
            RealFunction::Floor => self.apply_real(instruction, L::floor),
            RealFunction::Sqrt => self.apply_real(instruction, L::sqrt),
            RealFunction::Log => self.apply_real(instruction, elementary::log()),
            RealFunction::Exp => self.apply_real(instruction, elementary::exp()),
            RealFunction::Sin => self.apply_real(instruction, elementary::sine(0.0)),
            RealFunction::Cos => self.apply_real(instruction, elementary::sine(0.5)),
        }
    }

    #[inline(always)]
    fn apply_real(&self, instruction: &Instruction, function: impl Fn(L) -> L) {
        self.apply(instruction, move |[a]| [function(a)]);
    }

    #[inline(always)]
    pub fn registers<const N: usize>(&self, registers: &[Register]) -> [&[Cell<L>; VECTORS]; N] {
        let mut found = [self.register(registers[0]); N];
        for index in 1..N {
            found[index] = self.register(registers[index]);
        }
        found
    }

    /// The loop of every operation that treats each lane alike.
    #[inline(never)]
    fn apply<const INPUTS: usize, const OUTPUTS: usize>(
        &self,
        instruction: &Instruction,
        operation: impl Fn([L; INPUTS]) -> [L; OUTPUTS],
    ) {
        let inputs: [_; INPUTS] = self.registers(&instruction.inputs);
        let outputs: [_; OUTPUTS] = self.registers(&instruction.outputs);
        for vector in 0..VECTORS {
            let mut operands = [L::splat(0.0); INPUTS];
            for index in 0..INPUTS {
                operands[index] = inputs[index][vector].get();
            }
            let results = operation(operands);
            for index in 0..OUTPUTS {
                outputs[index][vector].set(results[index]);
            }
        }
    }
}

impl<const VECTORS: usize> Machine<f32x4, VECTORS> {
    /// Rounds the registers of another machine, which has the same program, into this one's.
    pub fn copy_registers<L: Lanes>(&self, other: &Machine<L, VECTORS>) {
        for register in (0..self.program.locations.len()).map(Register) {
            for (to, from) in self.register(register).iter().zip(other.register(register)) {
                to.set(from.get().to_f32());
            }
        }
    }
}

fn padded_table<L: Lanes>(points: &[Point]) -> Vec<L> {
    let to_entry = |point: &Point| L::from_array([point.x, point.y, 0.0, 0.0].map(L::scalar));
    let mut entries: Vec<L> = points.iter().map(to_entry).collect();
    entries.resize(points.len().next_power_of_two(), L::splat(0.0));
    entries
}

#[inline(never)]
fn gather<L: Lanes>(table: &[L], choices: &[[u32; LANE_COUNT]], xs: &[Cell<L>], ys: &[Cell<L>]) {
    let index_mask = table.len() - 1;
    let table = &table[..=index_mask];
    let entry = |choice: u32| table[choice as usize & index_mask];
    for ((x, y), &[a, b, c, d]) in xs.iter().zip(ys).zip(choices) {
        // Loading whole vectors and transposing them is faster than loading single lanes.
        let [new_x, new_y, _, _] = L::transpose([entry(a), entry(b), entry(c), entry(d)]);
        x.set(new_x);
        y.set(new_y);
    }
}

#[inline(always)]
fn splat_point<L: Lanes>(point: Point) -> [L; 2] {
    [L::splat(point.x), L::splat(point.y)]
}

#[inline(always)]
fn squared_distance<L: Lanes>([x, y]: [L; 2], [to_x, to_y]: [L; 2]) -> L {
    let dx = x - to_x;
    let dy = y - to_y;
    dx * dx + dy * dy
}
