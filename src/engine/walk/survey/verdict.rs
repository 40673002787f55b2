//! Runs the trials, and draws the conclusions.

use std::sync::Arc;

use super::contraction::lyapunov_exponent;
use super::failure::Failure;
use super::fit::fit;
use super::trial::Trial;
use crate::engine::walk::dynamics::Maps;
use crate::engine::walk::forward_game::{ForwardGame, WARM_UP_E_FOLDINGS};
use crate::math::Rect;
use crate::model::{Error, FigureSpec};

const MIN_WARM_UP: usize = 64;
/// For a game that does not contract, and so forgets its start only by mixing.
const MIXING_WARM_UP: usize = 128;
const MAX_WARM_UP: usize = 8192;
/// The limit on a warm-up's jumps times their cost, which keeps a survey quick.
const MAX_WARM_UP_COST: usize = 1 << 19;
/// The longest warm-up must shrink distances by e to this power.
const MIN_E_FOLDINGS: f64 = 5.0;

/// A Lyapunov exponent that is nearer to 0 than this is taken to be 0.
const NEUTRAL_EXPONENT: f64 = 1e-7;

/// A game has settled if the logarithm of its points' typical distance changes by less than this
/// between two stretches of play. That of a random walk grows by twice as much.
const MAX_DRIFT: f64 = 0.17;
/// If the game has not, the warm-up is made this many times as long.
const WARM_UP_GROWTH: usize = 4;
/// Walkers that get lost, and are typically e to this power away, are on their way to infinity.
const ESCAPING_LOG_DISTANCE: f64 = 14.0;

struct Findings {
    warm_up_jumps: usize,
    extent: Rect,
    tries_per_point: u64,
}

/// Returns the game with its measured fields set, or the reason why it has no figure.
pub fn survey(mut game: ForwardGame, spec: FigureSpec) -> Result<ForwardGame, Error> {
    let has_map = !spec.game.map().is_empty();
    let exponent = has_map.then(|| lyapunov_exponent(&game)).flatten();
    game.is_chaotic = exponent.is_some_and(|exponent| exponent > NEUTRAL_EXPONENT);

    let shared = Arc::new(game);
    let findings = if has_map {
        survey_map(&shared, exponent.unwrap_or(0.0))
    } else if shared.maps.have_poles() {
        survey_limit_set(&shared, spec.game.why_untraceable().is_none())
    } else {
        survey_condition(&shared)
    };
    let findings = findings.map_err(|failure| failure.to_error(spec, &shared))?;

    let mut game = Arc::into_inner(shared).expect("the trials have ended");
    game.warm_up_jumps = findings.warm_up_jumps;
    game.extent = findings.extent;
    game.tries_per_point = findings.tries_per_point;
    Ok(game)
}

/// With only `allow`, the jumps are those of a compiled game, whose warm-up and extent are known.
fn survey_condition(game: &Arc<ForwardGame>) -> Result<Findings, Failure> {
    let mut trial = Trial::new(game, game.warm_up_jumps);
    let sample = trial.play(MIXING_WARM_UP)?;
    if sample.is_stuck() {
        return Err(Failure::Sticks);
    }
    // The known extent has the figure's tips, so it grows only for points that were seen.
    let seen = fit(&sample.points).intersection(Rect::bounding(sample.points.iter().copied()));
    Ok(Findings {
        warm_up_jumps: game.warm_up_jumps,
        extent: game.extent.union(seen),
        tries_per_point: trial.tries_per_point(game.warm_up_jumps),
    })
}

/// A limit set may be just one point or two. Its extent is known if it can be traced.
fn survey_limit_set(game: &Arc<ForwardGame>, is_traceable: bool) -> Result<Findings, Failure> {
    let warm_up_jumps = game.warm_up_jumps.max(MIN_WARM_UP);
    let mut trial = Trial::new(game, warm_up_jumps);
    let sample = trial.play(MIXING_WARM_UP)?;
    let is_extent_known = is_traceable || matches!(game.maps, Maps::Mobius(_));
    Ok(Findings {
        warm_up_jumps,
        extent: if is_extent_known {
            game.extent
        } else {
            fit(&sample.points)
        },
        tries_per_point: trial.tries_per_point(warm_up_jumps),
    })
}

/// Compares the second half of the warm-up with the play after it, and lengthens it until they
/// agree.
fn survey_map(game: &Arc<ForwardGame>, exponent: f64) -> Result<Findings, Failure> {
    let jump_cost = game.program.instructions.cost() as usize;
    let max_warm_up = (MAX_WARM_UP_COST / jump_cost).clamp(MIXING_WARM_UP, MAX_WARM_UP);
    let mut warm_up_jumps = first_warm_up(exponent, max_warm_up)?;
    let center = game.start_box.center();
    loop {
        let half = warm_up_jumps / 2;
        let mut trial = Trial::new(game, half);
        let early = trial.play(half)?;
        let late = trial.play(warm_up_jumps)?;
        if late.is_stuck() {
            return Err(Failure::Sticks);
        }
        let log_distance = late.log_distance(center);
        if trial.has_lost_walkers() && log_distance > ESCAPING_LOG_DISTANCE {
            return Err(Failure::Lost);
        }

        let drift = log_distance - early.log_distance(center);
        if drift.abs() < MAX_DRIFT {
            return Ok(Findings {
                warm_up_jumps,
                extent: fit(&late.points),
                tries_per_point: trial.tries_per_point(half),
            });
        }
        if warm_up_jumps == max_warm_up && drift > 0.0 {
            return Err(Failure::Wanders);
        }
        if warm_up_jumps == max_warm_up {
            return Err(Failure::SettlesTooSlowly);
        }
        warm_up_jumps = max_warm_up.min(WARM_UP_GROWTH * warm_up_jumps);
    }
}

fn first_warm_up(exponent: f64, max_warm_up: usize) -> Result<usize, Failure> {
    if exponent > -NEUTRAL_EXPONENT {
        return Ok(MIXING_WARM_UP);
    }
    let jumps_per_e_folding = -1.0 / exponent;
    if MIN_E_FOLDINGS * jumps_per_e_folding > max_warm_up as f64 {
        return Err(Failure::SettlesTooSlowly);
    }
    let jumps = (WARM_UP_E_FOLDINGS * jumps_per_e_folding) as usize;
    Ok(jumps.clamp(MIN_WARM_UP, max_warm_up))
}
