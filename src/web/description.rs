//! The result of the public `describe` function.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::sequence_files::parse_link;
use super::types::to_js;
use crate::model::Error;
use crate::picture;

/// The fields are public API, and are documented in www/public.d.ts.
#[derive(Serialize, Tsify)]
pub struct Description {
    link: String,
    warnings: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    dimension: Option<Dimension>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sequence: Option<SequenceLength>,
}

#[derive(Serialize, Tsify)]
struct Dimension {
    value: f64,
    exact: bool,
}

#[derive(Serialize, Tsify)]
struct SequenceLength {
    letters: f64,
    skipped: f64,
}

/// Checks a link without drawing it. Throws the error that drawing would.
#[wasm_bindgen]
pub fn describe(link: &str) -> Result<Ts<Description>, Error> {
    let description = picture::describe(&parse_link(link)?)?;
    Ok(to_js(Description {
        link: description.link,
        warnings: description.warnings,
        dimension: description.dimension.map(|dimension| Dimension {
            value: dimension.value,
            exact: dimension.exact,
        }),
        sequence: description.sequence.map(|length| SequenceLength {
            letters: length.letters as f64,
            skipped: length.skipped as f64,
        }),
    }))
}
