//! Passes that shorten a finished list of instructions, and change no result.

use super::program::{Instruction, Operation, Register};

/// Removes the instructions that no result depends on.
pub fn remove_dead_code(instructions: &mut Vec<Instruction>, results: &[Register]) {
    let mut needed = results.to_vec();
    for index in (0..instructions.len()).rev() {
        let instruction = &instructions[index];
        if instruction.outputs.iter().any(|each| needed.contains(each)) {
            needed.extend(&instruction.inputs);
        } else {
            instructions.remove(index);
        }
    }
}

/// Merges each addition with a multiplication whose product nothing else reads, which saves a
/// store and a load.
pub fn merge_multiply_adds(instructions: &mut Vec<Instruction>, results: &[Register]) {
    for index in (0..instructions.len()).rev() {
        if instructions[index].operation != Operation::Multiply {
            continue;
        }
        let product = instructions[index].outputs[0];
        let Some(sum) = only_reader(instructions, product) else {
            continue;
        };
        if instructions[sum].operation != Operation::Add || results.contains(&product) {
            continue;
        }

        let terms = &instructions[sum].inputs;
        let other_term = if terms[0] == product {
            terms[1]
        } else {
            terms[0]
        };
        let mut inputs = instructions[index].inputs.clone();
        inputs.push(other_term);
        instructions[sum].inputs = inputs;
        instructions[sum].operation = Operation::MultiplyAdd;
        instructions.remove(index);
    }
}

/// The index of the instruction that reads a register, if it is read exactly once.
fn only_reader(instructions: &[Instruction], register: Register) -> Option<usize> {
    let mut readers = Vec::new();
    for (index, instruction) in instructions.iter().enumerate() {
        let reads = instruction
            .inputs
            .iter()
            .filter(|&&input| input == register);
        readers.extend(reads.map(|_| index));
    }
    (readers.len() == 1).then(|| readers[0])
}
