//! Parses and validates a link.
//!
//! `layers` merges presets, the link's pairs and any changes into `Fields`, which holds the text of
//! each key. Then `all_keys` builds the link, by calling one module for each group of keys.
//!
//! A `read_…` function takes the fields and can report an error. A `parse_…` function takes one
//! normalized value, and returns `None` if it is invalid.

mod all_keys;
mod camera;
mod dive;
mod entry;
mod fields;
mod formula_error;
mod formulas;
mod game;
mod ifs;
mod kind;
mod layers;
mod look;
mod mobius;
mod obstacles;
mod per_target;
mod playback;
mod polygon;
mod rule;
mod sampling;
mod sequence;
mod shape;
mod step_mode;
mod suggestion;
mod values;

pub(super) use formulas::parse_map;
