//! Converts between a game's coordinates (y up) and a picture's pixels (y down, from the top left
//! corner).

use crate::math::{Point, Rect, number};
use crate::model::{Error, View};

/// A gesture can zoom out to this many times the default view.
const MAX_ZOOM_OUT: f64 = 50.0;

/// After a gesture the view is rounded, to keep links short: its half side to this fraction of
/// itself.
const HALF_SIDE_PRECISION: f64 = 1e-4;

/// After a gesture the view's center is rounded to this fraction of a pixel.
const CENTER_PRECISION: f64 = 0.05;

/// A picture's size in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

impl Size {
    pub const MAX_SIDE: u32 = 16_384;

    /// Fails unless both sides are whole numbers from 1 to [`Self::MAX_SIDE`].
    pub fn new(width: f64, height: f64) -> Result<Self, Error> {
        let allowed_sides = 1.0..=f64::from(Self::MAX_SIDE);
        let is_valid = |side: f64| side.fract() == 0.0 && allowed_sides.contains(&side);
        if is_valid(width) && is_valid(height) {
            return Ok(Self {
                width: width as u32,
                height: height as u32,
            });
        }
        Err(Error::new(format!(
            "The size {}×{} is not allowed: width and height must be whole numbers from 1 to {}.",
            number::format_decimal(width),
            number::format_decimal(height),
            Self::MAX_SIDE
        )))
    }

    /// The length of the shorter side.
    pub fn shorter_side(self) -> f64 {
        f64::from(self.width.min(self.height))
    }

    /// The number of pixels.
    pub fn pixel_count(self) -> u64 {
        u64::from(self.width) * u64::from(self.height)
    }

    /// The picture's rectangle, in pixel coordinates.
    pub fn rect(self) -> Rect {
        Rect {
            min: Point::ZERO,
            max: Point::new(self.width.into(), self.height.into()),
        }
    }
}

/// A view, shown at a size. The view's half side spans half of the picture's shorter side.
#[derive(Clone, Copy, Debug)]
pub struct Viewport {
    pub view: View,
    pub size: Size,
}

impl Viewport {
    pub fn pixels_per_unit(self) -> f64 {
        self.size.shorter_side() / 2.0 / self.view.half_side
    }

    pub fn to_pixel(self, world: Point) -> Point {
        let offset = (world - self.view.center) * self.pixels_per_unit();
        self.size.rect().center() + Point::new(offset.x, -offset.y)
    }

    pub fn to_world(self, pixel: Point) -> Point {
        self.view.center + self.offset_from_center(pixel)
    }

    /// The vector from the view's center to a pixel, in the game's coordinates.
    fn offset_from_center(self, pixel: Point) -> Point {
        let offset = (pixel - self.size.rect().center()) * (1.0 / self.pixels_per_unit());
        Point::new(offset.x, -offset.y)
    }

    /// The view after a gesture that drags pixel `from` to pixel `to`, and zooms in about it by
    /// `magnification`. The figure's `min_half_side` and `default_half_side` limit the zoom.
    pub fn after_gesture(
        self,
        from: Point,
        to: Point,
        magnification: f64,
        min_half_side: f64,
        default_half_side: f64,
    ) -> View {
        // A view that is already wider than the limit may stay so.
        let max_half_side = (default_half_side * MAX_ZOOM_OUT).max(self.view.half_side);
        let requested = self.view.half_side / magnification;
        let half_side = number::round_to(requested, requested * HALF_SIDE_PRECISION)
            .min(max_half_side)
            .max(min_half_side);

        let mut zoomed = self;
        zoomed.view.half_side = half_side;
        let pan = self.offset_from_center(from) - zoomed.offset_from_center(to);
        let center = self.view.center + pan;

        let precision = CENTER_PRECISION / zoomed.pixels_per_unit();
        let center = Point::new(
            number::round_to(center.x, precision),
            number::round_to(center.y, precision),
        );
        View { center, half_side }
    }
}
