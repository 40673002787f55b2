//! Box counting, and the map of Julia constants.

use wasm_bindgen::prelude::*;
use web_sys::ImageData;

use super::js::{array, object};
use super::view::viewport;
use crate::discover::{boxes, mandelbrot};

/// For a square picture whose side is a power of two, 64 or more. Heights are base-2 logarithms of the number of lit
/// boxes, at sizes of 1, 2, 4, … pixels. The fitted line starts at `intercept`.
#[wasm_bindgen(js_name = countBoxes, unchecked_return_type = "{ heights: number[]; dimension: number; intercept: number }")]
pub fn count_boxes(counts: &[u32]) -> JsValue {
    let lit = boxes::lit_boxes(counts);
    let (dimension, intercept) = boxes::fit(&lit);
    let heights = array(lit.iter().map(|&boxes| libm::log2(boxes.max(1.0))));
    object([
        ("heights", heights),
        ("dimension", dimension.into()),
        ("intercept", intercept.into()),
    ])
}

/// In a middle gray, which shows on either theme.
#[wasm_bindgen(js_name = mandelbrotImage)]
pub fn mandelbrot_image(
    #[wasm_bindgen(unchecked_param_type = "Viewport")] port: Vec<f64>,
) -> Result<ImageData, JsValue> {
    let viewport = viewport(port);
    let pixels: Vec<[u8; 4]> = mandelbrot::shades(viewport)
        .map(|shade| [128, 128, 128, shade])
        .collect();
    // A copy: a view of wasm memory would outlive the pixels.
    let bytes = js_sys::Uint8ClampedArray::from(pixels.as_flattened());
    ImageData::new_with_js_u8_clamped_array(&bytes, viewport.size.width)
}
