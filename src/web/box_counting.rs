//! Estimates a picture's fractal dimension by box counting.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::types::to_js;
use crate::discover::box_counting;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct BoxCounts {
    /// The base-2 logarithm of the number of boxes with a hit, for boxes of 1, 2, 4, … pixels a
    /// side.
    log_counts: Vec<f64>,
    /// The line that best fits `logCounts` starts at `intercept`, and falls by `dimension` with
    /// each item.
    dimension: f64,
    intercept: f64,
}

/// `counts` is a square picture whose side is a power of two, and at least 64.
#[wasm_bindgen(js_name = countBoxes)]
pub fn count_boxes(counts: &[u32]) -> Ts<BoxCounts> {
    let box_counts = box_counting::count_lit_boxes(counts);
    let fit = box_counting::fit(&box_counts);
    let log_counts = box_counts.iter().map(|count| libm::log2(count.max(1.0)));
    to_js(BoxCounts {
        log_counts: log_counts.collect(),
        dimension: fit.dimension,
        intercept: fit.intercept,
    })
}
