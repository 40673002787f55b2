//! Files, out and in. Only the playground has these.

use wasm_bindgen::prelude::*;

use super::js::{array, object};
use super::sequence::read_link;
use crate::engine::{Size, fresh_seed};
use crate::export::{ifs, png, png_link, points, svg};
use crate::import::ifs_file;
use crate::import::ifs_file::IfsEntry;
use crate::import::table;
use crate::import::table::Reading;
use crate::model::Error;
use crate::model::Link;
use crate::picture::{Poster, Scene};

fn scene(link: &Link, width: f64, height: f64) -> Result<Scene, Error> {
    Scene::new(link, Size::new(width, height)?, fresh_seed()?)
}

/// See [`Poster`].
#[wasm_bindgen(js_name = planPoster, unchecked_return_type = "{ windows: Rows[]; count: number | undefined }")]
pub fn plan_poster(link: &str, width: f64, height: f64) -> Result<JsValue, Error> {
    let link = read_link(link)?;
    let Poster { windows, count } = Poster::new(&link, &scene(&link, width, height)?);
    let windows = windows.iter().map(|rows| array([rows.start, rows.end]));
    Ok(object([
        ("windows", array(windows)),
        ("count", count.map(|count| count as f64).into()),
    ]))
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
    png_link::link_in_png(bytes)
}

#[wasm_bindgen(js_name = pointsFile)]
pub fn points_file(
    link: &str,
    #[wasm_bindgen(unchecked_param_type = "'svg' | 'csv' | 'ply'")] format: &str,
    width: f64,
    height: f64,
) -> Result<String, Error> {
    let link = read_link(link)?;
    let write = match format {
        "svg" => svg::svg,
        "csv" => points::csv,
        _ => points::ply,
    };
    write(&link, &scene(&link, width, height)?)
}

#[wasm_bindgen(js_name = fitsIfsFile)]
pub fn fits_ifs_file(link: &str) -> Result<bool, Error> {
    Ok(ifs::rows(&link.parse()?).is_some())
}

#[wasm_bindgen(js_name = writeIfs)]
pub fn write_ifs(link: &str) -> Result<String, Error> {
    ifs::write_ifs(&link.parse()?)
}

#[wasm_bindgen(js_name = ifsWarning)]
pub fn ifs_warning(link: &str) -> Result<Option<String>, Error> {
    Ok(ifs::ifs_warning(&link.parse()?))
}

#[wasm_bindgen(typescript_custom_section)]
const READING: &str = "export interface Reading { link: string; columns: string; about: string; isGuess: boolean; notes: string[] }";

fn readings(readings: &[Reading]) -> JsValue {
    array(readings.iter().map(
        |Reading {
             link,
             columns,
             about,
             is_guess,
         }| {
            object([
                ("link", link.to_string().into()),
                ("columns", columns.into()),
                ("about", about.into()),
                ("isGuess", (*is_guess).into()),
                ("notes", array(link.warnings())),
            ])
        },
    ))
}

/// The likeliest comes first.
#[wasm_bindgen(js_name = readTable, unchecked_return_type = "Reading[]")]
pub fn read_table(bytes: &[u8]) -> Result<JsValue, Error> {
    Ok(readings(&table::read_table(bytes, None)?))
}

#[wasm_bindgen(js_name = looksLikeIfs)]
pub fn looks_like_ifs(bytes: &[u8]) -> bool {
    ifs_file::looks_like_ifs(bytes)
}

/// The entries of an `.ifs` file. There may be a million, so they are handed over one at a time.
#[wasm_bindgen]
pub struct IfsFile(Vec<IfsEntry>);

#[wasm_bindgen]
impl IfsFile {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Self, Error> {
        ifs_file::read_ifs(bytes).map(Self)
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.0.len()
    }

    /// A broken entry has none.
    #[wasm_bindgen(js_name = readingsOf, unchecked_return_type = "Reading[]")]
    pub fn readings_of(&self, index: usize) -> JsValue {
        readings(&self.0[index].readings(None).unwrap_or_default())
    }

    /// An entry with no link has its error as its one note.
    #[wasm_bindgen(
        unchecked_return_type = "{ name: string; link: string | undefined; notes: string[] }"
    )]
    pub fn entry(&self, index: usize) -> JsValue {
        let (name, link) = (self.0[index].title(), &self.0[index].link);
        let notes = link.as_ref().map_or_else(
            |error| array([error.to_string()]),
            |link| array(link.warnings()),
        );
        object([
            ("name", name.into()),
            ("link", link.as_ref().ok().map(ToString::to_string).into()),
            ("notes", notes),
        ])
    }
}
