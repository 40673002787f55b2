//! Builds point clouds that cover each state's part of a 3D attractor evenly. A small piece is
//! drawn as the image of such a cloud.
//!
//! A state has several levels of detail, like a mipmap. The finest comes from subdividing the
//! attractor, and the others from downsampling on ever coarser voxel grids.

use std::sync::OnceLock;

use wide::f32x4;

use super::outer_points::OuterPoints;
use super::quality::SurfaceQuality;
use crate::engine::compile::system::System;
use crate::math::{Affine3, AffineMap, Cuboid, Point3};

/// The limits on the points at the finest level: for one state, and for all states together.
const MAX_POINTS_PER_STATE: usize = 9000;
const MAX_TOTAL_POINTS: usize = 150_000;
const MAX_TOTAL_POINTS_IN_DRAFT: usize = 10_000;
/// With fewer points for each state, the grid of [`OuterPoints`] is too coarse to use.
const MIN_OUTER_POINTS: usize = 100;
/// The ratio of the spacings of successive levels. It is ∛2, so three levels double the spacing.
const LEVEL_RATIO: f64 = 1.26;

pub struct PointCloud {
    /// About the largest distance from a point of the attractor to the nearest point of the cloud.
    pub spacing: f64,
    /// The points in groups of four, as x, y and z. The last group is padded with repeats.
    pub groups: Vec<[f32x4; 3]>,
}

impl PointCloud {
    fn new(level: &Level) -> Self {
        let transpose = |chunk: &[[f32; 3]]| {
            let four: [[f32; 3]; 4] = std::array::from_fn(|lane| chunk[lane % chunk.len()]);
            [0, 1, 2].map(|axis| f32x4::from_array(four.map(|point| point[axis])))
        };
        Self {
            spacing: level.spacing,
            groups: level.points.chunks(4).map(transpose).collect(),
        }
    }

    /// Includes the padding.
    pub fn point_count(&self) -> usize {
        4 * self.groups.len()
    }
}

/// Where the points of the finest level come from.
#[derive(PartialEq)]
pub enum CloudSource {
    /// The centers of small pieces. This works for any system.
    PieceCenters,
    /// [`OuterPoints`], if each state can have enough. The maps must all be uniform scalings.
    OuterPoints,
}

/// The clouds of each state, built when they are first needed.
pub struct CloudCache {
    max_points_per_state: usize,
    /// `None` if the source is the centers of pieces.
    outer_points: Option<OnceLock<OuterPoints>>,
    levels_by_state: Vec<OnceLock<Vec<PointCloud>>>,
}

impl CloudCache {
    pub fn new(state_count: usize, quality: SurfaceQuality, source: CloudSource) -> Self {
        let max_total = match quality {
            SurfaceQuality::Draft => MAX_TOTAL_POINTS_IN_DRAFT,
            SurfaceQuality::SingleSampled | SurfaceQuality::Supersampled => MAX_TOTAL_POINTS,
        };
        let max_points_per_state = (max_total / state_count).clamp(1, MAX_POINTS_PER_STATE);
        let uses_outer_points =
            source == CloudSource::OuterPoints && max_points_per_state >= MIN_OUTER_POINTS;
        Self {
            max_points_per_state,
            outer_points: uses_outer_points.then(OnceLock::new),
            levels_by_state: (0..state_count).map(|_| OnceLock::new()).collect(),
        }
    }

    /// A state's clouds, from the finest to the coarsest.
    pub fn levels(&self, system: &System<Affine3>, state: u16) -> &[PointCloud] {
        self.levels_by_state[usize::from(state)].get_or_init(|| {
            let source = self.source_points(system, state);
            levels_of_detail(system, state, &source)
        })
    }

    fn source_points(&self, system: &System<Affine3>, state: u16) -> Level {
        let Some(outer_points) = &self.outer_points else {
            return piece_centers(system, state, self.max_points_per_state);
        };
        let outer =
            outer_points.get_or_init(|| OuterPoints::new(system, self.max_points_per_state));
        Level {
            spacing: 2.0 * outer.cell_size,
            points: outer.points_by_state[usize::from(state)].clone(),
        }
    }
}

/// A [`PointCloud`] that is not yet packed for SIMD.
struct Level {
    spacing: f64,
    points: Vec<[f32; 3]>,
}

/// The image of one state's points under a map.
#[derive(Clone, Copy)]
struct Piece {
    map: Affine3,
    state: u16,
    /// The longest side of its bounding box.
    size: f64,
}

impl Piece {
    #[inline]
    fn new(system: &System<Affine3>, map: Affine3, state: u16) -> Self {
        let bounds = map.apply_cuboid(system.bounds_of(state));
        let size = 2.0 * bounds.half_size.max_norm();
        Self { map, state, size }
    }
}

fn max_size(pieces: &[Piece]) -> f64 {
    pieces.iter().map(|piece| piece.size).fold(0.0, f64::max)
}

/// Subdivides a state's part of the attractor into at most `max_points` pieces of similar size, by
/// splitting the largest ones in each round, and returns their centers.
fn piece_centers(system: &System<Affine3>, state: u16, max_points: usize) -> Level {
    const MAX_ROUNDS: usize = 60;
    /// The boxes of neighboring pieces overlap, so their centers are closer than their size.
    const SIZE_PER_SPACING: f64 = 1.5;

    let mut pieces = vec![Piece::new(system, Affine3::IDENTITY, state)];
    for _ in 0..MAX_ROUNDS {
        match split_largest(system, &pieces, max_points) {
            Some(smaller) => pieces = smaller,
            None => break,
        }
    }

    let center = |piece: &Piece| {
        let center = piece.map.apply(system.bounds_of(piece.state).center);
        center.to_array().map(|c| c as f32)
    };
    Level {
        spacing: max_size(&pieces) / SIZE_PER_SPACING,
        points: pieces.iter().map(center).collect(),
    }
}

/// Splits the pieces until all are smaller by [`LEVEL_RATIO`] than the largest is now. `None` if
/// that makes more than `max_pieces`, or takes too long.
fn split_largest(
    system: &System<Affine3>,
    pieces: &[Piece],
    max_pieces: usize,
) -> Option<Vec<Piece>> {
    let chain = &system.chain;
    let threshold = max_size(pieces) / LEVEL_RATIO;
    // A piece with one child can be split again and again without adding to the pieces.
    let mut splits_left = max_pieces;

    let mut result = Vec::new();
    let mut stack: Vec<Piece> = pieces.iter().rev().copied().collect();
    while let Some(piece) = stack.pop() {
        if piece.size <= threshold {
            result.push(piece);
            continue;
        }
        splits_left = splits_left.checked_sub(1)?;
        let edges = chain.edges_into(piece.state);
        if result.len() + stack.len() + edges.len() > max_pieces {
            return None;
        }
        for edge in edges.iter().rev() {
            let map = piece.map.after(chain.map(edge));
            stack.push(Piece::new(system, map, edge.from));
        }
    }
    Some(result)
}

/// Downsamples a state's points again and again, until their spacing is the size of the whole.
fn levels_of_detail(system: &System<Affine3>, state: u16, source: &Level) -> Vec<PointCloud> {
    /// The finest spacing is at least the half size of the whole, divided by this.
    const MAX_RESOLUTION: f64 = 500.0;
    /// A level is made from one that is this many levels finer. Downsampling the previous level,
    /// whose spacing is nearly the same, would leave gaps.
    const SOURCE_LAG: usize = 4;

    let bounds = system.bounds_of(state);
    let half_size = bounds.half_size.max_norm();
    let visible = VisiblePoints::of(system);

    let mut spacing = source.spacing.max(half_size / MAX_RESOLUTION);
    let points = downsample(&source.points, bounds, spacing / 2.0, visible);
    let mut levels = vec![Level { spacing, points }];
    while spacing < 2.0 * half_size {
        spacing *= LEVEL_RATIO;
        let finer = &levels[levels.len().saturating_sub(SOURCE_LAG)];
        let points = downsample(&finer.points, bounds, spacing, visible);
        levels.push(Level { spacing, points });
    }
    levels.iter().map(PointCloud::new).collect()
}

/// Which points of a cloud can be visible in some piece.
#[derive(Clone, Copy)]
enum VisiblePoints {
    /// No map rotates or reflects, so every piece shows the same side to the viewer.
    FrontOnly,
    All,
}

impl VisiblePoints {
    fn of(system: &System<Affine3>) -> Self {
        let keeps_direction = |map: &Affine3| map.is_uniform_scaling() && map.rows[0].x >= 0.0;
        if system.chain.used_maps().iter().all(keeps_direction) {
            Self::FrontOnly
        } else {
            Self::All
        }
    }
}

/// Keeps the point that is nearest to the viewer in each cell of a voxel grid. If only the front
/// is visible, the grid has one layer, whose cells go from the front to the back.
fn downsample(
    points: &[[f32; 3]],
    bounds: Cuboid,
    cell_size: f64,
    visible: VisiblePoints,
) -> Vec<[f32; 3]> {
    /// A finer grid than this would remove too few points to be worth its memory.
    const MAX_CELLS: usize = 1 << 18;

    let side = (2.0 * bounds.half_size.max_norm() / cell_size) as usize + 1;
    let layers = match visible {
        VisiblePoints::FrontOnly => 1,
        VisiblePoints::All => side,
    };
    if side * side * layers > MAX_CELLS {
        return points.to_vec();
    }

    let corner = bounds.center - bounds.half_size;
    let cell_of = |point: [f32; 3]| {
        let position = (Point3::from(point.map(f64::from)) - corner) * (1.0 / cell_size);
        // Converting to 32 bits is cheaper than converting to 64.
        let column = (position.x as u32 as usize).min(side - 1);
        let row = (position.y as u32 as usize).min(side - 1);
        let layer = (position.z as u32 as usize).min(layers - 1);
        (layer * side + row) * side + column
    };

    // A cell holds the index of its point in `kept` plus 1, or 0 if it has none.
    let mut cells = vec![0u16; side * side * layers];
    let mut kept: Vec<[f32; 3]> = Vec::new();
    for &point in points {
        let cell = &mut cells[cell_of(point)];
        if *cell == 0 {
            kept.push(point);
            *cell = kept.len() as u16;
        } else {
            let nearest = &mut kept[usize::from(*cell) - 1];
            if point[2] > nearest[2] {
                *nearest = point;
            }
        }
    }
    kept
}
