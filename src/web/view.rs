//! The mathematics of looking: where things are in a picture, and what a gesture does to the view.

use wasm_bindgen::prelude::*;

use super::js::{array, object};
use crate::engine::{Framing, LocalFrame, Size, Viewport};
use crate::math::number;
use crate::math::{Point, Rect};
use crate::model::View;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type Viewport = [cx: number, cy: number, h: number, width: number, height: number];
"#;

/// From `[cx, cy, h, width, height]`.
pub fn viewport(numbers: Vec<f64>) -> Viewport {
    let [x, y, half, width, height] = numbers.try_into().unwrap_throw();
    Viewport {
        view: View {
            center: Point::new(x, y),
            half_side: half,
        },
        size: Size {
            width: width as u32,
            height: height as u32,
        },
    }
}

impl From<Framing> for JsValue {
    fn from(
        Framing {
            frame: LocalFrame { origin, unit },
            extent: Rect { min, max },
        }: Framing,
    ) -> Self {
        array([origin.x, origin.y, unit, min.x, min.y, max.x, max.y])
    }
}

/// The view that shows a whole figure at this size. `framing` is from its layout.
#[wasm_bindgen(js_name = fittedView, unchecked_return_type = "View")]
pub fn fitted_view(
    #[wasm_bindgen(unchecked_param_type = "number[]")] framing: Vec<f64>,
    width: u32,
    height: u32,
) -> JsValue {
    let [x, y, unit, left, bottom, right, top] = framing.try_into().unwrap_throw();
    let extent = Rect {
        min: Point::new(left, bottom),
        max: Point::new(right, top),
    };
    Framing {
        frame: LocalFrame {
            origin: Point::new(x, y),
            unit,
        },
        extent,
    }
    .fit(Size { width, height })
    .into()
}

/// With `rotate`, the point is in the game's coordinates, and else in the view's.
#[wasm_bindgen(js_name = toPixel, unchecked_return_type = "Point")]
pub fn to_pixel(
    #[wasm_bindgen(unchecked_param_type = "Viewport")] port: Vec<f64>,
    x: f64,
    y: f64,
    rotate: Option<f64>,
) -> JsValue {
    viewport(port)
        .to_pixel(Point::new(x, y).complex_mul(Point::from_degrees(rotate.unwrap_or(0.0))))
        .into()
}

/// The point at a pixel, with no more digits than tell it from its neighbors.
#[wasm_bindgen(js_name = toWorld, unchecked_return_type = "Point")]
pub fn to_world(
    #[wasm_bindgen(unchecked_param_type = "Viewport")] port: Vec<f64>,
    x: f64,
    y: f64,
    rotate: Option<f64>,
) -> JsValue {
    let viewport = viewport(port);
    let Point { x, y } = viewport
        .to_world(Point::new(x, y))
        .complex_mul(Point::from_degrees(-rotate.unwrap_or(0.0)));
    let step = viewport.view.half_side / viewport.size.shorter();
    Point::new(number::round_to(x, step), number::round_to(y, step)).into()
}

/// The `view` after a gesture `[fromX, fromY, toX, toY, magnify]` in pixels. See [`Viewport::after_gesture`].
#[wasm_bindgen(js_name = afterGesture, unchecked_return_type = "{ text: string; isAtLimit: boolean }")]
pub fn after_gesture(
    #[wasm_bindgen(unchecked_param_type = "Viewport")] port: Vec<f64>,
    #[wasm_bindgen(unchecked_param_type = "number[]")] gesture: Vec<f64>,
    finest: f64,
    fitted: f64,
) -> JsValue {
    let [from_x, from_y, to_x, to_y, magnify] = gesture.try_into().unwrap_throw();
    let view = viewport(port).after_gesture(
        Point::new(from_x, from_y),
        Point::new(to_x, to_y),
        magnify,
        finest,
        fitted,
    );
    object([
        ("text", number::format_list(&view.to_array(), ",").into()),
        ("isAtLimit", (view.half_side <= finest).into()),
    ])
}
