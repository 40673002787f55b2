//! Writes the files that the playground saves: PNG, SVG, CSV, PLY and `.ifs`.

use std::pin::Pin;
use std::task::Poll;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::engine::fresh_seed;
use crate::export::{hits, ifs, png, points, svg};
use crate::model::{Error, Link};
use crate::picture::cooperative::poll_once;
use crate::picture::{Poster, Scene};
use crate::web::sequence_files::parse_link;
use crate::web::types::{Rows, Size, from_js, to_js};

/// How a picture that may be too large for memory is split into windows, which are rendered one
/// after another.
#[derive(Serialize, Tsify)]
pub struct PosterPlan {
    windows: Vec<Rows>,
    /// How many points to play in every window. Undefined means until the picture is steady.
    count: Option<f64>,
}

#[wasm_bindgen(js_name = planPoster)]
pub fn plan_poster(link: &str, size: Ts<Size>) -> Result<Ts<PosterPlan>, Error> {
    let link = parse_link(link)?;
    let poster = Poster::new(&link, &new_scene(&link, size)?);
    Ok(to_js(PosterPlan {
        windows: poster.windows.into_iter().map(Rows::from).collect(),
        count: poster.count.map(|count| count as f64),
    }))
}

/// Encodes a PNG that carries its link, a few pixels at a time.
#[wasm_bindgen]
pub struct PngEncoder(png::PngEncoder);

#[wasm_bindgen]
impl PngEncoder {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, size: Ts<Size>) -> Result<Self, Error> {
        png::PngEncoder::new(&link.parse()?, from_js(size).checked()?).map(Self)
    }

    /// Takes the next pixels, and returns the next bytes of the file. There may be none yet.
    pub fn encode(&mut self, rgba: &[u8]) -> Result<Vec<u8>, Error> {
        let (pixels, _) = rgba.as_chunks();
        self.0.encode(pixels)
    }

    /// Returns the last bytes of the file, and frees the encoder.
    pub fn finish(self) -> Result<Vec<u8>, Error> {
        self.0.finish()
    }
}

/// The formats that list single points.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum PointFormat {
    Svg,
    Csv,
    Ply,
}

/// Writes a file of points, a little at a time.
#[wasm_bindgen]
pub struct PointWriter(Pin<Box<dyn Future<Output = Result<String, Error>>>>);

#[wasm_bindgen]
impl PointWriter {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, format: Ts<PointFormat>, size: Ts<Size>) -> Result<Self, Error> {
        let link = parse_link(link)?;
        let scene = new_scene(&link, size)?;
        let format = from_js(format);
        Ok(Self(Box::pin(async move {
            match format {
                PointFormat::Svg => svg::write_svg(&link, &scene).await,
                PointFormat::Csv => points::write_csv(&link, &scene).await,
                PointFormat::Ply => points::write_ply(&link, &scene).await,
            }
        })))
    }

    /// Does a short slice of the work. The last one returns the file, and no call may follow it.
    pub fn advance(&mut self) -> Result<Option<Vec<u8>>, Error> {
        match poll_once(self.0.as_mut()) {
            Poll::Ready(text) => Ok(Some(text?.into_bytes())),
            Poll::Pending => Ok(None),
        }
    }
}

/// How many points are played for an SVG, CSV or PLY file. It throws if the link asks for too many.
#[wasm_bindgen(js_name = exportedPointCount)]
pub fn exported_point_count(link: &str) -> Result<f64, Error> {
    Ok(hits::sample_count(&parse_link(link)?)? as f64)
}

/// Whether the link's game can be written as an `.ifs` file.
#[wasm_bindgen(js_name = fitsIfsFile)]
pub fn fits_ifs_file(link: &str) -> Result<bool, Error> {
    Ok(ifs::ifs_rows(&link.parse()?).is_some())
}

#[wasm_bindgen(js_name = writeIfs)]
pub fn write_ifs(link: &str) -> Result<String, Error> {
    ifs::write_ifs(&link.parse()?)
}

/// Says what an `.ifs` file of this link would leave out, if anything.
#[wasm_bindgen(js_name = ifsWarning)]
pub fn ifs_warning(link: &str) -> Result<Option<String>, Error> {
    Ok(ifs::ifs_warning(&link.parse()?))
}

fn new_scene(link: &Link, size: Ts<Size>) -> Result<Scene, Error> {
    Scene::new(link, from_js(size).checked()?, fresh_seed()?)
}
