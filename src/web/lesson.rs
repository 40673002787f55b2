//! Step mode and the target game.

use wasm_bindgen::prelude::*;

use super::js::{array, maybe, object};
use crate::engine::{Figure, MAX_STEP_JUMPS};
use crate::math::Point;
use crate::model::Error;
use crate::model::Link;
use crate::model::goal::Goal;

pub const MOST_MARKED: u32 = 300;
const MOST_OUTLINES: usize = 800;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The game after some number of jumps. */
export interface Moment {
  jumps: number;
  from: Point;
  to: Point;
  /** `to` as a link would give it: in space it has three numbers. */
  place: number[] | undefined;
  /** The target or map of the last jump, the place that it aimed at, and the one that the link asked for. */
  chosen: number | undefined;
  aim: Point | undefined;
  picked: number | undefined;
  /** The targets or maps that the rule allows next, and those of them that the hole leaves open. */
  allowed: number[];
  open: number[];
  /** A break in the sequence sent the point back to its start before this jump. */
  isAfterBreak: boolean | undefined;
  /** The first few hundred. */
  landings: Point[];
  /** What a jump multiplies the distance to the figure by, at most; that distance in pixels; and when it is below 1. */
  bound: { shrink: number; power: number; pixels: number; settledAt: number } | undefined;
  /** In the target game: the fewest jumps from the start, and a shortest way on from here, which is empty once inside. */
  best: number | undefined;
  way: number[] | undefined;
}
"#;

fn goal_of(link: &Link) -> Option<Goal> {
    link.game
        .polygon()
        .filter(|_| !link.goal.is_empty())
        .map(|polygon| Goal::new(polygon, &link.goal))
}

/// `pixel` is a pixel's size in the game's coordinates. There is no moment once the kernel has taken over.
#[wasm_bindgen(js_name = momentAt, unchecked_return_type = "Moment | undefined")]
pub fn moment_at(text: &str, seed: u64, jumps: f64, pixel: f64) -> Result<JsValue, Error> {
    let link = super::sequence::read_link(text)?;
    let figure = Figure::new(link.figure_spec(), 0.0)?;
    if let Some(script) = figure.sequence().filter(|_| jumps <= MAX_STEP_JUMPS as f64) {
        return Ok(maybe(super::sequence_moment::moment(
            &link,
            script,
            &figure,
            jumps as u64,
        )));
    }
    let trail = figure.step_walker(link.seed.unwrap_or(seed));
    let Some(mut trail) = trail.filter(|_| jumps <= MAX_STEP_JUMPS as f64) else {
        return Ok(JsValue::UNDEFINED);
    };
    let basis = figure.framing.frame;

    let bound = trail.distance_bound().map(|(distance, shrink)| {
        let (pixels, power) = (distance * basis.unit / pixel, libm::pow(shrink, jumps));
        let settled_at = if pixels < 1.0 {
            0.0
        } else {
            (libm::log(pixels) / -libm::log(shrink)).floor() + 1.0
        };
        let entries = [
            ("shrink", shrink),
            ("power", power),
            ("pixels", pixels * power),
            ("settledAt", settled_at),
        ];
        object(entries.map(|(name, value)| (name, value.into())))
    });
    let seen = link.projection();
    let start = seen(figure.to_world(trail.point()));
    let (mut from, mut to, mut chosen, mut landings) = (start, start, None, Vec::new());
    for jump in 1..=jumps as u32 {
        chosen = trail.jump();
        (from, to) = (to, seen(figure.to_world(trail.point())));
        landings.extend((jump <= MOST_MARKED).then_some(to));
    }

    let aim = link.game.polygon().zip(chosen).map(|(polygon, at)| {
        if link.game.is_3d() {
            seen(polygon.target_positions()[at])
        } else {
            polygon.targets(&polygon.vertices())[at].nearest_point(from)
        }
    });
    let (next, goal) = (trail.next_targets(), goal_of(&link));
    let axes = if link.game.is_3d() { 3 } else { 2 };
    let way_from = |point: Point| goal.as_ref()?.shortest_path(point);
    Ok(object([
        ("jumps", jumps.into()),
        ("from", from.into()),
        ("to", to.into()),
        (
            "place",
            array(
                figure
                    .to_world(trail.point())
                    .to_array()
                    .into_iter()
                    .take(axes),
            ),
        ),
        ("chosen", chosen.into()),
        ("aim", maybe(aim)),
        ("picked", trail.picked().into()),
        ("allowed", array(next.iter().map(|&(target, _)| target))),
        (
            "open",
            array(
                next.iter()
                    .filter(|(_, is_open)| *is_open)
                    .map(|&(target, _)| target),
            ),
        ),
        ("landings", array(landings)),
        ("bound", maybe(bound)),
        ("best", way_from(start).map(|way| way.len()).into()),
        ("way", maybe(way_from(to).map(array))),
    ]))
}

/// The outline of the target game's goal, and then those of all copies of its size.
#[wasm_bindgen(js_name = boardOf, unchecked_return_type = "Point[][]")]
pub fn board_of(text: &str) -> Result<JsValue, Error> {
    let link: Link = text.parse()?;
    let outlines = goal_of(&link).map(|goal| {
        [
            vec![goal.outline.clone()],
            goal.board(link.goal.len(), MOST_OUTLINES),
        ]
    });
    Ok(array(outlines.into_iter().flatten().flatten().map(array)))
}
