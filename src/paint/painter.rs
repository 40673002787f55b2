//! Chooses how a picture is painted.

use super::census::Census;
use super::colors::{Colors, Rgba};
use super::glow::Glow;
use super::lit::Lit;
use crate::engine::{Counts, Size, Tint, WHEEL, Wheel};
use crate::math::Point;
use crate::model::Link;
use crate::model::look::{ColorMode, Theme};

/// How a whole picture stands, so that all its bands are painted alike.
pub struct Exposure<'a> {
    pub census: &'a Census,
    pub size: Size,
    /// The part of the points that marked ninths.
    pub marking: f64,
    /// How many pixels a figure in space reaches before and behind its middle.
    pub depth_reach: f64,
    pub is_draft: bool,
}

pub enum Painter {
    Glow(Box<Glow>),
    Lit(Box<Lit>),
}

fn wheel_of(link: &Link, colors: &Colors) -> Vec<Rgba> {
    let look = &link.look;
    let place = |index: usize| (index as f64 + 0.5) / WHEEL as f64 * 2.0 - 1.0;
    let mut wheel: Vec<Rgba> = (0..WHEEL * WHEEL)
        .map(|at| colors.of_hue(Point::new(place(at % WHEEL), place(at / WHEEL)), link.is_solid()))
        .collect();
    // A user's colors come out just as they were given.
    for (place, &[r, g, b]) in look.colors.iter().enumerate() {
        wheel[Tint::new(Wheel { colors: look.colors.len() }.hue(place, 0)).place_on_wheel(1)] = [r, g, b, 255];
    }
    wheel
}

impl Painter {
    pub fn new(link: &Link, theme: Theme, exposure: Exposure) -> Self {
        let colors = Colors::new(&link.look, theme);
        let wheel = if link.look.color == ColorMode::Vertex { wheel_of(link, &colors) } else { Vec::new() };
        if link.is_solid() {
            Self::Lit(Box::new(Lit::new(&link.look, colors, wheel, exposure)))
        } else {
            Self::Glow(Box::new(Glow::new(link, colors, wheel, exposure)))
        }
    }

    pub fn paint_row(&self, counts: &Counts, row: u32, out: &mut [Rgba]) {
        match self {
            Self::Glow(glow) => glow.paint_row(counts, row, out),
            Self::Lit(lit) => lit.paint_row(counts, row, out),
        }
    }
}
