//! Tools for exploring: a measure of a picture's dimension, a map of Julia constants, and random
//! games for "Surprise me".

mod appeal;
pub mod box_counting;
pub mod mandelbrot;
mod random_link;
pub mod surprise;
