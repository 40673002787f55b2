//! The parts of a link that the engine needs.

use super::look::ColorMode;
use super::obstacles::Obstacles;
use super::sequence::Sequence;
use super::{Camera, Game, Knobs};
use crate::math::Point3;

/// Everything that determines a figure, apart from the view, size and seed. The fields are
/// documented on `Link`.
#[derive(Clone, Copy)]
pub struct FigureSpec<'a> {
    pub game: &'a Game,
    pub obstacles: &'a Obstacles,
    pub knobs: &'a Knobs,
    pub sequence: Option<&'a Sequence>,
    pub camera: Camera,
    pub rotate: f64,
    pub color_mode: ColorMode,
    /// How many colors the user gave in place of a palette.
    pub custom_color_count: usize,
    pub start: Option<Point3>,
    pub picks: &'a [Pick],
    pub count: Option<u64>,
    pub step: Option<u64>,
}

/// In step mode, a jump whose target the user chose instead of leaving it to chance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pick {
    /// The number of the jump, counting from 1.
    pub jump: u64,
    pub target: usize,
}
