//! Whole pictures: a link is played in bands, as far as its schedule says, and painted.

mod band;
mod description;
#[cfg(native)]
pub mod native;
mod poster;
mod scene;
mod scheduler;
mod stop_condition;

pub use band::Band;
pub use description::{Description, describe};
pub use poster::Poster;
pub use scene::{Quality, Scene};
pub use scheduler::{Scheduler, SchedulerConfig, Tracing};
pub use scheduler::{Task, TaskKind};
pub use stop_condition::StopCondition;
