//! Whole pictures: a link is played in bands, as far as its schedule says, and painted.

mod band;
#[cfg(not(target_arch = "wasm32"))]
pub mod native;
mod schedule;

pub use band::{Band, Scene};
pub use schedule::Schedule;
