//! Points, rectangles, views and ranges of rows.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{engine, math, model};

/// The coordinates x and y. As an array, a point turns into link text with `join`.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Point(f64, f64);

impl From<math::Point> for Point {
    fn from(point: math::Point) -> Self {
        Self(point.x, point.y)
    }
}

impl From<Point> for math::Point {
    fn from(Point(x, y): Point) -> Self {
        Self::new(x, y)
    }
}

pub fn points(points: impl IntoIterator<Item = math::Point>) -> Vec<Point> {
    points.into_iter().map(Point::from).collect()
}

/// The coordinates x, y and z.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Point3(f64, f64, f64);

impl From<math::Point3> for Point3 {
    fn from(point: math::Point3) -> Self {
        Self(point.x, point.y, point.z)
    }
}

impl From<Point3> for math::Point3 {
    fn from(Point3(x, y, z): Point3) -> Self {
        Self::new(x, y, z)
    }
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl From<math::Rect> for Rect {
    fn from(rect: math::Rect) -> Self {
        Self {
            min: rect.min.into(),
            max: rect.max.into(),
        }
    }
}

impl From<Rect> for math::Rect {
    fn from(rect: Rect) -> Self {
        Self {
            min: rect.min.into(),
            max: rect.max.into(),
        }
    }
}

/// The region of the plane that a picture shows.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct View {
    center: Point,
    /// Half the length of the picture's shorter side, in the game's coordinates.
    half_side: f64,
}

impl From<model::View> for View {
    fn from(view: model::View) -> Self {
        Self {
            center: view.center.into(),
            half_side: view.half_side,
        }
    }
}

impl From<View> for model::View {
    fn from(view: View) -> Self {
        Self {
            center: view.center.into(),
            half_side: view.half_side,
        }
    }
}

/// In pixels.
#[derive(Deserialize, Tsify)]
pub struct Size {
    width: f64,
    height: f64,
}

impl Size {
    /// For a size that may come from the user. Fails unless a picture can have this size.
    pub fn checked(self) -> Result<engine::Size, model::Error> {
        engine::Size::new(self.width, self.height)
    }

    /// For a size that is only used in calculations, or that has been checked before.
    pub fn truncated(self) -> engine::Size {
        engine::Size {
            width: self.width as u32,
            height: self.height as u32,
        }
    }
}

#[derive(Deserialize, Tsify)]
pub struct Viewport {
    view: View,
    size: Size,
}

impl From<Viewport> for engine::Viewport {
    fn from(viewport: Viewport) -> Self {
        Self {
            view: viewport.view.into(),
            size: viewport.size.truncated(),
        }
    }
}

/// The rows of pixels from `top` up to, but not including, `bottom`.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Rows {
    top: u32,
    bottom: u32,
}

impl From<Range<u32>> for Rows {
    fn from(rows: Range<u32>) -> Self {
        Self {
            top: rows.start,
            bottom: rows.end,
        }
    }
}

impl From<Rows> for Range<u32> {
    fn from(rows: Rows) -> Self {
        rows.top..rows.bottom
    }
}
