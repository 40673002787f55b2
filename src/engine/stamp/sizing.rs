//! Chooses how many points a round has, and how many each pool needs for that.
//!
//! A longer round spreads the cost of setting up each stamp over more points, but needs larger
//! pools, which should stay in the cache. Reusing each pool point in many pieces keeps them small,
//! but too much reuse adds noise.

use super::pieces::Piece;
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::compile::walkers::LANES;
use crate::math::Point;

/// At 8 bytes a point, pools with this many points in all stay in the processor's cache.
pub const CACHED_POOL_POINTS: usize = 1 << 17;

/// A pool may always have this many points, however many pools there are.
const MIN_POOL_CAPACITY: usize = 8 * LANES;

/// Pools outgrow the cache only if the stamps would otherwise average fewer points than this in a
/// round.
const MIN_POINTS_PER_STAMP: u64 = 1024;

/// The most pieces that one pool point is sent through.
const MAX_REUSE: f64 = 192.0;

/// On average, two pieces have at most one in this many of their points in common. Otherwise the
/// same pattern of noise would be seen in both.
const MIN_PIECES_PER_REUSE: f64 = 64.0;

#[derive(Clone, Copy)]
pub struct SizeLimits {
    /// A power of two.
    pub max_round_len: u64,
    /// For all pools together.
    pub max_pool_points: usize,
}

pub struct Sizes {
    pub round_len: u64,
    pub pool_len: usize,
}

/// The longest round whose pools fit. The weights of the pieces must sum to 1.
pub fn choose_sizes<M: Stampable>(
    system: &System<M>,
    pieces: &[Piece<M>],
    limits: SizeLimits,
) -> Sizes {
    let pool_fraction = pool_fraction(system, pieces);
    let pool_len = |round_len: u64| {
        let points = (pool_fraction * round_len as f64) as usize;
        // The allocation may give a stamp slightly more than its share.
        (points + 2).next_multiple_of(LANES)
    };
    let pools_fit = |round_len: u64, total_points: usize| {
        let capacity = (total_points / system.quotient.orbit_count()).max(MIN_POOL_CAPACITY);
        pool_len(round_len) <= capacity + LANES
    };
    let min_efficient_round_len = MIN_POINTS_PER_STAMP * pieces.len() as u64;

    let mut round_len = limits.max_round_len;
    while !pools_fit(round_len, limits.max_pool_points) {
        round_len /= 2;
    }
    while !pools_fit(round_len, CACHED_POOL_POINTS) && round_len / 2 >= min_efficient_round_len {
        round_len /= 2;
    }
    Sizes {
        round_len,
        pool_len: pool_len(round_len),
    }
}

/// The length that each pool needs, as a fraction of the round's.
fn pool_fraction<M: Stampable>(system: &System<M>, pieces: &[Piece<M>]) -> f64 {
    let mut weight_by_pool = vec![0.0; system.quotient.orbit_count()];
    for piece in pieces {
        let (pool, _) = system.quotient.orbit_and_rotation(piece.state);
        weight_by_pool[usize::from(pool)] += piece.weight;
    }
    let max_pool_weight = weight_by_pool.into_iter().fold(0.0, f64::max);

    // No piece may get the same point twice.
    let max_piece_weight = pieces.iter().map(|piece| piece.weight).fold(0.0, f64::max);
    max_piece_weight.max(max_pool_weight / allowed_reuse(system, pieces))
}

/// How many pieces one pool point may be sent through.
///
/// Its copies add noise only where they land together. So reuse is high where the pieces are many,
/// and small compared with the distances between them.
fn allowed_reuse<M: Stampable>(system: &System<M>, pieces: &[Piece<M>]) -> f64 {
    let rect_of = |piece: &Piece<M>| system.rect_of(&piece.map, piece.state);

    let mut centroid = Point::ZERO;
    for piece in pieces {
        centroid = centroid + rect_of(piece).center() * piece.weight;
    }

    let mut mean_distance = 0.0;
    let mut mean_radius = 0.0;
    let mut sum_of_squared_weights = 0.0;
    for piece in pieces {
        let rect = rect_of(piece);
        mean_distance += piece.weight * (rect.center() - centroid).max_norm();
        mean_radius += piece.weight * rect.half_size().max_norm();
        sum_of_squared_weights += piece.weight * piece.weight;
    }

    // About how many pieces fit side by side across the figure. Its power 1.5 estimates how many do
    // not overlap.
    let pieces_across: f64 = 2.0 * mean_distance / mean_radius;
    let separate_pieces = pieces_across * pieces_across.sqrt();
    // Kish's effective sample size.
    let effective_pieces = 1.0 / sum_of_squared_weights;
    separate_pieces
        .min(effective_pieces / MIN_PIECES_PER_REUSE)
        .clamp(1.0, MAX_REUSE)
}
