//! What one round of play does: how large a pool of points to make, and which pieces to stamp it through.

use super::figure::System;
use super::pieces::{Effort, Piece, cut};
use super::tint::Tint;
use super::walkers::LANES;
use crate::game::geometry::{Affine, Point, Rect};

/// The first points use a plan that is quick to make, so that a picture follows a change at once.
pub const OPENING: u64 = 1 << 24;
/// With 8 bytes a point, a pool of this many stays in the processor's cache.
const POOL_POINTS: usize = 1 << 17;
const MOST_REUSE: f64 = 64.0;
/// Two pieces share at most one point in this many, on average, so that no pattern repeats in the noise.
const PIECES_PER_REUSE: f64 = 64.0;
/// Pixels. Up to this size an f32 places a point to a thousandth of a pixel.
const WIDEST_IN_F32: f64 = 8192.0;

pub struct Stamp {
    pub map: Affine,
    pub state: u16,
    pub tint: Tint,
    /// Where its part of the dealer's line ends.
    pub end: u64,
}

pub struct Plan {
    /// Neighbors in the picture are neighbors here, which keeps the increments in the cache.
    pub stamps: Vec<Stamp>,
    /// Points in a round: a power of two that divides [`OPENING`].
    pub round: u64,
    /// Points that each state's walkers make for a round.
    pub pool: usize,
    /// Whether some piece is too large for the kernel's f32.
    pub needs_f64: bool,
}

impl Plan {
    pub fn opening(system: &System, to_pixels: Affine, picture: Rect) -> Self {
        let most_pieces = 8192 + system.chain.states();
        Self::new(system, to_pixels, picture, Effort { parts: 600.0, most_pieces, most_work: 40_000 })
    }

    pub fn steady(system: &System, to_pixels: Affine, picture: Rect) -> Self {
        let parts = 4000f64.max(20.0 * system.chain.states() as f64);
        Self::new(system, to_pixels, picture, Effort { parts, most_pieces: 90_000, most_work: 400_000 })
    }

    /// As [`super::Play::cost`].
    pub fn cost(&self, system: &System) -> u64 {
        1 + 4 * (self.pool * system.chain.states()) as u64 / self.round + if self.needs_f64 { 3 } else { 0 }
    }

    fn new(system: &System, to_pixels: Affine, picture: Rect, effort: Effort) -> Self {
        let mut pieces = cut(system, to_pixels, picture, effort);
        let total: f64 = pieces.iter().map(|piece| piece.weight).sum();
        pieces.iter_mut().for_each(|piece| piece.weight /= total);
        let (round, pool) = sizes(system, &pieces);

        let center = |piece: &Piece| system.rect_of(&piece.map, piece.state).center();
        let mut order: Vec<u64> = pieces.iter().zip(0..).map(|(piece, index)| z_order(center(piece)) << 32 | index).collect();
        order.sort_unstable();
        let state_hues = system.chain.state_hues();
        let mut covered = 0.0;
        let stamp = |key: &u64| {
            let piece = &pieces[*key as u32 as usize];
            covered += piece.weight;
            let hue = piece.hue + state_hues[usize::from(piece.state)] * piece.hue_left;
            Stamp { map: piece.map, state: piece.state, tint: Tint::new(hue), end: (covered * u64::MAX as f64) as u64 }
        };
        let stamps: Vec<Stamp> = order.iter().map(stamp).collect();
        let needs_f64 = stamps.iter().any(|stamp| !stamp.fits_f32(system));
        Self { stamps, round, pool, needs_f64 }
    }
}

impl Stamp {
    pub fn fits_f32(&self, system: &System) -> bool {
        let reach = system.bounds.as_ref().map_or(system.extent, |bounds| bounds[usize::from(self.state)]).reach();
        self.map.rough_stretch() * reach < WIDEST_IN_F32
    }
}

/// The points in a round, and in each state's pool.
fn sizes(system: &System, pieces: &[Piece]) -> (u64, usize) {
    let states = system.chain.states();
    let mut demand = vec![0.0; states];
    pieces.iter().for_each(|piece| demand[usize::from(piece.state)] += piece.weight);
    let most_demand = demand.into_iter().fold(0.0, f64::max);
    let heaviest = pieces.iter().map(|piece| piece.weight).fold(0.0, f64::max);
    // No piece may get the same point twice.
    let pool_share = heaviest.max(most_demand / reuse(system, pieces));

    let pool = |round: u64| ((pool_share * round as f64) as usize + 2).next_multiple_of(LANES);
    let mut round = OPENING;
    while pool(round) > (POOL_POINTS / states).max(8 * LANES) + LANES {
        round /= 2;
    }
    (round, pool(round))
}

/// Through how many pieces one point may be sent. Its copies add noise only where they land together, so this is
/// high where the pieces are many, and small beside the distances between them.
fn reuse(system: &System, pieces: &[Piece]) -> f64 {
    let rects = || pieces.iter().map(|piece| (piece.weight, system.rect_of(&piece.map, piece.state)));
    let middle = rects().fold(Point::ZERO, |sum, (weight, rect)| sum + rect.center() * weight);
    let spread: f64 = rects().map(|(weight, rect)| weight * (rect.center() - middle).reach()).sum();
    let size: f64 = rects().map(|(weight, rect)| weight * rect.half().reach()).sum();
    let effective_pieces = 1.0 / pieces.iter().map(|piece| piece.weight * piece.weight).sum::<f64>();
    (2.0 * spread / size).min(effective_pieces / PIECES_PER_REUSE).clamp(1.0, MOST_REUSE)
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
