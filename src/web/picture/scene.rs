//! Compiles a link into a scene, from which a worker makes its band.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::band::Band;
use super::layout::Layout;
use crate::engine::{self, Sampler};
use crate::model::Error;
use crate::picture::{self, Quality};
use crate::web::sequence_files::parse_link;
use crate::web::types::{Rows, Size, from_js, to_js};

/// A random seed, for links that have none.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u64, Error> {
    engine::fresh_seed()
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(large_number_types_as_bigints)]
pub struct SceneOptions {
    link: String,
    size: Size,
    /// Used if the link has none.
    seed: u64,
    /// How far a morph has gone, from 0 to 1.
    phase: f64,
    /// In a draft, a 3D surface is traced roughly, and no points are played under it.
    is_draft: bool,
}

/// A scene that has been checked and compiled, but that has no memory for counts yet.
#[wasm_bindgen]
pub struct Scene {
    scene: picture::Scene,
    sampler: Box<dyn Sampler>,
}

#[wasm_bindgen]
impl Scene {
    #[wasm_bindgen(constructor)]
    pub fn new(options: Ts<SceneOptions>) -> Result<Self, Error> {
        let options = from_js(options);
        let link = parse_link(&options.link)?;
        let size = options.size.checked()?;
        let quality = if options.is_draft {
            Quality::Draft
        } else {
            Quality::Final
        };

        let scene = picture::Scene::at_phase(&link, size, options.seed, options.phase, quality)?;
        let sampler = scene.sampler();
        Ok(Self { scene, sampler })
    }

    /// The layout for drawing these rows on this many workers.
    pub fn layout(&self, rows: Ts<Rows>, workers: u32) -> Ts<Layout> {
        let rows = from_js(rows).into();
        to_js(Layout::new(&self.scene, &*self.sampler, rows, workers))
    }

    /// Allocates a band with no points in it. This frees the scene object.
    #[wasm_bindgen(js_name = intoBand)]
    pub fn into_band(self, rows: Ts<Rows>) -> Result<Band, Error> {
        let band = picture::Band::new(&self.scene, self.sampler, from_js(rows).into())?;
        Ok(Band::new(self.scene, band))
    }
}
