//! The plain way to play, one jump after another: for holes, Julia sets and step mode.

pub mod hole;
pub mod julia;
pub mod rulebook;
pub mod trail;
