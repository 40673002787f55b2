//! What a link means, as plain data. This module imports only `math`; `crate::link` parses and
//! validates the text.

mod camera;
mod error;
mod family;
mod figure_spec;
mod game;
pub mod goal;
pub mod ifs;
mod key;
mod kind;
mod knobs;
mod link;
pub mod look;
pub mod mobius;
pub mod obstacles;
pub mod polygon;
pub mod presets;
pub mod rule;
pub mod sequence;
mod skeleton;
mod solid;
mod view;

pub use camera::Camera;
pub use error::{Error, excerpt};
pub use family::Family;
pub use figure_spec::{FigureSpec, Pick};
pub use game::Game;
pub use key::{Key, Role};
pub use kind::Kind;
pub use knobs::{Knob, Knobs};
pub use link::{DEFAULT_DIVE_SPEED, Link};
pub use skeleton::Skeleton;
pub use solid::Solid;
pub use view::View;

pub use crate::math::named::Named;
pub(crate) use crate::math::named::named_enum;
