//! The sentences that describe a game to a reader.

mod game;
mod rule;
mod sequence;
