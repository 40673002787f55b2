//! A worker's band: runs its tasks, exchanges counts with other workers, and paints its rows.
//!
//! Wasm memory never shrinks. So counts and pixels are copied a few rows at a time, to and from
//! arrays that the caller allocates, and the wasm never holds a second copy of a whole band.

use std::ops::Range;

use js_sys::{Uint8Array, Uint32Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::task::Task;
use crate::engine::{Counts, PointSink};
use crate::model::{Error, Link};
use crate::paint::{Histogram, Painter};
use crate::picture::{self, Scene, TaskState};
use crate::web::colors::ColorScheme;
use crate::web::types::{Rows, from_js};

/// Counts are handed over in chunks of this many rows. Within a chunk, one plane follows another.
const ROWS_PER_CHUNK: u32 = 16;
const RGBA_BYTES: u32 = 4;

#[wasm_bindgen]
pub struct Band {
    scene: Scene,
    band: picture::Band,
    task: Option<picture::Task>,
    painter: Option<Painter>,
}

impl Band {
    pub fn new(scene: Scene, band: picture::Band) -> Self {
        Self {
            scene,
            band,
            task: None,
            painter: None,
        }
    }

    fn width(&self) -> u32 {
        self.scene.viewport.size.width
    }
}

#[wasm_bindgen]
impl Band {
    #[wasm_bindgen(js_name = beginTask)]
    pub fn begin_task(&mut self, task: Ts<Task>) -> Result<(), Error> {
        let task = self.task.insert(from_js(task).into());
        self.band.begin_task(&self.scene, task)
    }

    /// Does a short slice of the current task. Returns true once the task is done.
    #[wasm_bindgen(js_name = advanceTask)]
    pub fn advance_task(&mut self) -> bool {
        match &self.task {
            Some(task) => self.band.advance_task(&self.scene, task) == TaskState::Done,
            None => true,
        }
    }

    /// The memory that the band's own counts take.
    #[wasm_bindgen(js_name = countBytes)]
    pub fn count_bytes(&self) -> f64 {
        let rows = self.scene.rows_with_halo(&self.band.rows);
        (rows.len() as u64 * self.scene.bytes_per_row()) as f64
    }

    /// The length of the array that `takeHelperCounts` fills.
    #[wasm_bindgen(js_name = helperCountBytes)]
    pub fn helper_count_bytes(&mut self) -> usize {
        let Some(counts) = &mut self.band.helper_counts else {
            return 0;
        };
        let planes = counts.plane_bytes_mut(counts.rows());
        planes.iter().map(|plane| plane.len()).sum()
    }

    /// Moves what this worker has counted for another band into `output`, for that band's
    /// `mergeCounts`.
    #[wasm_bindgen(js_name = takeHelperCounts)]
    pub fn take_helper_counts(&mut self, output: &Uint8Array) {
        let Some(mut counts) = self.band.helper_counts.take() else {
            return;
        };
        let mut start = 0;
        for chunk in chunks(counts.rows()) {
            for plane in counts.plane_bytes_mut(chunk) {
                let end = start + plane.len() as u32;
                output.subarray(start, end).copy_from(plane);
                start = end;
            }
        }
    }

    /// Adds the counts from a helper's `takeHelperCounts` to this band.
    #[wasm_bindgen(js_name = mergeCounts)]
    pub fn merge_counts(&mut self, input: &Uint8Array) -> Result<(), Error> {
        if input.length() == 0 {
            return Ok(());
        }
        let mut start = 0;
        for chunk in chunks(self.band.counts.rows()) {
            let mut counts = Counts::new(self.width(), chunk.clone(), self.scene.planes)?;
            for plane in counts.plane_bytes_mut(chunk) {
                let end = start + plane.len() as u32;
                input.subarray(start, end).copy_to(plane);
                start = end;
            }
            self.band.counts.merge(&counts);
        }
        Ok(())
    }

    pub fn histogram(&self) -> Vec<u32> {
        self.band.histogram().array
    }

    /// Copies the count of each pixel of the band into `output`, which has all the picture's rows.
    #[wasm_bindgen(js_name = copyCounts)]
    pub fn copy_counts(&self, output: &Uint32Array) {
        for row in self.band.rows.clone() {
            let start = row * self.width();
            let destination = output.subarray(start, start + self.width());
            destination.copy_from(self.band.counts.row(row));
        }
    }

    /// Prepares for `paint`, with the look of `link`. `histograms` are those of all the picture's
    /// bands, concatenated.
    #[wasm_bindgen(js_name = beginPainting)]
    pub fn begin_painting(
        &mut self,
        link: &str,
        scheme: Ts<ColorScheme>,
        histograms: &[u32],
        played: f64,
    ) -> Result<(), Error> {
        let link: Link = link.parse()?;
        let theme = from_js(scheme).into();
        let histogram = Histogram::sum(histograms);
        let stats = self.scene.stats(&histogram, played as u64);
        self.painter = Some(Painter::new(&link.look, link.paint_style(), theme, stats));
        Ok(())
    }

    /// Paints some of the band's rows as RGBA. `output` starts at the band's first row.
    pub fn paint(&self, rows: Ts<Rows>, output: &Uint8Array) {
        let painter = self.painter.as_ref().unwrap_throw();
        let row_bytes = self.width() * RGBA_BYTES;
        let mut pixels = vec![[0; 4]; self.width() as usize];

        for row in Range::from(from_js(rows)) {
            painter.paint_row(&self.band.counts, row, &mut pixels);
            let start = (row - self.band.rows.start) * row_bytes;
            let destination = output.subarray(start, start + row_bytes);
            destination.copy_from(pixels.as_flattened());
        }
    }
}

fn chunks(rows: Range<u32>) -> impl Iterator<Item = Range<u32>> {
    let bottom = rows.end;
    rows.step_by(ROWS_PER_CHUNK as usize)
        .map(move |top| top..(top + ROWS_PER_CHUNK).min(bottom))
}
