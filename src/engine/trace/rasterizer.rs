//! Draws a 3D attractor into a depth buffer, by front-to-back subdivision with occlusion culling.
//!
//! The pieces form a bounding volume hierarchy, which is traversed depth first, nearest child
//! first. A piece that is outside the buffer, or behind what is already drawn, is dropped. One that
//! is small enough is drawn in the first of these ways that applies, and any other is split:
//!
//! 1. as its bounding polytope, if the two look the same;
//! 2. in a draft, as a copy of a cached sprite;
//! 3. as a point cloud that is dense enough to leave no gaps.
//!
//! Lengths are in samples of the buffer, and z increases toward the viewer.

use std::sync::Arc;

use super::depth_buffer::{DepthBuffer, front_of};
use super::point_cloud::{CloudCache, CloudSource, PointCloud};
use super::polytope::BoundingPolytope;
use super::quality::SurfaceQuality;
use super::splat::splat;
use super::sprites::{MAX_SPRITE_SIZE, SpriteCache, SpriteKey};
use crate::engine::compile::chain::{Chain, InEdge};
use crate::engine::compile::system::System;
use crate::engine::tint::{PartialHue, Tint};
use crate::math::{Affine3, AffineMap, Cuboid, Point, Point3};

/// The usual budget for each sample. The unit of work is that of visiting one piece.
const BUDGET_PER_SAMPLE: usize = 400;
/// A buffer with fewer samples than this gets the same budget as one with this many.
const MIN_BUDGETED_SAMPLES: usize = 2000;
/// Drawing this many points is one unit of work.
const POINTS_PER_WORK_UNIT: usize = 32;
/// With the points of a cloud any farther apart than this, the surface would have pinholes.
const MAX_POINT_SPACING: f64 = 0.6;
/// A piece is drawn in one tint, so it is split while more than this fraction of its hue varies.
const MAX_VARYING_HUE: f64 = 0.2;

/// Holds a system, with the cached data that draws its pieces.
pub struct Rasterizer {
    pub system: Arc<System<Affine3>>,
    /// Whether the pieces have enough volume to fill the whole, in which case they tend to overlap.
    pub is_dense: bool,
    state_hues: Vec<Point>,
    clouds: CloudCache,
    polytope: Option<BoundingPolytope>,
    sprites: Option<SpriteCache>,
}

impl Rasterizer {
    /// The system must have bounds.
    pub fn new(system: Arc<System<Affine3>>, quality: SurfaceQuality) -> Self {
        let chain = &system.chain;
        let is_dense = is_dense(chain);
        let only_scales = chain.maps.iter().all(Affine3::is_uniform_scaling);

        let cloud_source = if is_dense && only_scales {
            CloudSource::OuterPoints
        } else {
            CloudSource::PieceCenters
        };
        let polytope = if is_dense {
            BoundingPolytope::new(&system)
        } else {
            None
        };
        let uses_sprites = quality == SurfaceQuality::Draft && only_scales;
        Self {
            is_dense,
            state_hues: chain.state_hues(),
            clouds: CloudCache::new(chain.state_count(), quality, cloud_source),
            polytope,
            sprites: uses_sprites.then(SpriteCache::default),
            system,
        }
    }

    /// Draws the attractor into a new buffer. `None` if that takes too much work.
    pub fn render(&self, to_samples: Affine3, width: usize, height: usize) -> Option<DepthBuffer> {
        self.render_with_budget(to_samples, width, height, BUDGET_PER_SAMPLE)
    }

    /// As [`Self::render`], visiting at most about `budget_per_sample` pieces for each sample.
    pub fn render_with_budget(
        &self,
        to_samples: Affine3,
        width: usize,
        height: usize,
        budget_per_sample: usize,
    ) -> Option<DepthBuffer> {
        /// A root is sorted only among this many others, since there can be thousands of them.
        const SORTED_ROOTS: usize = 64;

        let scale = DepthBuffer::scale_for(to_samples.apply_cuboid(self.system.extent));
        let mut traversal = Traversal {
            rasterizer: self,
            sprites: self.sprites.as_ref(),
            buffer: DepthBuffer::new(width, height, scale),
            stack: Vec::new(),
        };
        for state in 0..self.system.chain.state_count() as u16 {
            let first_sibling = traversal.stack.len().saturating_sub(SORTED_ROOTS);
            traversal.push(first_sibling, to_samples, state, PartialHue::UNKNOWN);
        }
        traversal.run(budget_per_sample * (width * height).max(MIN_BUDGETED_SAMPLES))
    }

    /// Draws a piece alone, into a buffer that just holds it. Its box is at [`sprite_center`].
    fn render_sprite(&self, piece: &Piece, depth_scale: f64) -> Option<DepthBuffer> {
        // The box's size is rounded up, and has a border of one sample on each side.
        let width = (2.0 * piece.bounds.half_size.x) as usize + 3;
        let height = (2.0 * piece.bounds.half_size.y) as usize + 3;

        let linear = Affine3 {
            translation: Point3::ZERO,
            ..piece.map
        };
        let center = linear.apply(self.system.bounds_of(piece.state).center);
        let to_sprite = Affine3 {
            translation: sprite_center(piece.bounds) - center,
            ..linear
        };

        let mut traversal = Traversal {
            rasterizer: self,
            sprites: None,
            buffer: DepthBuffer::new(width, height, depth_scale),
            stack: Vec::new(),
        };
        traversal.push(0, to_sprite, piece.state, PartialHue::NEUTRAL);
        traversal.run(BUDGET_PER_SAMPLE * width * height)
    }

    /// The sparsest point cloud that draws a piece without gaps. `None` if the piece is too large.
    fn cloud_for(&self, piece: &Piece) -> Option<&PointCloud> {
        let [x, y, z] = piece.map.rows;
        let magnification = x.dot(x).max(y.dot(y)).max(z.dot(z)).sqrt();
        let levels = self.clouds.levels(&self.system, piece.state);
        let usable = levels.partition_point(|c| c.spacing * magnification <= MAX_POINT_SPACING);
        levels[..usable].last()
    }

    fn tint_of(&self, piece: &Piece) -> Tint {
        let mean_hue = self.state_hues[usize::from(piece.state)];
        piece.hue.tint(mean_hue)
    }
}

/// Whether the volumes of the pieces of some state add up to at least its own. For other maps than
/// similarities, the volumes are upper bounds.
fn is_dense(chain: &Chain<Affine3>) -> bool {
    const TOLERANCE: f64 = 1e-6;

    let volumes: Vec<f64> = chain
        .maps
        .iter()
        .map(|map| libm::pow(map.operator_norm(), 3.0))
        .collect();
    let volume_of = |edge: &InEdge| volumes[usize::from(edge.map)];
    chain
        .incoming
        .iter()
        .any(|edges| edges.iter().map(volume_of).sum::<f64>() > 1.0 - TOLERANCE)
}

/// Where the center of a piece's box is in its sprite.
fn sprite_center(bounds: Cuboid) -> Point3 {
    Point3::new(bounds.half_size.x + 1.0, bounds.half_size.y + 1.0, 0.0)
}

/// The image of one state's points under a map.
#[derive(Clone, Copy)]
struct Piece {
    /// To samples.
    map: Affine3,
    /// In samples.
    bounds: Cuboid,
    state: u16,
    hue: PartialHue,
}

/// The state of one rendering.
struct Traversal<'a> {
    rasterizer: &'a Rasterizer,
    /// `None` while a sprite itself is rendered.
    sprites: Option<&'a SpriteCache>,
    buffer: DepthBuffer,
    /// The pieces still to visit. Among siblings, the nearest is on top.
    stack: Vec<Piece>,
}

impl Traversal<'_> {
    /// Visits all pieces, and returns the buffer. `None` if that takes more work than `budget`.
    fn run(mut self, mut budget: usize) -> Option<DepthBuffer> {
        while let Some(piece) = self.stack.pop() {
            if self.is_occluded(&piece) {
                continue;
            }
            let work = match self.try_draw(&piece) {
                Some(work) => work,
                None => self.split(&piece),
            };
            budget = budget.checked_sub(work)?;
        }
        Some(self.buffer)
    }

    fn is_occluded(&self, piece: &Piece) -> bool {
        /// The polytope's test skips samples, so it is not used for a piece this small.
        const MIN_POLYTOPE_HALF_WIDTH: f64 = 2.0;

        if self.buffer.occludes(piece.bounds) {
            return true;
        }
        match &self.rasterizer.polytope {
            Some(polytope) if piece.bounds.half_size.x > MIN_POLYTOPE_HALF_WIDTH => {
                polytope.is_occluded(&piece.map, piece.state, piece.bounds, &self.buffer)
            }
            _ => false,
        }
    }

    /// Draws a piece and returns the work that it took, or returns `None` if it must be split.
    fn try_draw(&mut self, piece: &Piece) -> Option<usize> {
        let rasterizer = self.rasterizer;
        if piece.hue.varying_weight > MAX_VARYING_HUE {
            return None;
        }

        if let Some(polytope) = &rasterizer.polytope
            && polytope.looks_like_piece(&piece.map)
        {
            let tint = rasterizer.tint_of(piece);
            polytope.draw(&piece.map, piece.bounds, tint, &mut self.buffer);
            return Some(0);
        }

        if let Some(sprite) = self.sprite_for(piece) {
            let offset = piece.bounds.center - sprite_center(piece.bounds);
            self.buffer.blit(&sprite, offset, rasterizer.tint_of(piece));
            return Some(0);
        }

        let cloud = rasterizer.cloud_for(piece)?;
        splat(
            cloud,
            &piece.map,
            rasterizer.tint_of(piece),
            &mut self.buffer,
        );
        Some(cloud.point_count() / POINTS_PER_WORK_UNIT)
    }

    fn sprite_for(&self, piece: &Piece) -> Option<Arc<DepthBuffer>> {
        let sprites = self.sprites?;
        if 2.0 * piece.bounds.half_size.max_norm() > MAX_SPRITE_SIZE {
            return None;
        }
        let key = SpriteKey {
            state: piece.state,
            scale: piece.map.rows[0].x as f32,
        };
        sprites.get_or_render(key, || {
            self.rasterizer.render_sprite(piece, self.buffer.scale)
        })
    }

    /// Pushes the children of a piece, and returns the work that it took.
    fn split(&mut self, piece: &Piece) -> usize {
        let chain = &self.rasterizer.system.chain;
        let first_sibling = self.stack.len();
        let edges = chain.edges_into(piece.state);
        for edge in edges {
            let map = piece.map.after(chain.map(edge));
            let jump_hue = chain.hues[usize::from(edge.map)];
            let hue = piece.hue.with_earlier_jump(jump_hue, chain.hue_retention);
            self.push(first_sibling, map, edge.from, hue);
        }
        edges.len()
    }

    /// Inserts a piece in order of depth among its siblings, which are on the stack from
    /// `first_sibling` on. It is dropped if it is outside the buffer.
    ///
    /// It is inlined so that the map is not copied for a piece that is dropped.
    #[inline(always)]
    fn push(&mut self, first_sibling: usize, map: Affine3, state: u16, hue: PartialHue) {
        /// Pieces are in line if their offset across the screen is less than this.
        const MAX_OFFSET: f64 = 0.01;

        let bounds = map.apply_cuboid(self.rasterizer.system.bounds_of(state));
        if !self.buffer.intersects(bounds) {
            return;
        }

        // Of two identical pieces on one line of sight, the nearer hides the other completely.
        let is_identical_and_in_line = |other: &Piece| {
            let offset = other.map.translation - map.translation;
            let is_in_line = offset.x.abs() + offset.y.abs() < MAX_OFFSET;
            is_in_line && other.state == state && other.map.rows == map.rows
        };
        let siblings = &self.stack[first_sibling..];
        if let Some(index) = siblings.iter().position(is_identical_and_in_line) {
            if siblings[index].map.translation.z >= map.translation.z {
                return;
            }
            self.stack.remove(first_sibling + index);
        }

        let siblings = &self.stack[first_sibling..];
        let index = siblings.partition_point(|other| front_of(other.bounds) < front_of(bounds));
        let piece = Piece {
            map,
            bounds,
            state,
            hue,
        };
        self.stack.insert(first_sibling + index, piece);
    }
}
