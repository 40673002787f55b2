//! The warm-up (burn-in): finds how many jumps it takes for the starting point to stop mattering,
//! or finds that it never does.
//!
//! Instead of moving a point, it composes the randomly drawn maps. The matrix of the composition
//! says how much a position still depends on the start. Once that is negligible, the composition's
//! translation is a point of the attractor. This suits any ratio, and also maps that contract only
//! on average.

use super::alias::{AliasTables, SampledEdge};
use super::chain::Chain;
use crate::engine::random::SplitMix64;
use crate::math::AffineMap;

/// The warm-up is over when the norm of every composition is below this.
const CONVERGED_NORM: f64 = 1e-11;
/// A norm above this ends the warm-up at once.
const DIVERGED_NORM: f64 = 1e100;
/// When time runs out, a norm above this means that the maps expand on average.
const EXPANDED_NORM: f64 = 1e3;
/// The norms are checked once in this many iterations.
const CHECK_INTERVAL: usize = 8;
/// The limits for each state, and for all states together. A slower game is not worth the wait:
/// its picture is one faint blur.
const MAX_ITERATIONS: usize = 1 << 20;
const MAX_JUMPS: usize = 20_000_000;

#[derive(Clone)]
pub struct WarmUp<M: AffineMap> {
    /// A point of the attractor for each state.
    pub anchors: Vec<M::Point>,
    /// How many iterations it took. An iteration is one jump for each state.
    pub iterations: usize,
}

/// Why a warm-up failed.
pub enum Divergence {
    /// Distances grow on average.
    Expands,
    /// In some direction, distances shrink too slowly or not at all.
    TooSlow,
}

/// `tables` must be those of the chain's incoming edges.
pub fn warm_up<M: AffineMap>(
    chain: &Chain<M>,
    tables: &AliasTables,
) -> Result<WarmUp<M>, Divergence> {
    // The seed is fixed, so that whether a link is an error never depends on luck.
    let mut rng = SplitMix64::new(0);
    let mut compositions = vec![M::IDENTITY; chain.state_count()];
    let mut max_norm = 1.0;

    let max_iterations = (MAX_JUMPS / chain.state_count()).min(MAX_ITERATIONS);
    for iterations in 1..=max_iterations {
        for state in 0..compositions.len() {
            let SampledEdge { from, map } = tables.view().sample(state, &mut rng);
            let earlier_jumps = &compositions[usize::from(from)];
            compositions[state] = chain.maps[usize::from(map)].after(earlier_jumps);
        }
        if iterations % CHECK_INTERVAL != 0 {
            continue;
        }

        max_norm = compositions
            .iter()
            .map(M::infinity_norm)
            .fold(0.0, f64::max);
        let has_overflowed = compositions
            .iter()
            .any(|map| !M::is_finite(map.translation()));
        if max_norm > DIVERGED_NORM || has_overflowed {
            return Err(Divergence::Expands);
        }
        if max_norm < CONVERGED_NORM {
            return Ok(WarmUp {
                anchors: compositions.iter().map(M::translation).collect(),
                iterations,
            });
        }
        flush_tiny_entries(&mut compositions);
    }

    if max_norm > EXPANDED_NORM {
        Err(Divergence::Expands)
    } else {
        Err(Divergence::TooSlow)
    }
}

/// Sets tiny matrix entries to 0. Where the maps contract in one direction only, these would become
/// subnormal numbers, on which arithmetic is slow.
fn flush_tiny_entries<M: AffineMap>(maps: &mut [M]) {
    const TINY: f64 = 1e-200;

    for map in maps {
        for entry in map.matrix_entries_mut() {
            if entry.abs() < TINY {
                *entry = 0.0;
            }
        }
    }
}
