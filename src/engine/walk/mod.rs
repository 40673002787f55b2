//! The plain way to play, one jump after another: for obstacles, Julia sets, sequences and step mode.

pub mod barriers;
pub mod cells;
mod crowd;
pub mod crowd_play;
mod cutout;
pub mod julia;
pub mod rulebook;
pub mod sequence;
pub mod trail;
pub mod words;
