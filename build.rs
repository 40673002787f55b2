//! Names the builds, so that code can say which of them need it.

fn main() {
    cfg_aliases::cfg_aliases! {
        native: { not(target_arch = "wasm32") },
        playground: { all(target_arch = "wasm32", feature = "playground") },
        embed: { all(target_arch = "wasm32", feature = "embed", not(feature = "playground")) },
    }
}
