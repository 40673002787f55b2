//! Playing a game: from a [`Figure`] and a [`Viewport`] to [`Counts`]. docs/architecture.md tells the whole story.
//!
//! Counts must be the same on every machine, so this module keeps to IEEE arithmetic and `libm`: no fused
//! multiply-add, no platform sine, and nothing that depends on the order of a hash table.

mod bands;
mod bounds;
mod chain;
mod counts;
mod course;
mod deal;
mod dimension;
mod figure;
mod frame;
mod histories;
mod hole;
mod julia;
mod kernel;
pub mod lanes;
mod long_run;
mod overlap;
mod pieces;
mod plan;
mod play;
mod random;
mod refusals;
mod rounds;
mod settle;
mod stretches;
mod sweep;
mod symmetry;
mod system;
#[cfg(test)]
mod tests;
mod tint;
mod trail;
mod viewport;
mod walkers;

#[cfg(not(target_arch = "wasm32"))]
pub use counts::zeroed;
pub use counts::{Counts, Landings};
pub use dimension::Dimension;
pub use figure::Figure;
pub use kernel::{Mapping, Run};
pub use play::Play;
pub use random::{Generator, fresh_seed, generator};
pub use tint::Tint;
pub use trail::TRAIL_JUMPS;
pub use viewport::{Size, Viewport};
