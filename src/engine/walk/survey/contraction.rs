//! Measures how fast a game forgets where its point was.

use crate::engine::random::{Prng, seeded_rng};
use crate::engine::walk::forward_game::{ForwardGame, ScalarMachine, Walker};
use crate::math::Point;

const WALKERS: usize = 32;
const UNMEASURED_JUMPS: usize = 16;
const MEASURED_JUMPS: usize = 24;

/// The distance of a walker's twin, relative to the size of the coordinates.
const SEPARATION: f64 = 1e-7;

/// A jump that sends the twins to the same point counts as shrinking their distance by this.
const MIN_STRETCH: f64 = 1e-3;

/// The finite-time Lyapunov exponent: the mean logarithm of the factor by which a jump stretches a
/// small distance. Nine in ten walkers have a lower one. `None` if all are lost or trapped.
pub fn lyapunov_exponent(game: &ForwardGame) -> Option<f64> {
    let machine = game.scalar_machine();
    let mut rng = seeded_rng(0);
    let mut exponents = Vec::new();
    for index in 0..WALKERS {
        let phase = index as f64 / (WALKERS - 1) as f64;
        let walker = game.random_walker(phase, &mut rng);
        exponents.extend(exponent_of(game, &machine, walker, &mut rng));
    }
    exponents.sort_unstable_by(f64::total_cmp);
    exponents.get(exponents.len() * 9 / 10).copied()
}

/// Benettin's method: a twin makes the same jumps, and is moved back to its distance after each.
fn exponent_of(
    game: &ForwardGame,
    machine: &ScalarMachine,
    mut walker: Walker,
    rng: &mut Prng,
) -> Option<f64> {
    let mut direction = Point::new(0.8, 0.6);
    let mut sum = 0.0;
    for jump in 0..UNMEASURED_JUMPS + MEASURED_JUMPS {
        let separation = SEPARATION * walker.point.max_norm().max(1.0);
        let mut twin = Walker {
            point: walker.point + direction * separation,
            ..walker
        };
        game.jump(machine, &mut twin, &mut rng.clone())?;
        game.jump(machine, &mut walker, rng)?;

        let offset = twin.point - walker.point;
        if !offset.is_finite() {
            return None;
        }
        if offset != Point::ZERO {
            direction = offset * (1.0 / offset.length());
        }
        if jump >= UNMEASURED_JUMPS {
            sum += libm::log((offset.length() / separation).max(MIN_STRETCH));
        }
    }
    Some(sum / MEASURED_JUMPS as f64)
}
