//! Places the walker's start where the user points.

use wasm_bindgen::prelude::*;

use crate::math::{Point, Point3, number};
use crate::model::{Error, Link};

/// A 3D start is rounded to this fraction of the view's half side.
const PRECISION: f64 = 1e-4;
/// Keeps the rounding step positive at the origin.
const MIN_SCALE: f64 = 1e-9;

/// The value of the `start` key that is seen at (x, y). In 3D, the start keeps its distance from
/// the camera.
#[wasm_bindgen(js_name = startSeenAt)]
pub fn start_seen_at(link: &str, x: f64, y: f64) -> Result<String, Error> {
    let link: Link = link.parse()?;
    if !link.game.is_3d() {
        return Ok(number::format_list(&[x, y], ","));
    }

    let rotation = link.camera.rotation(0.0);
    let old_start = link.start.unwrap_or(link.game.center());
    let depth = rotation.apply_linear(old_start).z;
    let start = rotation.apply_transpose(Point3::new(x, y, depth));

    let scale = match link.view {
        Some(view) => view.half_side,
        None => Point::new(x, y).max_norm().max(MIN_SCALE),
    };
    let round = |coordinate| number::round_to(coordinate, PRECISION * scale);
    Ok(number::format_list(&start.to_array().map(round), ","))
}
