//! A worker's band of a picture, and the judgment of the whole.

use std::ops::Range;

use js_sys::{Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;

use super::js::{self, array, object};
use super::scheduler;
use crate::engine::{Counts, Framing, INITIAL_POINTS, PointSink, Sampler, Size, fresh_seed};
use crate::model::Error;
use crate::model::Link;
use crate::paint::{Histogram, Painter};
use crate::picture::{self, Scene, SchedulerConfig, StopCondition, Task, TaskKind};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type Rows = [top: number, bottom: number];
/** The rows of a band, and then the points to play in it, or else a strip to trace. */
export type Task = [top: number, bottom: number, from: number, to: number] | [top: number, bottom: number, strip: number];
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
  /** What is painted is a traced surface. */
  isTraced: boolean;
  /** How many points make a picture that need not wait to be steady. */
  usualCount: number | undefined;
  /** How many points come at once, before the planning of the rest. */
  opening: number;
  /** The rows of each worker that owns some. */
  bands: Rows[];
  /** For `Scheduler`. */
  scheduler: number[];
}
"#;

/// Counts go from one worker to another in slabs of this many rows, so that neither needs room for a second copy.
const SLAB_ROWS: u32 = 16;

fn slabs(rows: Range<u32>) -> impl Iterator<Item = Range<u32>> {
    rows.clone()
        .step_by(SLAB_ROWS as usize)
        .map(move |top| top..(top + SLAB_ROWS).min(rows.end))
}

#[wasm_bindgen(js_name = freshSeed)]
pub fn seed() -> Result<u64, Error> {
    fresh_seed()
}

/// A picture that is checked and planned, but takes no memory for counts yet.
#[wasm_bindgen]
pub struct Prepared {
    scene: Scene,
    play: Box<dyn Sampler>,
}

#[wasm_bindgen]
impl Prepared {
    #[wasm_bindgen(constructor)]
    pub fn new(
        link: &str,
        width: f64,
        height: f64,
        seed: u64,
        phase: f64,
        is_draft: bool,
    ) -> Result<Self, Error> {
        let scene = Scene::at_phase(
            &super::sequence::read_link(link)?,
            Size::new(width, height)?,
            seed,
            phase,
            if is_draft {
                picture::Quality::Draft
            } else {
                picture::Quality::Final
            },
        )?;
        Ok(Self {
            play: scene.sampler(),
            scene,
        })
    }

    #[wasm_bindgen(unchecked_return_type = "Layout")]
    pub fn layout(&self, top: u32, bottom: u32, workers: u32) -> JsValue {
        let Scene {
            figure, viewport, ..
        } = &self.scene;
        let Framing {
            frame: basis,
            extent,
        } = figure.framing;
        let (min, max) = (basis.to_world(extent.min), basis.to_world(extent.max));
        let bands = self.scene.bands(&*self.play, top..bottom, workers);
        object([
            (
                "roster",
                scheduler::numbers(SchedulerConfig::new(&self.scene, &*self.play), &bands),
            ),
            ("view", viewport.view.into()),
            ("framing", figure.framing.into()),
            ("finest", figure.framing.min_half_side().into()),
            ("extent", array([min.x, min.y, max.x, max.y])),
            ("hasDeadEnds", figure.has_dead_ends.into()),
            ("isEmpty", self.play.is_empty().into()),
            ("cost", (self.scene.cost(&*self.play) as f64).into()),
            ("isTraced", self.scene.planes.surface.into()),
            (
                "usualCount",
                self.scene.default_count().map(|count| count as f64).into(),
            ),
            ("opening", (INITIAL_POINTS as f64).into()),
            (
                "bands",
                array(bands.iter().map(|rows| array([rows.start, rows.end]))),
            ),
        ])
    }

    /// The whole picture, played on this thread with no pause.
    #[wasm_bindgen(js_name = intoPlayed)]
    pub fn into_played(self, points: f64) -> Result<Band, Error> {
        Ok(Band {
            band: picture::Band::render_whole(&self.scene, points as u64)?,
            scene: self.scene,
            task: None,
            painter: None,
        })
    }

    #[wasm_bindgen(js_name = intoBand)]
    pub fn into_band(self, top: u32, bottom: u32) -> Result<Band, Error> {
        let band = picture::Band::new(&self.scene, self.play, top..bottom)?;
        Ok(Band {
            band,
            scene: self.scene,
            task: None,
            painter: None,
        })
    }
}

#[wasm_bindgen]
pub struct Band {
    band: picture::Band,
    scene: Scene,
    task: Option<Task>,
    painter: Option<Painter>,
}

#[wasm_bindgen]
impl Band {
    #[wasm_bindgen(js_name = takeOn)]
    pub fn take_on(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Duty")] task: Vec<f64>,
    ) -> Result<(), Error> {
        let chore = task.get(3).map_or(TaskKind::Trace(task[2] as u32), |&to| {
            TaskKind::Play(task[2] as u64..to as u64)
        });
        self.band.begin_task(
            &self.scene,
            self.task.insert(Task {
                rows: task[0] as u32..task[1] as u32,
                kind: chore,
            }),
        )
    }

    /// Does a slice of its duty, and says whether that is done.
    pub fn work(&mut self) -> bool {
        self.task
            .as_ref()
            .is_none_or(|task| self.band.work(&self.scene, task))
    }

    /// What it has done for another band, for that band's `absorb`.
    #[wasm_bindgen(js_name = handOver, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
    pub fn hand_over(&mut self) -> Uint8Array {
        let Some(mut lent) = self.band.helper_counts.take() else {
            return Uint8Array::new_with_length(0);
        };
        let out = Uint8Array::new_with_length(
            lent.bytes_of(lent.rows())
                .iter()
                .map(|plane| plane.len() as u32)
                .sum(),
        );
        let mut at = 0;
        for slab in slabs(lent.rows()) {
            for plane in lent.bytes_of(slab) {
                out.subarray(at, at + plane.len() as u32).copy_from(plane);
                at += plane.len() as u32;
            }
        }
        out
    }

    pub fn absorb(&mut self, bytes: &Uint8Array) -> Result<(), Error> {
        let mut at = 0;
        for slab in slabs(self.band.counts.rows()).filter(|_| bytes.length() > 0) {
            let mut counts = Counts::new(
                self.scene.viewport.size.width,
                slab.clone(),
                self.scene.planes,
            )?;
            for plane in counts.bytes_of(slab) {
                bytes.subarray(at, at + plane.len() as u32).copy_to(plane);
                at += plane.len() as u32;
            }
            self.band.counts.merge(&counts);
        }
        Ok(())
    }

    /// The memory that its counts take.
    pub fn bytes(&self) -> f64 {
        self.scene.bytes(&self.band.rows) as f64
    }

    pub fn histogram(&self) -> Vec<u32> {
        self.band.histogram().0
    }

    /// `histograms` are those of all the bands, end to end.
    #[wasm_bindgen(js_name = setLook)]
    pub fn set_look(
        &mut self,
        link: &str,
        is_dark_theme: bool,
        histograms: &[u32],
        played: f64,
    ) -> Result<(), Error> {
        let (link, histogram) = (link.parse::<Link>()?, Histogram::sum(histograms));
        self.painter = Some(Painter::new(
            &link.look,
            link.paint_style(),
            js::theme(is_dark_theme),
            self.scene.stats(&histogram, played as u64),
        ));
        Ok(())
    }

    /// Paints some rows into `out`, which starts at the band's top. Going by rows keeps the pixels out of wasm
    /// memory, which could not give them back.
    pub fn paint(&self, top: u32, bottom: u32, out: &Uint8Array) {
        let painter = self.painter.as_ref().unwrap_throw();
        let mut pixels = vec![[0; 4]; self.scene.viewport.size.width as usize];
        for row in top..bottom {
            painter.paint_row(&self.band.counts, row, &mut pixels);
            let start = (row - self.band.rows.start) * self.scene.viewport.size.width * 4;
            out.subarray(start, start + self.scene.viewport.size.width * 4)
                .copy_from(pixels.as_flattened());
        }
    }

    #[wasm_bindgen(js_name = copyCounts)]
    pub fn copy_counts(&self, out: &Uint32Array) {
        for (row, start) in self
            .band
            .rows
            .clone()
            .zip((0..).step_by(self.scene.viewport.size.width as usize))
        {
            out.subarray(start, start + self.scene.viewport.size.width)
                .copy_from(self.band.counts.row(row));
        }
    }
}

/// How a picture stands after `played` points. `histograms` are those of all its bands, end to end.
#[wasm_bindgen(
    unchecked_return_type = "{ isDone: boolean; nextCheck: number; progress: number; landed: number; isFlat: boolean }"
)]
pub fn judge(
    count: Option<f64>,
    width: u32,
    height: u32,
    cost: f64,
    played: f64,
    histograms: &[u32],
) -> JsValue {
    let stop_condition = StopCondition::new(
        count.map(|count| count as u64),
        Size { width, height },
        cost as u64,
    );
    let histogram = Histogram::sum(histograms);
    object([
        (
            "isDone",
            stop_condition.is_done(played as u64, &histogram).into(),
        ),
        (
            "nextCheck",
            (stop_condition.next_check(played as u64) as f64).into(),
        ),
        ("progress", stop_condition.progress(played as u64).into()),
        ("isFlat", histogram.is_flat(Size { width, height }).into()),
        ("landed", histogram.total_count().into()),
    ])
}
