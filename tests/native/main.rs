//! The library against mathematics, and against a literal play that shares no code with it.
#![cfg(not(target_arch = "wasm32"))]

mod any_rule;
mod compare;
mod dimension;
mod formulas;
mod games;
mod ifs;
mod links;
mod literal;
mod literal_in_space;
mod noise;
mod painting;
mod rules;
mod sequence_files;
mod sequences;
mod space;
mod space_files;
mod stored;
mod surface;
mod tables;
mod twists;
mod whole;
mod zoom;
