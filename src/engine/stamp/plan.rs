//! The plan of a round: which stamps to apply, in what order, and to how many points.

use std::ops::Range;

use super::pieces::{NEAR_PICTURE_SCALE, Piece, Projection, SubdivisionLimits, subdivide};
use super::sizing::{CACHED_POOL_POINTS, SizeLimits, choose_sizes};
use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::kernel::Clipping;
use crate::engine::morton;
use crate::engine::tint::Tint;
use crate::math::{Point, Rect};

// Costs are times, relative to that of stamping one point in `f32`.

/// The cost of generating one pool point.
pub const POOL_POINT_COST: u64 = 6;
/// The cost of setting up one stamp.
pub const STAMP_SETUP_COST: u64 = 80;
/// The cost of stamping one point in `f64`.
const F64_POINT_COST: u64 = 3;

const MAX_ROUND_LEN: u64 = 1 << 25;

/// Pools that outgrow the cache are worthwhile where there are so many pieces that each would get
/// only a few points.
const LARGE_POOL_POINTS: usize = 1 << 19;

/// Up to this many pixels from its origin, an `f32` is accurate to a thousandth of a pixel.
const MAX_F32_PIXELS: f64 = 8192.0;

/// How far rounding might move a point out of its piece's bounding box, in pixels.
const ROUNDING_MARGIN: f64 = 0.01;

/// A piece with no known bounds is taken to extend this many pixels past the picture, so that it is
/// always clipped.
const UNBOUNDED_MARGIN: f64 = 2.0;

/// A piece, prepared for the kernel.
pub struct Stamp<M: Stampable> {
    pub mapping: M::Mapping,
    /// Used in place of `mapping` if the piece is too large for `f32`.
    pub f64_map: Option<Box<M>>,
    /// The rows that its points may land in. They can extend above and below the picture.
    pub rows: Range<i32>,
    /// Whether all its points land between the picture's left and right edges.
    is_within_width: bool,
    /// The index of the pool that its points come from.
    pub pool: u16,
    pub tint: Tint,
    /// The weight of this stamp and all before it, as a fraction of 2^64.
    pub cumulative_weight: u64,
}

impl<M: Stampable> Stamp<M> {
    /// `state_hues` has the mean hue of each state's points, and `cumulative_weight` is a fraction
    /// of 1.
    fn new(
        system: &System<M>,
        piece: &Piece<M>,
        picture: Rect,
        state_hues: &[Point],
        cumulative_weight: f64,
    ) -> Self {
        let (pool, rotation) = system.quotient.orbit_and_rotation(piece.state);
        let map = piece.map.after(rotation);

        let pixel_radius = piece.map.infinity_norm() * M::max_norm(system.bounds_of(piece.state));
        let f64_map = if pixel_radius > MAX_F32_PIXELS {
            Some(Box::new(map))
        } else {
            None
        };

        let Rect { min, max } = if system.bounds.is_some() {
            pixel_bounds(system, piece)
        } else {
            picture.padded(UNBOUNDED_MARGIN)
        };
        let hue = piece.hue + state_hues[usize::from(piece.state)] * piece.earlier_hue_factor;

        Self {
            mapping: map.to_mapping(),
            f64_map,
            rows: min.y.floor() as i32..(max.y.floor() + 1.0) as i32,
            is_within_width: min.x >= 0.0 && max.x < picture.max.x,
            pool,
            tint: Tint::new(hue),
            cumulative_weight: (cumulative_weight * u64::MAX as f64) as u64,
        }
    }

    /// Whether any of its points may land in these rows.
    pub fn overlaps(&self, band: &Range<i32>) -> bool {
        band.start < self.rows.end && self.rows.start < band.end
    }

    /// Whether its points must be clipped to these rows and the picture's width.
    pub fn clipping(&self, band: &Range<i32>) -> Clipping {
        if self.is_within_width && band.start <= self.rows.start && self.rows.end <= band.end {
            Clipping::Unneeded
        } else {
            Clipping::Needed
        }
    }

    /// The cost of stamping one point.
    pub fn point_cost(&self) -> u64 {
        match self.f64_map {
            Some(_) => F64_POINT_COST,
            None => 1,
        }
    }
}

/// What every round does, for one system and projection.
pub struct Plan<M: Stampable> {
    /// In Morton order of their positions in the picture, which keeps the counts being updated in
    /// the cache.
    pub stamps: Vec<Stamp<M>>,
    /// The number of points in a round. It is a power of two.
    pub round_len: u64,
    /// The number of points in each pool.
    pub pool_len: usize,
    /// Whether any stamp has an `f64_map`.
    pub needs_f64: bool,
    /// The mean cost of a point, including all overhead.
    pub cost: f64,
    /// Whether subdividing further could cull many points that miss the picture.
    has_distant_pieces: bool,
}

impl<M: Stampable> Plan<M> {
    /// A plan that is quick to build, for a picture's first points.
    pub fn initial(system: &System<M>, projection: Projection<M>) -> Self {
        let subdivision = SubdivisionLimits {
            target_pieces: 600.0,
            max_pieces: 12_000 + system.chain.state_count(),
            max_children: 40_000,
        };
        let sizes = SizeLimits {
            max_round_len: MAX_ROUND_LEN,
            max_pool_points: CACHED_POOL_POINTS,
        };
        Self::new(system, projection, subdivision, sizes)
    }

    /// A plan for only `point_count` points, which is a power of two. The time to build it is in
    /// proportion.
    pub fn for_segment(system: &System<M>, projection: Projection<M>, point_count: u64) -> Self {
        let max_pieces = system.chain.state_count() + 64 + point_count as usize / 200;
        let subdivision = SubdivisionLimits {
            target_pieces: point_count as f64 / 600.0 + 4.0,
            max_pieces,
            max_children: 4 * max_pieces,
        };
        let sizes = SizeLimits {
            max_round_len: point_count,
            max_pool_points: CACHED_POOL_POINTS,
        };
        Self::new(system, projection, subdivision, sizes)
    }

    /// A plan with many more pieces, for a long run. `None` if it would be no better than this one.
    pub fn refined(&self, system: &System<M>, projection: Projection<M>) -> Option<Self> {
        let subdivision = SubdivisionLimits {
            target_pieces: f64::max(6000.0, 20.0 * system.quotient.orbit_count() as f64),
            max_pieces: 90_000,
            max_children: 400_000,
        };
        let sizes = SizeLimits {
            max_round_len: MAX_ROUND_LEN,
            max_pool_points: LARGE_POOL_POINTS,
        };
        let refined = Self::new(system, projection, subdivision, sizes);
        if refined.cost < self.cost || self.has_distant_pieces {
            Some(refined)
        } else {
            None
        }
    }

    fn new(
        system: &System<M>,
        projection: Projection<M>,
        subdivision_limits: SubdivisionLimits,
        size_limits: SizeLimits,
    ) -> Self {
        let mut pieces = subdivide(system, projection, subdivision_limits);
        let total_weight: f64 = pieces.iter().map(|piece| piece.weight).sum();
        for piece in &mut pieces {
            piece.weight /= total_weight;
        }

        let sizes = choose_sizes(system, &pieces, size_limits);
        let stamps = stamps_in_morton_order(system, &pieces, projection.picture);

        let needs_f64 = stamps.iter().any(|stamp| stamp.f64_map.is_some());
        let point_cost = if needs_f64 { F64_POINT_COST } else { 1 };
        let pool_points = (sizes.pool_len * system.quotient.orbit_count()) as u64;
        let overhead = POOL_POINT_COST * pool_points + STAMP_SETUP_COST * stamps.len() as u64;

        let near_picture = projection.picture.scaled(NEAR_PICTURE_SCALE);
        let is_distant = |piece: &Piece<M>| !near_picture.contains(pixel_bounds(system, piece));

        Self {
            stamps,
            round_len: sizes.round_len,
            pool_len: sizes.pool_len,
            needs_f64,
            cost: overhead as f64 / sizes.round_len as f64 + point_cost as f64,
            has_distant_pieces: system.bounds.is_some() && pieces.iter().any(is_distant),
        }
    }
}

fn stamps_in_morton_order<M: Stampable>(
    system: &System<M>,
    pieces: &[Piece<M>],
    picture: Rect,
) -> Vec<Stamp<M>> {
    // A key is a Morton code above the piece's index. Plain integers sort faster than pairs.
    let mut sort_keys = Vec::with_capacity(pieces.len());
    for (index, piece) in pieces.iter().enumerate() {
        let center = pixel_bounds(system, piece).center();
        let code = morton::encode((center.x as u16).into(), (center.y as u16).into());
        sort_keys.push((u64::from(code) << 32) | index as u64);
    }
    sort_keys.sort_unstable();

    let state_hues = system.chain.state_hues();
    let mut stamps = Vec::with_capacity(pieces.len());
    let mut cumulative_weight = 0.0;
    for key in sort_keys {
        let piece = &pieces[key as u32 as usize];
        cumulative_weight += piece.weight;
        stamps.push(Stamp::new(
            system,
            piece,
            picture,
            &state_hues,
            cumulative_weight,
        ));
    }
    stamps
}

/// A piece's bounding box in pixels, with a margin for rounding.
fn pixel_bounds<M: Stampable>(system: &System<M>, piece: &Piece<M>) -> Rect {
    system
        .rect_of(&piece.map, piece.state)
        .padded(ROUNDING_MARGIN)
}
