//! Between a game's coordinates (y up) and a picture's pixels (y down, from the top left corner).

use crate::math::number;
use crate::math::{Point, Rect};
use crate::model::{Error, View};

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
        let is_allowed =
            |side: f64| side.fract() == 0.0 && (1.0..=f64::from(Self::MAX_SIDE)).contains(&side);
        if is_allowed(width) && is_allowed(height) {
            return Ok(Self {
                width: width as u32,
                height: height as u32,
            });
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
        Rect {
            min: Point::ZERO,
            max: Point::new(self.width.into(), self.height.into()),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Viewport {
    pub view: View,
    pub size: Size,
}

impl Viewport {
    pub fn pixels_per_unit(self) -> f64 {
        self.size.shorter() / 2.0 / self.view.half_side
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
    pub fn after_gesture(
        self,
        from: Point,
        to: Point,
        magnify: f64,
        finest: f64,
        fitted: f64,
    ) -> View {
        let wanted = self.view.half_side / magnify;
        let half = number::round_to(wanted, wanted * 1e-4)
            .min((fitted * WIDEST).max(self.view.half_side))
            .max(finest);
        let zoomed = Self {
            view: View {
                half_side: half,
                ..self.view
            },
            ..self
        };
        let center = self.view.center + (self.offset_of(from) - zoomed.offset_of(to));
        let step = 0.05 / zoomed.pixels_per_unit();
        View {
            center: Point::new(
                number::round_to(center.x, step),
                number::round_to(center.y, step),
            ),
            half_side: half,
        }
    }
}
