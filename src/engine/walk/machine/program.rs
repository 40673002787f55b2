//! The instruction set, and programs as plain data.

use super::polygon_grid::PolygonGrid;
use crate::math::Point;

/// Names a value of a program. At most one instruction writes it (static single assignment).
#[derive(Clone, Copy, PartialEq)]
pub struct Register(pub(super) usize);

/// Numbers that a walker carries from one jump to the next. By default, a point.
#[derive(Clone, Copy)]
pub struct Carried<const N: usize = 2> {
    pub before: [Register; N],
    /// What the program proposes. It replaces `before` unless the jump is blocked.
    pub after: [Register; N],
}

/// Where a register's numbers are.
#[derive(Clone, Copy)]
pub enum Location {
    Slot(usize),
    /// The x (axis 0) or the y of the entry that each walker's choice indexes in a table.
    Lookup {
        table: usize,
        axis: usize,
    },
}

/// What an instruction computes. Each comment gives its inputs, and then its outputs. A complex
/// number, or a point, takes two registers.
#[derive(PartialEq)]
pub enum Operation {
    /// a, b → a + b
    Add,
    /// a, b → a − b
    Subtract,
    /// a, b → ab
    Multiply,
    /// a, b, c → ab + c. The product is rounded, as in two separate instructions.
    MultiplyAdd,
    /// a, b → a / b
    Divide,
    /// a → f(a)
    Apply(RealFunction),
    /// a, z, w → az + w
    ScaleAdd,
    /// z, w → zw
    ComplexMultiply,
    /// z, w → z / w
    ComplexDivide,
    /// z → √z
    ComplexSqrt,
    /// z → |z|
    Length,
    /// z → arg z
    Arg,
    /// a, b → the mask of a < b
    Less,
    /// a, b → the mask of a = b
    Equal,
    /// mask, mask → either
    Or,
    /// mask → its opposite
    Not,
    /// mask, a, b → a where the mask is set, and b elsewhere
    Select,
    /// a, z → the real part of z, or infinity unless a² + |z|² is below the limit's square
    MarkLost { limit: f64 },
    /// count, z, own squared distance, own index → the count, plus 1 if z is nearer to the point
    /// than that. A tie counts if this index is the lower.
    CountIfNearer { point: Point, index: usize },
    /// mask, a → mask or a = number
    OrEquals(f64),
    /// mask, z → mask or z is inside the disc
    OrInDisc { center: Point, squared_radius: f64 },
    /// mask, z → mask or z is inside the polygon
    OrInPolygon(PolygonGrid),
}

#[derive(Clone, Copy, PartialEq)]
pub enum RealFunction {
    Abs,
    Floor,
    /// These two take no negative numbers.
    Sqrt,
    Log,
    Exp,
    Sin,
    Cos,
}

impl Operation {
    /// Its time, relative to that of an addition.
    pub(super) fn cost(&self) -> u64 {
        use RealFunction::*;
        match self {
            Self::Add | Self::Subtract | Self::Multiply | Self::MultiplyAdd => 1,
            Self::Less | Self::Equal | Self::Or | Self::Not | Self::Select => 1,
            Self::OrEquals(_) | Self::Apply(Abs | Floor) => 1,
            Self::Divide | Self::Apply(Sqrt) | Self::Length | Self::MarkLost { .. } => 2,
            Self::ComplexDivide => 4,
            Self::Apply(Sin | Cos | Exp | Log) => 7,
            Self::Arg => 10,
            Self::ScaleAdd | Self::ComplexMultiply | Self::OrInDisc { .. } => 2,
            Self::CountIfNearer { .. } => 3,
            Self::ComplexSqrt => 7,
            Self::OrInPolygon(_) => 8,
        }
    }
}

pub struct Instruction {
    pub operation: Operation,
    pub inputs: Vec<Register>,
    pub outputs: Vec<Register>,
}

/// A straight-line program. It does not depend on the precision or on the size of a block.
#[derive(Default)]
pub struct Program {
    pub(super) instructions: Vec<Instruction>,
    pub(super) constants: Vec<(Register, f64)>,
    /// Each has a point for every choice.
    pub(super) tables: Vec<Vec<Point>>,
    /// For each register.
    pub(super) locations: Vec<Location>,
    pub(super) slot_count: usize,
}

impl Program {
    /// Roughly how many times as long a run takes as that of a single addition.
    pub fn cost(&self) -> u64 {
        let operations = self.instructions.iter().map(|each| &each.operation);
        operations.map(Operation::cost).sum()
    }

    /// Gives each register its slot. Those that are not needed at the same time share one, so that
    /// the slots stay in the L1 cache (linear-scan allocation).
    pub(super) fn allocate_slots(&mut self, results: &[Register]) {
        let mut last_uses = self.last_uses(results);
        for (location, last_use) in self.locations.iter_mut().zip(&last_uses) {
            if let (Location::Slot(slot), None) = (location, last_use) {
                *slot = self.slot_count;
                self.slot_count += 1;
            }
        }

        let mut free_locations = Vec::new();
        for (index, instruction) in self.instructions.iter().enumerate() {
            let outputs = instruction.outputs.iter();
            for output in outputs.filter(|output| last_uses[output.0].is_some()) {
                self.locations[output.0] = free_locations.pop().unwrap_or_else(|| {
                    self.slot_count += 1;
                    Location::Slot(self.slot_count - 1)
                });
            }
            for register in instruction.inputs.iter().chain(&instruction.outputs) {
                if last_uses[register.0] == Some(index) {
                    last_uses[register.0] = None;
                    free_locations.push(self.locations[register.0]);
                }
            }
        }
    }

    /// For each register, the index of the last instruction that names it. It is `None` for inputs,
    /// constants and `results`, which must outlast the run.
    fn last_uses(&self, results: &[Register]) -> Vec<Option<usize>> {
        let mut last_uses = vec![None; self.locations.len()];
        for (index, instruction) in self.instructions.iter().enumerate() {
            for input in &instruction.inputs {
                last_uses[input.0] = last_uses[input.0].and(Some(index));
            }
            for output in &instruction.outputs {
                last_uses[output.0] = (!results.contains(output)).then_some(index);
            }
        }
        last_uses
    }
}
