//! The scheduler, which runs on the main thread and hands out tasks to the workers.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::task::Task;
use crate::picture::{self, Tracing};
use crate::web::types::{Rows, from_js, to_js};

/// The memory that all workers together may use to help with bands that are not their own. It is
/// low, because wasm memory never shrinks.
const MAX_HELPER_BYTES: u64 = 52_000_000;

/// What a scheduler must know about a scene. JavaScript only passes it on.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SchedulerConfig {
    grain: Option<u64>,
    bytes_per_row: u64,
    traced_halo: Option<u32>,
}

impl From<picture::SchedulerConfig> for SchedulerConfig {
    fn from(config: picture::SchedulerConfig) -> Self {
        Self {
            grain: config.grain,
            bytes_per_row: config.bytes_per_row,
            traced_halo: config.traced_halo,
        }
    }
}

impl From<SchedulerConfig> for picture::SchedulerConfig {
    fn from(config: SchedulerConfig) -> Self {
        Self {
            grain: config.grain,
            bytes_per_row: config.bytes_per_row,
            traced_halo: config.traced_halo,
        }
    }
}

/// The points from index `start` up to, but not including, `end`.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Batch {
    start: f64,
    end: f64,
    /// Whether the strips that are not yet traced are part of the batch too.
    includes_tracing: bool,
}

/// The indices of a worker that holds counts of another worker's band, and of that band's owner.
#[derive(Serialize, Tsify)]
pub struct Handover {
    helper: usize,
    owner: usize,
}

#[wasm_bindgen]
pub struct Scheduler(picture::Scheduler);

#[wasm_bindgen]
impl Scheduler {
    #[wasm_bindgen(constructor)]
    pub fn new(config: Ts<SchedulerConfig>, bands: Vec<Ts<Rows>>, workers: usize) -> Self {
        let config = from_js(config).into();
        let bands: Vec<Range<u32>> = bands.into_iter().map(|rows| from_js(rows).into()).collect();
        let scheduler = picture::Scheduler::new(config, &bands, workers, MAX_HELPER_BYTES);
        Self(scheduler)
    }

    /// Queues a batch in every band.
    #[wasm_bindgen(js_name = beginBatch)]
    pub fn begin_batch(&mut self, batch: Ts<Batch>) {
        let batch = from_js(batch);
        let points = batch.start as u64..batch.end as u64;
        let tracing = if batch.includes_tracing {
            Tracing::Now
        } else {
            Tracing::Later
        };
        self.0.begin_batch(points, tracing);
    }

    /// Returns undefined when the batch has nothing left for this worker.
    #[wasm_bindgen(js_name = nextTask)]
    pub fn next_task(&mut self, worker: usize) -> Option<Ts<Task>> {
        self.0.next_task(worker).map(|task| to_js(task.into()))
    }

    /// Lists the handovers that are due. The caller must carry them out before the next batch.
    #[wasm_bindgen(js_name = takeHandovers)]
    pub fn take_handovers(&mut self) -> Vec<Ts<Handover>> {
        let handovers = self.0.take_handovers().into_iter();
        handovers
            .map(|picture::Handover { helper, owner }| to_js(Handover { helper, owner }))
            .collect()
    }
}
