//! Step mode, which shows a game one jump at a time, and the target game that is played in it.

mod goal;
mod random;
mod replay;
mod sequence;
mod start;
mod state;
