//! Ways to measure figures and to find new ones.

pub mod boxes;
pub mod mandelbrot;
pub mod surprise;
