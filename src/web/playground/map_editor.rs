//! The geometry of editing an affine map by dragging.
//!
//! A map is shown as the parallelogram into which it sends the figure's bounding box. Its
//! `coefficients` are a to f, as in a row of the `ifs` key: (x, y) goes to (ax + by + e, cx + dy +
//! f).

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::math::{Affine, Point, Rect, number};
use crate::web::types::{self, from_js, points, to_js};

/// A thinner box is widened to this ratio of its sides, so that its handles stay apart.
const MIN_ASPECT_RATIO: f64 = 0.2;
/// The coefficients a to d are rounded to this, and e and f to this fraction of the box's width.
const PRECISION: f64 = 1e-4;

const UNIT_SQUARE: [Point; 4] = [
    Point::ZERO,
    Point::new(1.0, 0.0),
    Point::new(1.0, 1.0),
    Point::new(0.0, 1.0),
];

/// The center moves a map. The others reshape it: they are the corners at the ends of the box's x
/// and y axes.
#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum MapHandle {
    Center,
    XCorner,
    YCorner,
}

impl MapHandle {
    fn in_unit_square(self) -> Point {
        match self {
            Self::Center => Point::new(0.5, 0.5),
            Self::XCorner => Point::new(1.0, 0.0),
            Self::YCorner => Point::new(0.0, 1.0),
        }
    }
}

/// A map's parallelogram, and the position of each `MapHandle`.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MapOutline {
    corners: Vec<types::Point>,
    center: types::Point,
    x_corner: types::Point,
    y_corner: types::Point,
}

#[wasm_bindgen(js_name = outlineOfMap)]
pub fn outline_of_map(coefficients: &[f64], bounds: Ts<types::Rect>) -> Ts<MapOutline> {
    let to_box = unit_square_to_box(from_js(bounds).into());
    let to_outline = map_of(coefficients).after(&to_box);
    let position_of = |handle: MapHandle| to_outline.apply(handle.in_unit_square()).into();
    to_js(MapOutline {
        corners: points(UNIT_SQUARE.map(|corner| to_outline.apply(corner))),
        center: position_of(MapHandle::Center),
        x_corner: position_of(MapHandle::XCorner),
        y_corner: position_of(MapHandle::YCorner),
    })
}

/// The map's coefficients after a handle is dragged to (x, y).
#[wasm_bindgen(js_name = mapAfterDrag)]
pub fn map_after_drag(
    coefficients: &[f64],
    bounds: Ts<types::Rect>,
    handle: Ts<MapHandle>,
    x: f64,
    y: f64,
) -> Vec<f64> {
    let mut map = map_of(coefficients);
    let to_box = unit_square_to_box(from_js(bounds).into());
    let handle = from_js(handle);
    let drag = Point::new(x, y) - map.after(&to_box).apply(handle.in_unit_square());

    // The image of the box's minimum corner, which stays in place while the map is reshaped.
    let mut anchor = map.apply(to_box.translation);
    match handle {
        MapHandle::Center => anchor = anchor + drag,
        MapHandle::XCorner => {
            let change = drag * (1.0 / to_box.a);
            map.a = add_rounded(map.a, change.x, PRECISION);
            map.c = add_rounded(map.c, change.y, PRECISION);
        }
        MapHandle::YCorner => {
            let change = drag * (1.0 / to_box.d);
            map.b = add_rounded(map.b, change.x, PRECISION);
            map.d = add_rounded(map.d, change.y, PRECISION);
        }
    }

    let translation_change = anchor - map.apply(to_box.translation);
    let e = add_rounded(
        map.translation.x,
        translation_change.x,
        PRECISION * to_box.a,
    );
    let f = add_rounded(
        map.translation.y,
        translation_change.y,
        PRECISION * to_box.a,
    );
    vec![map.a, map.b, map.c, map.d, e, f]
}

/// A value that does not change keeps all its digits.
fn add_rounded(value: f64, change: f64, step: f64) -> f64 {
    if change == 0.0 {
        value
    } else {
        number::round_to(value + change, step)
    }
}

fn map_of(coefficients: &[f64]) -> Affine {
    let &[a, b, c, d, e, f] = coefficients.first_chunk().unwrap_throw();
    let translation = Point::new(e, f);
    Affine {
        a,
        b,
        c,
        d,
        translation,
    }
}

fn unit_square_to_box(bounds: Rect) -> Affine {
    let size = bounds.max - bounds.min;
    let width = size.x.max(MIN_ASPECT_RATIO * size.y);
    let height = size.y.max(MIN_ASPECT_RATIO * size.x);
    // A figure that is a single point gets a box of side 1.
    let has_area = width > 0.0;
    Affine {
        a: if has_area { width } else { 1.0 },
        b: 0.0,
        c: 0.0,
        d: if has_area { height } else { 1.0 },
        translation: bounds.min,
    }
}
