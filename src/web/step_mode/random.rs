//! Replays the first jumps of a game whose choices are random, or picked by the user.

use super::goal::goal_of;
use super::state::{DistanceBound, MAX_FIRST_POINTS, StepState, aim};
use crate::engine::Figure;
use crate::math::Point;
use crate::model::Link;

/// Returns `None` if the link is not in step mode.
pub fn replay(
    link: &Link,
    figure: &Figure,
    seed: u64,
    jumps: u64,
    pixel_size: f64,
) -> Option<StepState> {
    let mut walker = figure.step_walker(seed)?;
    let bound = walker.distance_bound().map(|bound| {
        let start_pixels = bound.distance * figure.framing.frame.unit / pixel_size;
        bound_after(jumps, start_pixels, bound.contraction)
    });

    let project = link.projection();
    let start = project(figure.to_world(walker.point()));
    let mut from = start;
    let mut to = start;
    let mut chosen = None;
    let mut first_points = Vec::new();
    for _ in 0..jumps {
        chosen = walker.jump();
        from = to;
        to = project(figure.to_world(walker.point()));
        if first_points.len() < MAX_FIRST_POINTS {
            first_points.push(to.into());
        }
    }

    let dimensions = if link.game.is_3d() { 3 } else { 2 };
    let coordinates = figure.to_world(walker.point()).to_array();
    let goal = goal_of(link);
    let path_from = |point: Point| goal.as_ref()?.shortest_path(point);

    Some(StepState {
        jumps: jumps as f64,
        from: from.into(),
        to: to.into(),
        coordinates: Some(coordinates[..dimensions].to_vec()),
        chosen,
        aim: chosen.and_then(|target| aim(link, target, from)),
        picked: walker.picked_target(),
        allowed: walker.allowed_targets(),
        unblocked: walker.unblocked_targets(),
        is_after_break: false,
        has_restarted: walker.has_restarted,
        first_points,
        bound,
        fewest_jumps: path_from(start).map(|path| path.len()),
        shortest_path: path_from(to),
    })
}

fn bound_after(jumps: u64, start_pixels: f64, contraction: f64) -> DistanceBound {
    let total_contraction = libm::pow(contraction, jumps as f64);
    let settled_at = if start_pixels < 1.0 {
        0.0
    } else {
        (libm::log(start_pixels) / -libm::log(contraction)).floor() + 1.0
    };
    DistanceBound {
        contraction,
        total_contraction,
        pixels: start_pixels * total_contraction,
        settled_at,
    }
}
