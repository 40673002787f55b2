//! The plain way to play, one jump after another: for obstacles, Julia sets, sequences and step mode.

mod cutout;
pub mod forward_game;
pub mod julia;
pub mod kmer_counts;
pub mod kmer_sampler;
pub mod obstacle_sampler;
pub mod obstacles;
pub mod sequence;
pub mod step_walker;
mod walker_batch;
