//! Whole pictures: a link is played in bands, as far as its schedule says, and painted.

mod band;
mod description;
#[cfg(not(target_arch = "wasm32"))]
pub mod native;
mod poster;
mod schedule;

pub use band::{Band, Scene};
pub use description::{Description, describe};
pub use poster::Poster;
pub use schedule::Schedule;
