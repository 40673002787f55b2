//! Whole pictures: a link is played in bands, as far as its schedule says, and painted.

mod band;
mod description;
#[cfg(native)]
pub mod native;
mod poster;
mod roster;
mod scene;
mod schedule;

pub use band::Band;
pub use description::{Description, describe};
pub use poster::Poster;
pub use roster::{Chore, Duty};
pub use roster::{Roster, Terms};
pub use scene::Scene;
pub use schedule::Schedule;
