//! A small register machine that computes a jump for many walkers at once.
//!
//! A register holds one number for each walker of a block. An instruction is one plain SIMD loop
//! over its registers, so the cost of interpreting it is shared by the whole block. There are no
//! branches: a condition is a mask, with all bits set in the lanes where it holds.
//!
//! A program's inputs are registers that the caller sets, and the entries of tables that each
//! walker's choice indexes. A [`Builder`] makes a [`Program`], and a [`Machine`] runs it in `f32` or in `f64`.

mod builder;
mod elementary;
mod interpreter;
mod lanes;
mod optimize;
mod polygon_grid;
mod program;
#[cfg(test)]
pub mod tests;
mod value;

pub use builder::Builder;
pub use interpreter::Machine;
pub use lanes::{LANE_COUNT, Lanes, complex_sqrt};
pub use polygon_grid::PolygonGrid;
pub use program::{Carried, Program, RealFunction, Register};
pub use value::{AffineValue, Complex, Value};
