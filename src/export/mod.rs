//! Pictures as files.

#[cfg(not(target_arch = "wasm32"))]
pub mod native;
pub mod png;
pub mod points;
