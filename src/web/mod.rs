//! What the shell calls. This is the only code that knows wasm-bindgen, and it is not a public interface.

mod band;
mod catalog;
#[cfg(playground)]
mod editing;
#[cfg(playground)]
mod files;
mod insight;
mod js;
mod lesson;
mod scheduler;
mod sequence;
mod sequence_moment;
mod settings;
mod space;
mod view;
#[cfg(playground)]
mod words;

use wasm_bindgen::prelude::*;

// RUSTFLAGS replaces the flags in .cargo/config.toml, and without this the kernel would turn scalar in silence.
#[cfg(all(
    any(feature = "embed", feature = "playground"),
    not(target_feature = "simd128")
))]
compile_error!(
    "The site's wasm needs SIMD. Unset RUSTFLAGS, or add -Ctarget-feature=+simd128 to it."
);

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
