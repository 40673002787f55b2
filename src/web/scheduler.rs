//! The roster, for the main thread, which has a picture's layout but not its scene.

use std::ops::Range;

use wasm_bindgen::prelude::*;

use super::js::{array, maybe};
use crate::picture::{self, SchedulerConfig, Task, TaskKind};

/// The memory that workers may take to help with bands that are not their own. They never give it back.
const HELPERS_BYTES: u64 = 52_000_000;

pub fn numbers(
    SchedulerConfig {
        grain,
        bytes_per_row,
        traced_halo,
    }: SchedulerConfig,
    bands: &[Range<u32>],
) -> JsValue {
    let rows = bands.iter().flat_map(|rows| [rows.start, rows.end]);
    array(
        [
            grain.unwrap_or(0) as u32,
            bytes_per_row as u32,
            traced_halo.map_or(0, |halo| halo + 1),
        ]
        .into_iter()
        .chain(rows),
    )
}

#[wasm_bindgen]
pub struct Scheduler(picture::Scheduler);

#[wasm_bindgen]
impl Scheduler {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "number[]")] numbers: &[u32],
        workers: usize,
    ) -> Self {
        let terms = SchedulerConfig {
            grain: (numbers[0] > 0).then_some(numbers[0].into()),
            bytes_per_row: numbers[1].into(),
            traced_halo: numbers[2].checked_sub(1),
        };
        let bands: Vec<Range<u32>> = numbers[3..]
            .as_chunks()
            .0
            .iter()
            .map(|&[top, bottom]| top..bottom)
            .collect();
        Self(picture::Scheduler::new(
            terms,
            &bands,
            workers,
            HELPERS_BYTES,
        ))
    }

    pub fn begin(&mut self, from: f64, to: f64, is_tracing: bool) {
        self.0.begin(
            from as u64..to as u64,
            if is_tracing {
                picture::Tracing::Now
            } else {
                picture::Tracing::Later
            },
        );
    }

    #[wasm_bindgen(js_name = nextFor, unchecked_return_type = "Duty | undefined")]
    pub fn next_for(&mut self, worker: usize) -> JsValue {
        maybe(self.0.next(worker).map(|Task { rows, kind: chore }| {
            let chore = match chore {
                TaskKind::Play(points) => vec![points.start as f64, points.end as f64],
                TaskKind::Trace(strip) => vec![strip.into()],
            };
            array(
                [rows.start.into(), rows.end.into()]
                    .into_iter()
                    .chain(chore),
            )
        }))
    }

    #[wasm_bindgen(unchecked_return_type = "[helper: number, owner: number][]")]
    pub fn gather(&mut self) -> JsValue {
        array(
            self.0
                .take_helpers()
                .into_iter()
                .map(|(helper, owner)| array([helper, owner])),
        )
    }
}
