//! Tells the main thread how far along a picture is, from the histograms of its bands.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::paint::Histogram;
use crate::picture::StopCondition;
use crate::web::types::{Size, from_js, to_js};

/// What decides when a picture is done.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StopOptions {
    /// Without a count, the picture is done when its histogram is steady.
    count: Option<f64>,
    size: Size,
    /// The cost from the scene's layout.
    cost: f64,
    /// From the picture's last status, if it has had one.
    next_check: Option<f64>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PictureStatus {
    is_done: bool,
    /// The next number of points at which the picture may be done.
    next_check: f64,
    /// An estimate, from 0 to 1.
    progress: f64,
    /// How many points have landed in the view.
    hits: f64,
    /// Whether the picture is one even color.
    is_flat: bool,
}

/// The status after `played` points. `histograms` are those of all the picture's bands,
/// concatenated. They must be up to date if `played` has reached the next check.
#[wasm_bindgen(js_name = pictureStatus)]
pub fn picture_status(
    options: Ts<StopOptions>,
    played: f64,
    histograms: &[u32],
) -> Ts<PictureStatus> {
    let options = from_js(options);
    let count = options.count.map(|count| count as u64);
    let size = options.size.truncated();
    let stop_condition = StopCondition::new(count, size, options.cost as u64);

    let played = played as u64;
    let histogram = Histogram::sum(histograms);
    let due_check = match options.next_check {
        Some(points) => points as u64,
        None => stop_condition.first_check(),
    };
    let next_check = if played < due_check {
        Some(due_check)
    } else {
        stop_condition.next_check(played, &histogram)
    };

    to_js(PictureStatus {
        is_done: next_check.is_none(),
        next_check: next_check.unwrap_or(played) as f64,
        progress: stop_condition.progress(played),
        hits: histogram.total_hits(),
        is_flat: histogram.is_flat(size),
    })
}
