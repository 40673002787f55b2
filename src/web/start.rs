//! What runs when the wasm is instantiated, and a check of how it was compiled.

use wasm_bindgen::prelude::*;

// RUSTFLAGS replaces the flags in .cargo/config.toml. Without this check, the kernel would silently
// become scalar.
const _: () = assert!(
    cfg!(target_feature = "simd128") || !cfg!(any(embed, playground)),
    "The site's wasm needs SIMD. Unset RUSTFLAGS, or add -Ctarget-feature=+simd128 to it."
);

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
