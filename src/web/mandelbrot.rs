//! The picture of the Mandelbrot set on which the user picks a Julia constant.

use js_sys::Uint8ClampedArray;
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::ImageData;

use super::types::{self, from_js};
use crate::discover::mandelbrot;
use crate::engine::Viewport;

/// A middle gray is visible on both light and dark pages.
const GRAY: u8 = 128;

/// All pixels have the same gray, and differ in their alpha.
#[wasm_bindgen(js_name = mandelbrotImage)]
pub fn mandelbrot_image(viewport: Ts<types::Viewport>) -> Result<ImageData, JsValue> {
    let viewport = Viewport::from(from_js(viewport));
    let pixels: Vec<[u8; 4]> = mandelbrot::shades(viewport)
        .map(|alpha| [GRAY, GRAY, GRAY, alpha])
        .collect();
    // This copies the pixels. A view of wasm memory would dangle once they are dropped.
    let bytes = Uint8ClampedArray::from(pixels.as_flattened());
    ImageData::new_with_js_u8_clamped_array(&bytes, viewport.size.width)
}
