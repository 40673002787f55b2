//! Files, out and in. Only the playground has these.

use wasm_bindgen::prelude::*;

use super::js::{array, object};
use crate::engine::{Size, fresh_seed};
use crate::export::{png, points};
use crate::game::Error;
use crate::game::link::Link;
use crate::picture::{Poster, Scene};

fn scene(link: &Link, width: f64, height: f64) -> Result<Scene, Error> {
    Scene::new(link, Size::new(width, height)?, fresh_seed()?)
}

/// See [`Poster`].
#[wasm_bindgen(js_name = planPoster, unchecked_return_type = "{ windows: Rows[]; count: number | undefined }")]
pub fn plan_poster(link: &str, width: f64, height: f64) -> Result<JsValue, Error> {
    let link = link.parse()?;
    let Poster { windows, count } = Poster::new(&link, &scene(&link, width, height)?);
    let windows = windows.iter().map(|rows| array([rows.start, rows.end]));
    Ok(object([("windows", array(windows)), ("count", count.map(|count| count as f64).into())]))
}

#[wasm_bindgen]
pub struct PngEncoder(png::PngEncoder);

#[wasm_bindgen]
impl PngEncoder {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, width: f64, height: f64) -> Result<Self, Error> {
        png::PngEncoder::new(&link.parse()?, Size::new(width, height)?).map(Self)
    }

    #[wasm_bindgen(js_name = encodePixels, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn encode(&mut self, rgba: &[u8]) -> Result<Vec<u8>, Error> {
        self.0.encode(rgba.as_chunks().0)
    }

    #[wasm_bindgen(js_name = lastBytes, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn finish(self) -> Result<Vec<u8>, Error> {
        self.0.finish()
    }
}

#[wasm_bindgen(js_name = linkInPng)]
pub fn link_in_png(bytes: &[u8]) -> Result<String, Error> {
    png::link_in_png(bytes)
}

#[wasm_bindgen(js_name = pointsFile)]
pub fn points_file(link: &str, is_svg: bool, width: f64, height: f64) -> Result<String, Error> {
    let link = link.parse()?;
    if is_svg {
        points::svg(&link, &scene(&link, width, height)?)
    } else {
        points::csv(&link, &scene(&link, width, height)?)
    }
}
