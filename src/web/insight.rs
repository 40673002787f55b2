//! Step mode, box counting and the map of Julia constants.

use wasm_bindgen::prelude::*;
use web_sys::ImageData;

use super::js::{array, object};
use super::view::viewport;
use crate::discover::{boxes, mandelbrot};
use crate::engine::{Figure, TRAIL_JUMPS};
use crate::game::link::Link;
use crate::game::{Error, Game};

/// Where there is no bound to say which jumps are the warm-up, it is taken to be this many.
const USUAL_WARM_UP: f64 = 20.0;
const MOST_MARKED: f64 = 300.0;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The game after some number of jumps. */
export interface Moment {
  from: Point;
  to: Point;
  /** The target or map of the last jump, and the place that it aimed at. */
  chosen: number | undefined;
  aim: Point | undefined;
  /** The targets or maps that the next jump may choose. */
  open: number[];
  /** The landings so far that may be a pixel or more off the figure. */
  warmUp: Point[];
  /** What a jump multiplies the distance to the figure by, at most; that distance in pixels; and when it is below 1. */
  bound: { shrink: number; power: number; pixels: number; settledAt: number } | undefined;
}
"#;

/// `pixel` is a pixel's size in the game's coordinates. There is no moment once the kernel has taken over.
#[wasm_bindgen(js_name = momentAt, unchecked_return_type = "Moment | undefined")]
pub fn moment_at(text: &str, seed: u64, jumps: f64, pixel: f64) -> Result<JsValue, Error> {
    let link: Link = text.parse()?;
    let figure = Figure::new(&link, 0.0)?;
    let trail = link.start.and_then(|start| figure.trail(start, link.seed.unwrap_or(seed)));
    let Some(mut trail) = trail.filter(|_| jumps <= TRAIL_JUMPS as f64) else { return Ok(JsValue::UNDEFINED) };

    let bound = trail.distance_bound().map(|(distance, shrink)| {
        let pixels = distance * figure.framing.basis.unit / pixel;
        let settled_at = if pixels < 1.0 { 0.0 } else { (libm::log(pixels) / -libm::log(shrink)).floor() + 1.0 };
        (shrink, pixels, settled_at)
    });
    let marked = bound.map_or(USUAL_WARM_UP, |(.., settled_at)| settled_at - 1.0).min(MOST_MARKED);
    let (mut from, mut choice, mut warm_up) = (trail.walker.point, None, Vec::new());
    for jump in 1..=jumps as u32 {
        (from, choice) = (trail.walker.point, trail.jump());
        if f64::from(jump) <= marked {
            warm_up.push(figure.framing.basis.leave(trail.walker.point));
        }
    }

    let from = figure.framing.basis.leave(from);
    let polygon = if let Game::Polygon(polygon) = &link.game { Some(polygon) } else { None };
    let target_of = |choice: usize| choice / polygon.map_or(1, |polygon| polygon.move_weights().len());
    let aim =
        polygon.zip(choice).map(|(polygon, choice)| polygon.targets(&polygon.vertices())[target_of(choice)].aim(from));
    let bound = bound.map(|(shrink, pixels, settled_at)| {
        let power = libm::pow(shrink, jumps);
        let entries = [("shrink", shrink), ("power", power), ("pixels", pixels * power), ("settledAt", settled_at)];
        object(entries.map(|(name, value)| (name, value.into())))
    });
    Ok(object([
        ("from", from.into()),
        ("to", figure.framing.basis.leave(trail.walker.point).into()),
        ("chosen", choice.map(target_of).into()),
        ("aim", aim.map_or(JsValue::UNDEFINED, Into::into)),
        ("open", array(trail.open_choices().map(target_of))),
        ("warmUp", array(warm_up)),
        ("bound", bound.unwrap_or(JsValue::UNDEFINED)),
    ]))
}

/// For a square picture whose side is a power of two, 64 or more. Heights are base-2 logarithms of the number of lit
/// boxes, at sizes of 1, 2, 4, … pixels. The fitted line starts at `intercept`.
#[wasm_bindgen(js_name = countBoxes, unchecked_return_type = "{ heights: number[]; dimension: number; intercept: number }")]
pub fn count_boxes(counts: &[u32]) -> JsValue {
    let lit = boxes::lit_boxes(counts);
    let (dimension, intercept) = boxes::fit(&lit);
    let heights = array(lit.iter().map(|&boxes| libm::log2(boxes.max(1.0))));
    object([("heights", heights), ("dimension", dimension.into()), ("intercept", intercept.into())])
}

/// In a middle gray, which shows on either theme.
#[wasm_bindgen(js_name = mandelbrotImage)]
pub fn mandelbrot_image(
    #[wasm_bindgen(unchecked_param_type = "Viewport")] port: Vec<f64>,
) -> Result<ImageData, JsValue> {
    let viewport = viewport(port);
    let pixels: Vec<[u8; 4]> = mandelbrot::shades(viewport).map(|shade| [128, 128, 128, shade]).collect();
    // A copy: a view of wasm memory would outlive the pixels.
    let bytes = js_sys::Uint8ClampedArray::from(pixels.as_flattened());
    ImageData::new_with_js_u8_clamped_array(&bytes, viewport.size.width)
}
