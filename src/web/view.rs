//! Converts between pixels and the game's coordinates, and applies gestures to a view.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::types::{Point, Rect, Size, View, Viewport, from_js, to_js};
use crate::engine::{self, LocalFrame};
use crate::math::{self, number};

/// Where a figure is, in the form that `fittedView` needs.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Framing {
    /// The origin and unit length of the figure's local coordinates, in the game's coordinates.
    origin: Point,
    unit: f64,
    /// The figure's bounds, in its local coordinates.
    extent: Rect,
}

impl From<engine::Framing> for Framing {
    fn from(framing: engine::Framing) -> Self {
        Self {
            origin: framing.frame.origin.into(),
            unit: framing.frame.unit,
            extent: framing.extent.into(),
        }
    }
}

impl From<Framing> for engine::Framing {
    fn from(framing: Framing) -> Self {
        Self {
            frame: LocalFrame {
                origin: framing.origin.into(),
                unit: framing.unit,
            },
            extent: framing.extent.into(),
        }
    }
}

/// The view that shows the whole figure in a picture of this size.
#[wasm_bindgen(js_name = fittedView)]
pub fn fitted_view(framing: Ts<Framing>, size: Ts<Size>) -> Ts<View> {
    let framing = engine::Framing::from(from_js(framing));
    to_js(framing.default_view(from_js(size).truncated()).into())
}

/// The position in pixels of the point (x, y), after it is rotated about the origin by `rotate`
/// degrees.
#[wasm_bindgen(js_name = toPixel)]
pub fn to_pixel(viewport: Ts<Viewport>, x: f64, y: f64, rotate: Option<f64>) -> Ts<Point> {
    let viewport = engine::Viewport::from(from_js(viewport));
    let point = rotated(math::Point::new(x, y), rotate.unwrap_or(0.0));
    to_js(viewport.to_pixel(point).into())
}

/// The inverse of `toPixel`. The point has only as many digits as it takes to tell neighboring
/// pixels apart.
#[wasm_bindgen(js_name = toWorld)]
pub fn to_world(viewport: Ts<Viewport>, x: f64, y: f64, rotate: Option<f64>) -> Ts<Point> {
    let viewport = engine::Viewport::from(from_js(viewport));
    let in_view = viewport.to_world(math::Point::new(x, y));
    let point = rotated(in_view, -rotate.unwrap_or(0.0));

    let half_pixel = viewport.view.half_side / viewport.size.shorter_side();
    let x = number::round_to(point.x, half_pixel);
    let y = number::round_to(point.y, half_pixel);
    to_js(math::Point::new(x, y).into())
}

fn rotated(point: math::Point, degrees: f64) -> math::Point {
    point.complex_mul(math::Point::from_degrees(degrees))
}

/// Moves the point at the pixel `from` to the pixel `to`, and magnifies the view about it by
/// `factor`.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Gesture {
    from: Point,
    to: Point,
    factor: f64,
    /// The limit for zooming in.
    min_half_side: f64,
    /// The half side of the fitted view, which sets the limit for zooming out.
    fitted_half_side: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GestureResult {
    /// The new value of the `view` key.
    view: String,
    is_at_precision_limit: bool,
}

#[wasm_bindgen(js_name = applyGesture)]
pub fn apply_gesture(viewport: Ts<Viewport>, gesture: Ts<Gesture>) -> Ts<GestureResult> {
    let viewport = engine::Viewport::from(from_js(viewport));
    let gesture = from_js(gesture);
    let view = viewport.after_gesture(
        gesture.from.into(),
        gesture.to.into(),
        gesture.factor,
        gesture.min_half_side,
        gesture.fitted_half_side,
    );
    to_js(GestureResult {
        view: number::format_list(&view.to_array(), ","),
        is_at_precision_limit: view.half_side <= gesture.min_half_side,
    })
}
