//! The fast way to play, for affine games: one pool of points is stamped through many small copies of the figure.

mod bands;
mod deal;
mod kernel;
mod pieces;
pub mod plan;
mod pool;
mod rounds;
mod stampable;
mod sweep;
mod system;
#[cfg(test)]
mod tests;

pub use pieces::{HiddenPoints, Projection};
pub use sweep::SweepSampler;
pub use system::StampSampler;
