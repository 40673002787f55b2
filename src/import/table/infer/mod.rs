//! Stage 4: infers the layouts that a grid may have, from its labels or else from its numbers, and
//! ranks the readings that they give.

mod from_labels;
mod from_numbers;
mod rank;
mod strategy;
mod units;

pub use strategy::infer_readings;
