//! What one round of play does: how large a pool of points to make, and which pieces to stamp it through.

use std::ops::Range;

use super::pieces::{Effort, Piece, Projection, cut};
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::compile::walkers::LANES;
use crate::engine::tint::Tint;
use crate::math::{Point, Rect};

/// The first points use a plan that is quick to make, so that a picture follows a change at once.
pub const INITIAL_POINTS: u64 = 1 << 23;
const LONGEST_ROUND: u64 = 1 << 25;
/// With 8 bytes a point, a pool of this many stays in the processor's cache.
const POOL_POINTS: usize = 1 << 17;
/// A larger pool pays where the pieces are so many that each would get only a few points.
const MOST_POOL_POINTS: usize = 1 << 19;
const MOST_REUSE: f64 = 192.0;
/// Two pieces share at most one point in this many, on average, so that no pattern repeats in the noise.
const PIECES_PER_REUSE: f64 = 64.0;
/// Pixels. Up to this size an f32 places a point to a thousandth of a pixel.
const WIDEST_IN_F32: f64 = 8192.0;
/// Pixels by which rounding might carry a point out of its piece's box.
const ROUNDING: f64 = 0.01;
/// The time that it takes to make a point, and to set up a stamp, in units of one point's stamping.
pub const WALKER_COST: u64 = 6;
pub const STAMP_COST: u64 = 80;

pub struct Stamp<M: Stampable> {
    pub mapping: M::Mapping,
    /// In place of `mapping`, for a piece that is too large for f32.
    pub wide: Option<Box<M>>,
    /// The rows that its points may land in, also above and below the picture.
    pub rows: Range<i32>,
    pub is_within_width: bool,
    /// Which pool its points come from.
    pub source: u16,
    pub tint: Tint,
    /// Where its part of the dealer's line ends.
    pub end: u64,
}

pub struct Plan<M: Stampable> {
    /// Neighbors in the picture are neighbors here, which keeps the increments in the cache.
    pub stamps: Vec<Stamp<M>>,
    /// Points in a round: a power of two.
    pub round: u64,
    /// Points in each pool.
    pub pool: usize,
    /// Whether some stamp is wide.
    pub needs_f64: bool,
    /// The time that a point takes, where stamping alone is 1.
    pub cost: f64,
    /// Whether cutting further could not bring many more points into the picture.
    is_well_aimed: bool,
}

impl<M: Stampable> Plan<M> {
    pub fn opening(system: &System<M>, sight: Projection<M>) -> Self {
        let effort = Effort {
            parts: 600.0,
            most_pieces: 12_000 + system.chain.state_count(),
            most_work: 40_000,
        };
        Self::new(
            system,
            cut(system, sight, effort),
            sight.picture,
            POOL_POINTS,
            LONGEST_ROUND,
        )
    }

    /// For playing only this many points, which is a power of two.
    pub fn brief(system: &System<M>, sight: Projection<M>, points: u64) -> Self {
        let most_pieces = system.chain.state_count() + 64 + points as usize / 200;
        let effort = Effort {
            parts: points as f64 / 600.0 + 4.0,
            most_pieces,
            most_work: 4 * most_pieces,
        };
        Self::new(
            system,
            cut(system, sight, effort),
            sight.picture,
            POOL_POINTS,
            points,
        )
    }

    /// The plan for after the opening, unless this one is as good.
    pub fn improved(&self, system: &System<M>, sight: Projection<M>) -> Option<Self> {
        let parts = 6000f64.max(20.0 * system.quotient.pools() as f64);
        let effort = Effort {
            parts,
            most_pieces: 90_000,
            most_work: 400_000,
        };
        let plan = Self::new(
            system,
            cut(system, sight, effort),
            sight.picture,
            MOST_POOL_POINTS,
            LONGEST_ROUND,
        );
        (plan.cost < self.cost || !self.is_well_aimed).then_some(plan)
    }

    fn new(
        system: &System<M>,
        mut pieces: Vec<Piece<M>>,
        picture: Rect,
        most_pool: usize,
        longest: u64,
    ) -> Self {
        let total: f64 = pieces.iter().map(|piece| piece.weight).sum();
        pieces.iter_mut().for_each(|piece| piece.weight /= total);
        let (round, pool) = sizes(system, &pieces, most_pool, longest);

        let rect = |piece: &Piece<M>| system.rect_of(&piece.map, piece.state).padded(ROUNDING);
        let keys = pieces
            .iter()
            .zip(0..)
            .map(|(piece, index)| z_order(rect(piece).center()) << 32 | index);
        let mut order: Vec<u64> = keys.collect();
        order.sort_unstable();
        let state_hues = system.chain.state_hues();
        let mut covered = 0.0;
        let stamp = |key: &u64| {
            let piece = &pieces[*key as u32 as usize];
            covered += piece.weight;
            let is_wide = piece.map.infinity_norm() * M::max_norm(system.bounds_of(piece.state))
                > WIDEST_IN_F32;
            let Rect { min, max } = if system.bounds.is_some() {
                rect(piece)
            } else {
                picture.padded(2.0)
            };
            let (source, rotation) = system.quotient.source(piece.state);
            let map = piece.map.after(rotation);
            Stamp {
                mapping: map.mapping(),
                wide: is_wide.then(|| Box::new(map)),
                rows: min.y.floor() as i32..(max.y.floor() + 1.0) as i32,
                is_within_width: min.x >= 0.0 && max.x < picture.max.x,
                source,
                tint: Tint::new(piece.hue + state_hues[usize::from(piece.state)] * piece.hue_left),
                end: (covered * u64::MAX as f64) as u64,
            }
        };
        let stamps: Vec<Stamp<M>> = order.iter().map(stamp).collect();
        let needs_f64 = stamps.iter().any(|stamp| stamp.wide.is_some());
        let overhead = WALKER_COST * (pool * system.quotient.pools()) as u64
            + STAMP_COST * stamps.len() as u64;
        let cost = overhead as f64 / round as f64 + if needs_f64 { 3.0 } else { 1.0 };
        let is_well_aimed = system.bounds.is_none()
            || pieces
                .iter()
                .all(|piece| picture.scaled(1.5).contains(rect(piece)));
        Self {
            stamps,
            round,
            pool,
            needs_f64,
            cost,
            is_well_aimed,
        }
    }
}

/// The points in a round, and in each pool.
fn sizes<M: Stampable>(
    system: &System<M>,
    pieces: &[Piece<M>],
    most_pool: usize,
    longest: u64,
) -> (u64, usize) {
    let pools = system.quotient.pools();
    let mut demand = vec![0.0; pools];
    pieces.iter().for_each(|piece| {
        demand[usize::from(system.quotient.source(piece.state).0)] += piece.weight
    });
    let most_demand = demand.into_iter().fold(0.0, f64::max);
    let heaviest = pieces.iter().map(|piece| piece.weight).fold(0.0, f64::max);
    // No piece may get the same point twice.
    let pool_share = heaviest.max(most_demand / reuse(system, pieces));

    let pool = |round: u64| ((pool_share * round as f64) as usize + 2).next_multiple_of(LANES);
    let fits = |round: u64, points: usize| pool(round) <= (points / pools).max(8 * LANES) + LANES;
    let has_long_runs = |round: u64| round >= 512 * pieces.len() as u64;
    let mut round = longest;
    while !fits(round, most_pool) || (!fits(round, POOL_POINTS) && has_long_runs(round / 2)) {
        round /= 2;
    }
    (round, pool(round))
}

/// Through how many pieces one point may be sent. Its copies add noise only where they land together, so this is
/// high where the pieces are many, and small beside the distances between them.
fn reuse<M: Stampable>(system: &System<M>, pieces: &[Piece<M>]) -> f64 {
    let rects = || {
        pieces
            .iter()
            .map(|piece| (piece.weight, system.rect_of(&piece.map, piece.state)))
    };
    let middle = rects().fold(Point::ZERO, |sum, (weight, rect)| {
        sum + rect.center() * weight
    });
    let spread: f64 = rects()
        .map(|(weight, rect)| weight * (rect.center() - middle).max_norm())
        .sum();
    let size: f64 = rects()
        .map(|(weight, rect)| weight * rect.half_size().max_norm())
        .sum();
    let effective_pieces = 1.0
        / pieces
            .iter()
            .map(|piece| piece.weight * piece.weight)
            .sum::<f64>();
    let apart = 2.0 * spread / size;
    (apart * apart.sqrt())
        .min(effective_pieces / PIECES_PER_REUSE)
        .clamp(1.0, MOST_REUSE)
}

/// The place of a pixel along the Z-order curve.
fn z_order(pixel: Point) -> u64 {
    let spread = |value: f64| {
        let bits = u64::from(value as u16);
        let bits = (bits | bits << 8) & 0x00ff_00ff;
        let bits = (bits | bits << 4) & 0x0f0f_0f0f;
        let bits = (bits | bits << 2) & 0x3333_3333;
        (bits | bits << 1) & 0x5555_5555
    };
    spread(pixel.x) | spread(pixel.y) << 1
}
