//! Step mode, where a sequence makes the choices.

use wasm_bindgen::prelude::*;

use super::js::{array, maybe, object};
use super::lesson::MOST_MARKED;
use crate::engine::{Figure, SequenceGame};
use crate::math::Point;
use crate::model::Link;

/// A `Moment`, or nothing if the letters so far are not at hand.
pub fn moment(link: &Link, script: &SequenceGame, figure: &Figure, jumps: u64) -> Option<JsValue> {
    let leave = |point: Point| figure.to_world(point.into()).xy();
    let (mut rolls, mut landings, mut chosen) = (script.choices(), Vec::<Point>::new(), None);
    let (mut from, mut to, mut is_after_break) = (script.start, script.start, false);
    while !rolls.has_reached(jumps) {
        for &roll in rolls.take(jumps)? {
            let Some(map) = script.maps.get(usize::from(roll)) else {
                (to, chosen) = (script.start, None);
                continue;
            };
            is_after_break = chosen.is_none() && !landings.is_empty();
            (from, to, chosen) = (to, map.apply(to), Some(usize::from(roll)));
            if landings.len() < MOST_MARKED as usize {
                landings.push(leave(to));
            }
        }
    }
    let from = leave(from);
    let aim = link
        .game
        .polygon()
        .zip(chosen)
        .map(|(polygon, at)| polygon.targets(&polygon.vertices())[at].nearest_point(from));
    let all = array(0..script.maps.len());
    Some(object([
        ("jumps", (rolls.jumps as f64).into()),
        ("from", from.into()),
        ("to", leave(to).into()),
        ("chosen", chosen.into()),
        ("aim", maybe(aim)),
        ("allowed", all.clone()),
        ("open", all),
        ("landings", array(landings)),
        ("isAfterBreak", is_after_break.into()),
    ]))
}
