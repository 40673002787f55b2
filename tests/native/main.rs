//! Tests the library against mathematics, and against reference implementations that share no code
//! with it.
#![cfg(not(target_arch = "wasm32"))]

mod support;

mod constraints;
mod dimension;
mod file_kinds;
mod formula_links;
mod formulas;
mod games;
mod ifs;
mod limit_sets;
mod link_properties;
mod links;
mod noise;
mod obstacles;
mod own_jumps;
mod painting;
mod point_files;
mod rules;
mod sequence_files;
mod sequence_layouts;
mod sequences;
mod source_code;
mod space;
mod space_files;
mod stored;
mod surface;
mod tables;
mod variations;
mod whole;
mod zoom;
