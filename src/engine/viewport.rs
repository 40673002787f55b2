//! Between a game's coordinates (y up) and a picture's pixels (y down, from the top left corner).

use super::figure::Figure;
use crate::game::geometry::{Affine, Point, Rect};
use crate::game::link::{Key, number};
use crate::game::{Error, View};

const MARGIN: f64 = 1.08;
/// The smallest view, relative to the figure's coordinates. There a pixel is a few steps of an f64 wide.
const FINEST: f64 = 2e-13;
const WIDEST: f64 = 50.0;

/// A picture's size in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

impl Size {
    pub const MAX_SIDE: u32 = 16_384;

    pub fn new(width: f64, height: f64) -> Result<Self, Error> {
        let is_allowed = |side: f64| side.fract() == 0.0 && (1.0..=f64::from(Self::MAX_SIDE)).contains(&side);
        if is_allowed(width) && is_allowed(height) {
            return Ok(Self { width: width as u32, height: height as u32 });
        }
        Err(Error::new(format!(
            "The size {}×{} is not allowed: width and height must be whole numbers from 1 to {}.",
            number::decimal(width),
            number::decimal(height),
            Self::MAX_SIDE
        )))
    }

    pub fn shorter(self) -> f64 {
        f64::from(self.width.min(self.height))
    }

    pub fn pixels(self) -> u64 {
        u64::from(self.width) * u64::from(self.height)
    }

    pub fn rect(self) -> Rect {
        Rect { min: Point::ZERO, max: Point::new(self.width.into(), self.height.into()) }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Viewport {
    pub view: View,
    pub size: Size,
}

impl Viewport {
    fn pixels_per_unit(self) -> f64 {
        self.size.shorter() / 2.0 / self.view.half
    }

    pub fn to_pixel(self, world: Point) -> Point {
        let offset = (world - self.view.center) * self.pixels_per_unit();
        self.size.rect().center() + Point::new(offset.x, -offset.y)
    }

    pub fn to_world(self, pixel: Point) -> Point {
        self.view.center + self.offset_of(pixel)
    }

    fn offset_of(self, pixel: Point) -> Point {
        let offset = (pixel - self.size.rect().center()) * (1.0 / self.pixels_per_unit());
        Point::new(offset.x, -offset.y)
    }

    /// The view after a gesture that carries pixel `from` to pixel `to` and magnifies about it. `finest` and `fitted`
    /// are the figure's, and limit the zoom. The digits that would not move the picture by 1/20 pixel are left out.
    pub fn after_gesture(self, from: Point, to: Point, magnify: f64, finest: f64, fitted: f64) -> View {
        let wanted = self.view.half / magnify;
        let half = number::round_to(wanted, wanted * 1e-4).min((fitted * WIDEST).max(self.view.half)).max(finest);
        let zoomed = Self { view: View { half, ..self.view }, ..self };
        let center = self.view.center + (self.offset_of(from) - zoomed.offset_of(to));
        let step = 0.05 / zoomed.pixels_per_unit();
        View { center: Point::new(number::round_to(center.x, step), number::round_to(center.y, step)), half }
    }
}

impl Figure {
    /// The view that shows the whole figure.
    pub fn fit(&self, size: Size) -> View {
        let half = self.extent.half();
        let needed = (half.x / f64::from(size.width)).max(half.y / f64::from(size.height)) * size.shorter();
        let center = self.frame.leave(self.extent.center());
        // A lone point has no size of its own to fit.
        let half = if half.reach() < 1e-6 { 1.0 } else { needed * MARGIN } * self.frame.unit;
        View { center, half: half.max(center.reach() * 1e-15) }
    }

    /// The smallest half side that 64-bit numbers can still draw truly.
    pub fn finest(&self) -> f64 {
        let reach = self.frame.leave(self.extent.min).reach().max(self.frame.leave(self.extent.max).reach());
        let finest = (FINEST * reach).min(1e-2 * self.frame.unit).max(1e-304);
        number::round_to(finest, finest / 10.0)
    }

    pub fn viewport(&self, view: Option<View>, size: Size) -> Result<Viewport, Error> {
        self.check_view(view)?;
        Ok(Viewport { view: view.unwrap_or_else(|| self.fit(size)), size })
    }

    pub fn check_view(&self, view: Option<View>) -> Result<(), Error> {
        if !self.fit(Size { width: 1, height: 1 }).half.is_finite() {
            return Err(Error::at(Key::Points, "This figure reaches beyond the largest number. Use smaller points."));
        }
        match view {
            Some(View { half, .. }) if half < self.finest() => Err(Error::at(
                Key::View,
                format!(
                    "This view is beyond the precision limit: its h is {}, and must be at least {}.",
                    number::write(half),
                    number::write(self.finest())
                ),
            )),
            _ => Ok(()),
        }
    }

    /// From the frame's coordinates to pixels.
    pub(super) fn to_pixels(&self, viewport: Viewport) -> Affine {
        let scale = viewport.size.shorter() / 2.0 * (self.frame.unit / viewport.view.half);
        let center = self.frame.enter(viewport.view.center);
        let shift = viewport.size.rect().center() + Point::new(-center.x, center.y) * scale;
        Affine { a: scale, b: 0.0, c: 0.0, d: -scale, shift }
    }
}
