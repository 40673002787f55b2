//! The parts from which www/picture renders a picture on Web Workers.
//!
//! Each worker has a scene and a band of it. The main thread has only the scene's layout, from
//! which it schedules the tasks and decides when to stop. Numbers of points cross as `f64`, since
//! they do not fit in 32 bits.

mod band;
mod layout;
mod scene;
mod scheduler;
mod status;
mod task;
