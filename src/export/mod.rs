//! Pictures as files.

pub mod ifs;
#[cfg(not(target_arch = "wasm32"))]
pub mod native;
pub mod png;
pub mod points;
