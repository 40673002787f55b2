//! Playing a game: from a [`Figure`] and a [`Viewport`] to [`Counts`]. docs/architecture.md tells the whole story.
//!
//! Counts must be the same on every machine, so this module keeps to IEEE arithmetic and `libm`: no fused
//! multiply-add, no platform sine, and nothing that depends on the order of a hash table.

mod bands;
mod bounds;
mod chain;
mod counts;
mod deal;
mod figure;
mod histories;
mod julia;
mod kernel;
pub mod lanes;
mod long_run;
mod pieces;
mod plan;
mod play;
mod random;
mod rounds;
mod settle;
mod symmetry;
mod system;
#[cfg(test)]
mod tests;
mod tint;
mod viewport;
mod walkers;

#[cfg(not(target_arch = "wasm32"))]
pub use counts::zeroed;
pub use counts::{Counts, Landings};
pub use figure::Figure;
pub use kernel::{Mapping, Run};
pub use play::Play;
pub use random::{fresh_seed, generator};
pub use tint::Tint;
pub use viewport::{Size, Viewport};
