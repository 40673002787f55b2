//! Describes a game to a reader, in English.

mod formula;
mod game;
mod mobius;
mod numbers;
mod obstacles;
mod polygon;
mod rule;
mod sentence;
mod sequence;
mod targets;
