//! Inventing games, and handling a system's maps. Only the playground has these.

use wasm_bindgen::prelude::*;

use super::js::array;
use crate::discover::surprise::surprise;
use crate::math::{Affine, Point};

use crate::math::number;
use crate::model::Error;
use crate::model::Link;

/// One attempt, which is short, so that the page can breathe between them.
#[wasm_bindgen(js_name = trySurprise)]
pub fn try_surprise(seed: u64) -> Option<String> {
    surprise(seed).map(|link| link.to_string())
}

/// The link of the same flat game as a system of maps, if it has one.
#[wasm_bindgen(js_name = asIfs)]
pub fn as_ifs(text: &str) -> Result<Option<String>, Error> {
    let link: Link = text.parse()?;
    let system = link
        .game
        .as_ifs()
        .filter(|_| link.obstacles.is_empty() && !link.game.is_3d());
    Ok(system.map(|game| Link::from_game(game, Vec::new()).to_string()))
}

/// From `[left, bottom, right, top]`: the map that takes the unit square to that box, which is kept from being flat.
fn to_box(sides: &[f64]) -> Affine {
    let size = Point::new(sides[2] - sides[0], sides[3] - sides[1]);
    let (a, d) = (size.x.max(0.2 * size.y), size.y.max(0.2 * size.x));
    let (a, d) = if a > 0.0 { (a, d) } else { (1.0, 1.0) };
    Affine {
        a,
        b: 0.0,
        c: 0.0,
        d,
        shift: Point::new(sides[0], sides[1]),
    }
}

fn map_of(row: &[f64]) -> Affine {
    Affine {
        a: row[0],
        b: row[1],
        c: row[2],
        d: row[3],
        shift: Point::new(row[4], row[5]),
    }
}

/// The handles, as places in the unit square: its middle, and the two corners next to its first.
const HANDLES: [Point; 3] = [
    Point::new(0.5, 0.5),
    Point::new(1.0, 0.0),
    Point::new(0.0, 1.0),
];

/// A map's image of a box: its three handles, and then its four corners.
#[wasm_bindgen(js_name = outlineOfMap, unchecked_return_type = "Point[]")]
pub fn outline_of_map(
    #[wasm_bindgen(unchecked_param_type = "number[]")] row: &[f64],
    #[wasm_bindgen(unchecked_param_type = "number[]")] sides: &[f64],
) -> JsValue {
    let corners = [Point::ZERO, HANDLES[1], Point::new(1.0, 1.0), HANDLES[2]];
    array(
        HANDLES
            .iter()
            .chain(&corners)
            .map(|&place| map_of(row).after(&to_box(sides)).apply(place)),
    )
}

/// The map's six numbers once a handle is at (x, y). The middle one moves it, and the others reshape it.
#[wasm_bindgen(js_name = mapAfterDrag, unchecked_return_type = "number[]")]
pub fn map_after_drag(
    #[wasm_bindgen(unchecked_param_type = "number[]")] row: &[f64],
    #[wasm_bindgen(unchecked_param_type = "number[]")] sides: &[f64],
    handle: usize,
    x: f64,
    y: f64,
) -> JsValue {
    let (mut map, to_box) = (map_of(row), to_box(sides));
    let moved = Point::new(x, y) - map.after(&to_box).apply(HANDLES[handle]);
    let (per_x, per_y) = match handle {
        1 => (moved * (1.0 / to_box.a), Point::ZERO),
        2 => (Point::ZERO, moved * (1.0 / to_box.d)),
        _ => (Point::ZERO, Point::ZERO),
    };
    let tidy = |old: f64, change: f64, step: f64| {
        if change == 0.0 {
            old
        } else {
            number::round_to(old + change, step)
        }
    };
    let first_corner = map.apply(to_box.shift) + if handle == 0 { moved } else { Point::ZERO };
    (map.a, map.c) = (tidy(map.a, per_x.x, 1e-4), tidy(map.c, per_x.y, 1e-4));
    (map.b, map.d) = (tidy(map.b, per_y.x, 1e-4), tidy(map.d, per_y.y, 1e-4));
    let (slide, step) = (first_corner - map.apply(to_box.shift), 1e-4 * to_box.a);
    array([
        map.a,
        map.b,
        map.c,
        map.d,
        tidy(map.shift.x, slide.x, step),
        tidy(map.shift.y, slide.y, step),
    ])
}
