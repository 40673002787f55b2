//! The roster, for the main thread, which has a picture's layout but not its scene.

use std::ops::Range;

use wasm_bindgen::prelude::*;

use super::js::{array, maybe};
use crate::picture::{self, Chore, Duty, Terms};

/// The memory that workers may take to help with bands that are not their own. They never give it back.
const HELPERS_BYTES: u64 = 52_000_000;

pub fn numbers(Terms { grain, bytes_per_row, traced_halo }: Terms, bands: &[Range<u32>]) -> JsValue {
    let rows = bands.iter().flat_map(|rows| [rows.start, rows.end]);
    array(
        [grain.unwrap_or(0) as u32, bytes_per_row as u32, traced_halo.map_or(0, |halo| halo + 1)]
            .into_iter()
            .chain(rows),
    )
}

#[wasm_bindgen]
pub struct Roster(picture::Roster);

#[wasm_bindgen]
impl Roster {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "number[]")] numbers: &[u32], workers: usize) -> Self {
        let terms = Terms {
            grain: (numbers[0] > 0).then_some(numbers[0].into()),
            bytes_per_row: numbers[1].into(),
            traced_halo: numbers[2].checked_sub(1),
        };
        let bands: Vec<Range<u32>> = numbers[3..].as_chunks().0.iter().map(|&[top, bottom]| top..bottom).collect();
        Self(picture::Roster::new(terms, &bands, workers, HELPERS_BYTES))
    }

    pub fn begin(&mut self, from: f64, to: f64, is_tracing: bool) {
        self.0.begin(from as u64..to as u64, is_tracing);
    }

    #[wasm_bindgen(js_name = nextFor, unchecked_return_type = "Duty | undefined")]
    pub fn next_for(&mut self, worker: usize) -> JsValue {
        maybe(self.0.next(worker).map(|Duty { rows, chore }| {
            let chore = match chore {
                Chore::Play(points) => vec![points.start as f64, points.end as f64],
                Chore::Trace(strip) => vec![strip.into()],
            };
            array([rows.start.into(), rows.end.into()].into_iter().chain(chore))
        }))
    }

    #[wasm_bindgen(unchecked_return_type = "[helper: number, owner: number][]")]
    pub fn gather(&mut self) -> JsValue {
        array(self.0.gather().into_iter().map(|(helper, owner)| array([helper, owner])))
    }
}
