//! Reads source code and equations as tables, in place of stage 1. No language is recognized as
//! such. The text is read as a tree of named lists, whose names and shapes say what the numbers are.
//!
//! 1. `tokens` and `parser` build the `tree`. `references` and `equations` rewrite it.
//! 2. `systems` finds the lists of maps, and gathers the nodes of each map.
//! 3. `record` labels the numbers of a map, and `tabulate` makes the maps into rows.

mod arithmetic;
mod calls;
mod constants;
mod count;
mod equations;
mod fields;
mod header;
mod list;
mod name;
mod parser;
mod parts;
mod phrase;
mod read;
mod record;
mod references;
mod systems;
mod tabulate;
mod tokens;
mod tree;
mod unused;
mod variables;

pub use read::read_code;
