//! The games whose jumps are Möbius maps: `circles`, `group` and `traces`.
//!
//! Their figure is the limit set of the group that the maps generate. It can be traced only if the
//! group is discrete, which `arrangement` decides for circles, and `discreteness` for maps.

mod arrangement;
mod definition;
mod discreteness;
mod generators;
mod recipe;

pub use arrangement::Arrangement;
pub use definition::{MobiusGame, Untraceable};
pub use generators::Generators;
pub use recipe::grandmas_recipe;
