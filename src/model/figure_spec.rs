//! The parts of a link that the engine needs.

use super::look::ColorMode;
use super::obstacles::Obstacles;
use super::sequence::Sequence;
use super::{Camera, Game};
use crate::math::Point3;

/// All that decides a figure, before any view, size or seed. The fields mean what those of a link do.
#[derive(Clone, Copy)]
pub struct FigureSpec<'a> {
    pub game: &'a Game,
    pub obstacles: &'a Obstacles,
    pub sequence: Option<&'a Sequence>,
    pub camera: Camera,
    pub rotate: f64,
    pub color_mode: ColorMode,
    /// How many colors the user gave in place of a palette.
    pub custom_colors: usize,
    pub start: Option<Point3>,
    pub picks: &'a [Pick],
    pub count: Option<u64>,
    pub step: Option<u64>,
}

/// A jump whose target the reader chose, in place of the dice. Jumps count from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pick {
    pub jump: u64,
    pub target: usize,
}
