//! What step mode shows of a game after some number of jumps.

use serde::Serialize;
use tsify::Tsify;

use crate::math;
use crate::model::Link;
use crate::web::types::Point;

/// The limit for the length of `first_points`.
pub const MAX_FIRST_POINTS: usize = 300;

/// A game after some number of jumps. In a 3D game, points are projected as the camera sees them.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StepState {
    pub jumps: f64,
    /// The walker's position before and after the last jump.
    pub from: Point,
    pub to: Point,
    /// `to` before projection, with three numbers in 3D. It is not given for a sequence.
    pub coordinates: Option<Vec<f64>>,
    /// The target or map of the last jump.
    pub chosen: Option<usize>,
    /// The point of the chosen target that the last jump went toward.
    pub aim: Option<Point>,
    /// The target that the link's `picks` asked for. It differs from `chosen` if it was not
    /// allowed.
    pub picked: Option<usize>,
    /// The targets or maps that the rule allows next.
    pub allowed: Vec<usize>,
    /// Those of `allowed` that no obstacle blocks.
    pub unblocked: Vec<usize>,
    /// Whether a break in the sequence sent the walker back to its start before the last jump.
    pub is_after_break: bool,
    /// Whether the last jump gave no finite point, so that the walker started afresh.
    pub has_restarted: bool,
    /// Where the first few hundred jumps landed.
    pub first_points: Vec<Point>,
    pub bound: Option<DistanceBound>,
    /// In the target game, the fewest jumps that lead from the start to the goal.
    pub fewest_jumps: Option<usize>,
    /// In the target game, the targets of a shortest path from `to`. It is empty once the walker is
    /// in the goal.
    pub shortest_path: Option<Vec<usize>>,
}

/// An upper bound on the distance from the walker to the attractor.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct DistanceBound {
    /// Each jump multiplies the distance by at most this.
    pub contraction: f64,
    /// `contraction` to the power of the number of jumps.
    pub total_contraction: f64,
    /// The bound after the last jump.
    pub pixels: f64,
    /// The first jump after which the bound is below one pixel.
    pub settled_at: f64,
}

/// The point that a jump from `from` goes toward. It is `None` for a game that has maps and no
/// targets, or a formula that ignores them.
pub fn aim(link: &Link, target: usize, from: math::Point) -> Option<Point> {
    if let Some(game) = link.game.mobius() {
        return Some(game.generators.circles().get(target)?.center.into());
    }
    let polygon = link
        .game
        .polygon()
        .filter(|each| each.depends_on_choice())?;
    let point = if link.game.is_3d() {
        link.projection()(polygon.target_positions()[target])
    } else {
        polygon.targets(&polygon.vertices())[target].nearest_point(from)
    };
    Some(point.into())
}
