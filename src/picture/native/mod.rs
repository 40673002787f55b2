//! Renders pictures on native threads. In a browser, www/picture does this with Web Workers.

mod render;
mod window;

pub use render::{Picture, render};
pub use window::Window;
