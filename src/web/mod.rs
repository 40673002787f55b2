//! What the shell calls. This is the only code that knows wasm-bindgen, and it is not a public interface.

mod band;
mod catalog;
#[cfg(feature = "playground")]
mod editing;
#[cfg(feature = "playground")]
mod files;
mod insight;
mod js;
mod settings;
mod view;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
