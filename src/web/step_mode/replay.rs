//! Finds the state of a game at a given jump, by replaying it from its start.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::state::StepState;
use super::{random, sequence};
use crate::engine::{Figure, MAX_STEP_JUMPS};
use crate::model::Error;
use crate::web::sequence_files::parse_link;
use crate::web::types::to_js;

/// `seed` is used if the link has none, and `pixel_size` is in the game's coordinates.
///
/// Returns undefined outside step mode, after more jumps than are played one at a time, and while
/// the letters of a sequence file are still loading.
#[wasm_bindgen(js_name = stepStateAt)]
pub fn step_state_at(
    link: &str,
    seed: u64,
    jumps: f64,
    pixel_size: f64,
) -> Result<Option<Ts<StepState>>, Error> {
    let link = parse_link(link)?;
    let figure = Figure::new(link.figure_spec(), 0.0)?;
    if jumps > MAX_STEP_JUMPS as f64 {
        return Ok(None);
    }

    let seed = link.seed.unwrap_or(seed);
    let state = if let Some(game) = figure.sequence() {
        sequence::replay(&link, &figure, game, seed, jumps as u64)
    } else {
        random::replay(&link, &figure, seed, jumps as u64, pixel_size)
    };
    Ok(state.map(to_js))
}
