//! What released versions offered, and what people stored with them. Each has a folder, named by its commit.
//! A later release adds a folder, and changes none. tests/browser/released.spec.js has the browser's part.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

mod d68f2db;
mod records;
