//! A worker's band of a picture, and the judgment of the whole.

use js_sys::{Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;

use super::js::{self, array, object};
use crate::engine::{Framing, OPENING, Play, Size, fresh_seed};
use crate::game::Error;
use crate::game::link::Link;
use crate::paint::{Census, Painter};
use crate::picture::{self, Scene, Schedule};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type Rows = [top: number, bottom: number];
export interface Layout {
  view: View;
  /** For `fittedView`. */
  framing: number[];
  /** The smallest h that can be drawn. */
  finest: number;
  /** The box around the figure: left, bottom, right, top. */
  extent: number[];
  /** The rule has histories that must come to a halt, and so are never entered. */
  hasDeadEnds: boolean;
  /** No point can land in this view. */
  isEmpty: boolean;
  /** Roughly how many times as long a point takes as in the fastest games. */
  cost: number;
  /** How many points come at once, before the planning of the rest. */
  opening: number;
  /** The rows of each worker that is needed. */
  bands: Rows[];
}
"#;

#[wasm_bindgen(js_name = freshSeed)]
pub fn seed() -> Result<u64, Error> {
    fresh_seed()
}

/// A picture that is checked and planned, but takes no memory for counts yet.
#[wasm_bindgen]
pub struct Prepared {
    scene: Scene,
    play: Box<dyn Play>,
}

#[wasm_bindgen]
impl Prepared {
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str, width: f64, height: f64, seed: u64, phase: f64) -> Result<Self, Error> {
        let scene = Scene::at_phase(&link.parse()?, Size::new(width, height)?, seed, phase)?;
        Ok(Self { play: scene.play(), scene })
    }

    #[wasm_bindgen(unchecked_return_type = "Layout")]
    pub fn layout(&self, top: u32, bottom: u32, workers: u32) -> JsValue {
        let Scene { figure, viewport, .. } = &self.scene;
        let Framing { basis, extent } = figure.framing;
        let (min, max) = (basis.leave(extent.min), basis.leave(extent.max));
        object([
            ("view", viewport.view.into()),
            ("framing", figure.framing.into()),
            ("finest", figure.framing.finest().into()),
            ("extent", array([min.x, min.y, max.x, max.y])),
            ("hasDeadEnds", figure.has_dead_ends.into()),
            ("isEmpty", self.play.is_empty().into()),
            ("cost", (self.play.cost() as f64).into()),
            ("opening", (OPENING as f64).into()),
            ("bands", array(self.play.bands(top..bottom, workers).iter().map(|rows| array([rows.start, rows.end])))),
        ])
    }

    #[wasm_bindgen(js_name = intoBand)]
    pub fn into_band(self, top: u32, bottom: u32) -> Result<Band, Error> {
        let band = picture::Band::new(&self.scene, self.play, top..bottom)?;
        Ok(Band { band, size: self.scene.viewport.size, painter: None })
    }
}

#[wasm_bindgen]
pub struct Band {
    band: picture::Band,
    size: Size,
    painter: Option<Painter>,
}

#[wasm_bindgen]
impl Band {
    pub fn advance(&mut self, goal: f64) -> bool {
        self.band.advance(goal as u64)
    }

    /// The memory that its counts take.
    pub fn bytes(&self) -> usize {
        self.band.counts.bytes()
    }

    pub fn census(&self) -> Vec<u32> {
        self.band.census().0
    }

    /// `censuses` are those of all the bands, end to end.
    #[wasm_bindgen(js_name = setLook)]
    pub fn set_look(&mut self, link: &str, is_dark_theme: bool, censuses: &[u32]) -> Result<(), Error> {
        let look = link.parse::<Link>()?.look;
        self.painter = Some(Painter::new(&look, js::theme(is_dark_theme), &Census::sum(censuses), self.size));
        Ok(())
    }

    /// Paints some rows into `out`, which starts at the band's top. Going by rows keeps the pixels out of wasm
    /// memory, which could not give them back.
    pub fn paint(&self, top: u32, bottom: u32, out: &Uint8Array) {
        let painter = self.painter.as_ref().unwrap_throw();
        let mut pixels = vec![[0; 4]; self.size.width as usize];
        for row in top..bottom {
            painter.paint_row(&self.band.counts, row, &mut pixels);
            let start = (row - self.band.rows.start) * self.size.width * 4;
            out.subarray(start, start + self.size.width * 4).copy_from(pixels.as_flattened());
        }
    }

    #[wasm_bindgen(js_name = copyCounts)]
    pub fn copy_counts(&self, out: &Uint32Array) {
        for (row, start) in self.band.rows.clone().zip((0..).step_by(self.size.width as usize)) {
            out.subarray(start, start + self.size.width).copy_from(self.band.counts.row(row));
        }
    }
}

/// How a picture stands after `played` points. `censuses` are those of all its bands, end to end.
#[wasm_bindgen(unchecked_return_type = "{ isDone: boolean; nextCheck: number; progress: number; landed: number }")]
pub fn judge(count: Option<f64>, width: u32, height: u32, cost: f64, played: f64, censuses: &[u32]) -> JsValue {
    let schedule = Schedule::new(count.map(|count| count as u64), Size { width, height }, cost as u64);
    let census = Census::sum(censuses);
    object([
        ("isDone", schedule.is_done(played as u64, &census).into()),
        ("nextCheck", (schedule.next_check(played as u64) as f64).into()),
        ("progress", schedule.progress(played as u64).into()),
        ("landed", census.landed().into()),
    ])
}
