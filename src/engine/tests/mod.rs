//! Tests of the engine as a whole. They run natively, and with simd128 in a browser.

mod samplers;
mod step_mode;
pub mod support;
mod views;
