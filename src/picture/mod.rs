//! Renders whole pictures. A scene is split into bands of rows, a scheduler hands their tasks to
//! workers, and play goes on until a stop condition is met.

mod band;
pub mod cooperative;
mod description;
mod dive;
#[cfg(native)]
pub mod native;
mod poster;
mod scene;
mod scheduler;
mod stop_condition;
mod task;

pub use band::{Band, TaskState};
pub use description::{Description, describe};
pub use dive::Dive;
pub use poster::Poster;
pub use scene::{Quality, Scene};
pub use scheduler::{Handover, Scheduler, SchedulerConfig, Tracing};
pub use stop_condition::StopCondition;
pub use task::{Task, TaskKind};
