//! Decides whether `f32`, which is about twice as fast as `f64`, is precise enough for a picture.
//!
//! It makes the same jumps in both and compares them. So it needs to know nothing of the game, and
//! finds tiny holes, ties between targets and ill-conditioned maps alike.

use std::sync::Arc;

use wide::{f32x4, f64x4};

use super::size::{VECTORS, WALKER_COUNT};
use super::walkers::Walkers;
use crate::engine::segments::SegmentParameters;
use crate::engine::walk::forward_game::{ForwardGame, WARM_UP_E_FOLDINGS};
use crate::engine::walk::machine::{LANE_COUNT, Machine};
use crate::math::Point;

/// How far rounding may move a point, as a fraction of a pixel.
const MAX_ERROR_IN_PIXELS: f64 = 1.0 / 256.0;

/// The number of rounds that are compared.
const TRIAL_ROUNDS: usize = 32;

/// In any game, one jump of the trial may by chance land within rounding of an obstacle's edge.
const MAX_DISAGREEMENTS: usize = 1;

/// Near a pole of a formula, rounding is magnified. So this fraction of the jumps may exceed the
/// limit on errors, by up to this factor.
const MAX_ROUGH_FRACTION: f64 = 0.01;
const MAX_ROUGH_FACTOR: f64 = 64.0;

/// `pixel_size` is in local coordinates.
pub fn is_f32_enough(game: &Arc<ForwardGame>, pixel_size: f64) -> bool {
    // Errors add up for as many jumps as a walker takes to forget one. In a chaotic game they
    // grow in any precision, but only lead to another orbit on the same figure.
    let jumps_remembered = if game.is_chaotic {
        1.0
    } else {
        (game.warm_up_jumps as f64 / WARM_UP_E_FOLDINGS).max(1.0)
    };
    let max_jump_error = MAX_ERROR_IN_PIXELS * pixel_size / jumps_remembered;

    let rounding_error = game.extent.max_norm() * f64::from(f32::EPSILON) / 2.0;
    rounding_error <= max_jump_error && jumps_agree(game, max_jump_error)
}

fn jumps_agree(game: &Arc<ForwardGame>, max_error: f64) -> bool {
    let program = &game.program;
    let single =
        Machine::<f32x4, VECTORS>::new(program.instructions.clone(), &[[0; LANE_COUNT]; VECTORS]);
    let mut walkers = warmed_up_walkers(game);
    walkers.allow_jumps(&|_| TRIAL_ROUNDS);

    let mut disagreements = 0;
    let mut rough_jumps = 0.0;
    for _ in 0..TRIAL_ROUNDS {
        walkers.propose();
        let double = &walkers.machine;
        single.copy_registers(double);
        single.run();

        for walker in 0..WALKER_COUNT {
            let landing = program.position.after;
            let error = error_in_view(
                game,
                single.point(landing, walker),
                double.point(landing, walker),
            );
            let mask = program.is_blocked;
            let has_same_verdict = single.is_set(mask, walker) == double.is_set(mask, walker);
            disagreements += usize::from(error > MAX_ROUGH_FACTOR * max_error || !has_same_verdict);
            rough_jumps += f64::from(error > max_error);
        }
        walkers.commit(0);
    }
    let max_rough_jumps = MAX_ROUGH_FRACTION * (TRIAL_ROUNDS * WALKER_COUNT) as f64;
    disagreements <= MAX_DISAGREEMENTS && rough_jumps <= max_rough_jumps
}

/// The error of a stray point is scaled down as an inversion would, which is how such a point
/// comes back.
fn error_in_view(game: &ForwardGame, single: Point, double: Point) -> f64 {
    let distance = (double.max_norm() / game.extent.max_norm()).max(1.0);
    (single - double).max_norm() / (distance * distance)
}

fn warmed_up_walkers(game: &Arc<ForwardGame>) -> Walkers<f64x4> {
    let mut walkers = Walkers::new(game.clone(), 0);
    walkers.restart(SegmentParameters::FIXED);
    while walkers.have_jumps_left() {
        walkers.next_batch();
    }
    walkers
}
