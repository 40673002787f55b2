//! Whole pictures: a link is played in bands, as far as its schedule says, and painted.

mod band;
mod description;
#[cfg(native)]
pub mod native;
#[cfg(exports)]
mod poster;
mod schedule;

pub use band::{Band, Scene};
pub use description::{Description, describe};
#[cfg(exports)]
pub use poster::Poster;
pub use schedule::Schedule;
