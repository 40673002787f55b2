//! `Settings`: a parsed link, with everything that the controls and the viewer need to know about
//! it.

mod keys;
mod mobius;
mod polygon;
mod read;
mod rule;
mod sequence;
mod space;
