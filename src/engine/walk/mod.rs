//! The plain way to play, one jump after another: for obstacles, Julia sets and step mode.

pub mod barriers;
mod crowd;
pub mod crowd_play;
mod cutout;
pub mod julia;
pub mod rulebook;
pub mod trail;
