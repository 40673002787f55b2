//! Replays the first jumps of a game whose choices come from a sequence.

use super::state::{MAX_FIRST_POINTS, StepState, aim};
use crate::engine::{Figure, FormulaWalker, SequenceGame};
use crate::math::Point;
use crate::model::Link;

/// Returns `None` if some of the letters have not loaded yet.
pub fn replay(
    link: &Link,
    figure: &Figure,
    game: &SequenceGame,
    seed: u64,
    jumps: u64,
) -> Option<StepState> {
    let to_world = |point: Point| figure.to_world(point.into()).xy();

    let mut formula_walker = FormulaWalker::new(game, seed);
    let mut has_restarted = false;
    let mut choices = game.choices();
    let mut from = game.start;
    let mut to = game.start;
    let mut chosen = None;
    let mut is_after_break = false;
    let mut first_points = Vec::new();
    while !choices.has_reached(jumps) {
        for &choice in choices.take(jumps)? {
            let choice = usize::from(choice);
            let landing = match &mut formula_walker {
                Some(walker) => walker.follow(choice),
                None => game.maps.get(choice).map(|map| map.apply(to)),
            };
            // A choice that names no map is a break in the sequence.
            let Some(landing) = landing else {
                to = game.start;
                chosen = None;
                continue;
            };
            is_after_break = chosen.is_none() && !first_points.is_empty();
            chosen = Some(choice);
            from = to;
            has_restarted = !landing.is_finite();
            to = if has_restarted { game.start } else { landing };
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
        has_restarted,
        first_points,
        bound: None,
        fewest_jumps: None,
        shortest_path: None,
    })
}
