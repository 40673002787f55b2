//! Ways to measure figures and to find new ones.

pub mod boxes;
pub mod mandelbrot;
#[cfg(playground)]
pub mod surprise;
