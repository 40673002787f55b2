//! The warm-up: plays until the starting point no longer matters, or finds that it always will.

use super::chain::Chain;
use super::walkers::{AliasTables, SampledEdge};
use crate::engine::random::SplitMix64;
use crate::math::AffineMap;

/// How much of the starting point may be left in a position.
const FORGOTTEN: f64 = 1e-11;
/// For each walker, and for all together. A slower game has no figure worth the wait: it is one faint blur.
const MOST_TICKS: usize = 1 << 20;
const MOST_JUMPS: usize = 20_000_000;

#[derive(Clone)]
pub struct WarmUp<M: AffineMap> {
    /// A point of the figure for each state.
    pub anchors: Vec<M::Point>,
    /// How many jumps of every walker it took.
    pub iterations: usize,
}

pub enum Divergence {
    /// Distances grow, on average.
    FliesOff,
    /// In some direction distances shrink too slowly, or not at all.
    Drifts,
}

pub fn settle<M: AffineMap>(
    chain: &Chain<M>,
    tables: &AliasTables,
) -> Result<WarmUp<M>, Divergence> {
    // The seed is fixed, so that whether a link is an error never depends on luck.
    let mut dice = SplitMix64::new(0);
    // All the jumps so far as one map, whose linear part is what is left of the start.
    let mut journeys = vec![M::IDENTITY; chain.state_count()];
    let mut left = 1.0;
    for ticks in 1..=(MOST_JUMPS / chain.state_count()).min(MOST_TICKS) {
        for state in 0..journeys.len() {
            let SampledEdge { from, map } = tables.view().sample(state, &mut dice);
            journeys[state] = chain.maps[usize::from(map)].after(&journeys[usize::from(from)]);
        }
        if ticks % 8 != 0 {
            continue;
        }
        left = journeys.iter().map(M::infinity_norm).fold(0.0, f64::max);
        if left > 1e100
            || journeys
                .iter()
                .any(|journey| !M::is_finite(journey.shift()))
        {
            return Err(Divergence::FliesOff);
        }
        if left < FORGOTTEN {
            return Ok(WarmUp {
                anchors: journeys.iter().map(M::shift).collect(),
                iterations: ticks,
            });
        }
        // Shrinking in one direction but not in the other would sink into subnormal numbers, which are slow.
        for journey in &mut journeys {
            for entry in journey.matrix_entries_mut() {
                *entry = if entry.abs() < 1e-200 { 0.0 } else { *entry };
            }
        }
    }
    Err(if left > 1e3 {
        Divergence::FliesOff
    } else {
        Divergence::Drifts
    })
}
