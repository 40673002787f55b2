//! Builds a program from arithmetic on values, and as it goes folds constants and shares common
//! subexpressions.
//!
//! Folding drops only terms that are zero and factors that are one, so it changes no finite result.

mod complex;
mod conditions;
mod real;
mod tables;

use super::optimize::{merge_multiply_adds, remove_dead_code};
use super::program::{Instruction, Location, Operation, Program, RealFunction, Register};
use super::value::Value;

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
