//! Plans an endless zoom, and gives its views.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::types::{KeyValues, Point, Size, View, from_js, to_js};
use crate::math::number;
use crate::model::{Error, Key};
use crate::picture::Dive;

/// An endless zoom. A depth is a number of doublings of the magnification.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DivePlan {
    view: View,
    rotate: f64,
    center: Point,
    /// From this depth on, the picture repeats with the period.
    loop_start: f64,
    period: f64,
    degrees_per_period: f64,
}

/// The dive from a link's view, in a picture of this shape. It throws if there is none.
#[wasm_bindgen(js_name = planDive)]
pub fn plan_dive(link: &str, size: Ts<Size>) -> Result<Ts<DivePlan>, Error> {
    let dive = Dive::new(&link.parse()?, from_js(size).checked()?)?;
    Ok(to_js(DivePlan {
        view: dive.view.into(),
        rotate: dive.rotate,
        center: dive.center.into(),
        loop_start: dive.loop_start,
        period: dive.period,
        degrees_per_period: dive.degrees_per_period,
    }))
}

/// The changes that take the plan's link to a depth.
#[wasm_bindgen(js_name = diveChanges)]
pub fn dive_changes(plan: Ts<DivePlan>, depth: f64) -> Ts<KeyValues> {
    let plan = from_js(plan);
    let dive = Dive {
        view: plan.view.into(),
        rotate: plan.rotate,
        center: plan.center.into(),
        loop_start: plan.loop_start,
        period: plan.period,
        degrees_per_period: plan.degrees_per_period,
    };
    let (view, rotate) = dive.at_depth(depth);
    to_js(KeyValues::new([
        (Key::View, number::format_list(&view.to_array(), ",")),
        (Key::Rotate, number::format(rotate)),
    ]))
}
