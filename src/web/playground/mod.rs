//! The exports that only the playground calls. Leaving them out keeps chaos-game.js small.

mod export;
mod import;
mod links;
mod map_editor;
mod word_counter;
