//! Replays the first jumps of a game whose choices come from a sequence.

use super::state::{MAX_FIRST_POINTS, StepState, aim};
use crate::engine::{Figure, SequenceGame};
use crate::math::Point;
use crate::model::Link;

/// Returns `None` if some of the letters have not loaded yet.
pub fn replay(link: &Link, figure: &Figure, game: &SequenceGame, jumps: u64) -> Option<StepState> {
    let to_world = |point: Point| figure.to_world(point.into()).xy();

    let mut choices = game.choices();
    let mut from = game.start;
    let mut to = game.start;
    let mut chosen = None;
    let mut is_after_break = false;
    let mut first_points = Vec::new();
    while !choices.has_reached(jumps) {
        for &choice in choices.take(jumps)? {
            // A choice that names no map is a break in the sequence.
            let Some(map) = game.maps.get(usize::from(choice)) else {
                to = game.start;
                chosen = None;
                continue;
            };
            is_after_break = chosen.is_none() && !first_points.is_empty();
            chosen = Some(usize::from(choice));
            from = to;
            to = map.apply(from);
            if first_points.len() < MAX_FIRST_POINTS {
                first_points.push(to_world(to).into());
            }
        }
    }

    let all_maps = Vec::from_iter(0..game.maps.len());
    Some(StepState {
        jumps: choices.jumps_taken as f64,
        from: to_world(from).into(),
        to: to_world(to).into(),
        coordinates: None,
        chosen,
        aim: chosen.and_then(|target| aim(link, target, to_world(from))),
        picked: None,
        allowed: all_maps.clone(),
        unblocked: all_maps,
        is_after_break,
        first_points,
        bound: None,
        fewest_jumps: None,
        shortest_path: None,
    })
}
