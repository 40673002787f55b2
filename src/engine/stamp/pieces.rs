//! Subdivides the attractor into pieces: the small copies of itself that a picture shows.
//!
//! A piece is a sequence of final jumps, composed into one map, with the state that the chain was
//! in before them. Replacing a piece with one child for each jump that can precede those leaves the
//! distribution of points unchanged, and children that miss the picture can be culled. Always
//! splitting the piece with the largest weight reaches any depth of zoom, and ends with many pieces
//! of similar weight.

use std::collections::hash_map::Entry;
use std::collections::{BinaryHeap, HashMap};
use std::hash::{BuildHasherDefault, Hasher};

use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::random::hash;
use crate::math::{Point, Rect};

/// A piece of this size in pixels is not split, since that would gain nothing.
const MIN_SIZE: f64 = 2.0;
/// Pieces on the picture's edge are split further, to find out which of their parts are inside.
const MIN_SIZE_ON_EDGE: f64 = 1.0 / 64.0;

/// Maps that agree to this many pixels are merged, or to their rounding error if that is larger.
const MIN_MERGE_TOLERANCE: f64 = 1.0 / 4096.0;
/// Offsets the grid that maps are quantized to, so that round numbers do not fall on the borders of
/// its cells.
const QUANTIZATION_OFFSET: f64 = 0.3;
/// A lower limit on the attractor's radius, which is 0 for a single point.
const MIN_RADIUS: f64 = 1e-9;

/// A piece is near the picture if it lies within the picture scaled by this factor.
pub const NEAR_PICTURE_SCALE: f64 = 1.5;
/// Subdivision goes on until pieces near the picture have this fraction of the weight.
const MIN_NEAR_FRACTION: f64 = 0.9;

/// The stopping test visits every piece. So it is repeated only once the largest weight has fallen
/// by this factor, which means that a whole class of equal weights has been split.
const RETEST_WEIGHT_RATIO: f64 = 0.95;
/// After a fall by this factor it is repeated regardless of cost, since the weights must be
/// rescaled.
const UNDERFLOW_WEIGHT_RATIO: f64 = 1e-60;
const WEIGHT_RESCALE_FACTOR: f64 = 1e50;

/// Once the earlier jumps have less influence than this on a hue, they are ignored.
const MIN_HUE_INFLUENCE: f64 = 1e-6;

/// A copy of the part of the attractor that belongs to one state.
#[derive(Clone, Copy)]
pub struct Piece<M> {
    /// Takes the points of `state` to pixels.
    pub map: M,
    pub state: u16,
    /// Proportional to the piece's probability.
    pub weight: f64,
    /// What the piece's own jumps contribute to the hue of its points.
    pub hue: Point,
    /// The factor by which the hue from earlier jumps contributes.
    pub earlier_hue_factor: f64,
}

/// When to stop subdividing.
#[derive(Clone, Copy)]
pub struct SubdivisionLimits {
    /// The aim is that the total weight be at least this many times the largest weight.
    pub target_pieces: f64,
    pub max_pieces: usize,
    /// Counts every child that is created, even if it is then culled or merged.
    pub max_children: usize,
}

/// How a figure is placed in a picture.
#[derive(Clone, Copy)]
pub struct Projection<M> {
    /// From local coordinates to pixels.
    pub to_pixels: M,
    pub picture: Rect,
    pub hidden: HiddenPoints,
}

/// What to do with a 3D piece that lies exactly behind an identical one.
#[derive(Clone, Copy, PartialEq)]
pub enum HiddenPoints {
    /// Keep it, since every point's depth is wanted, as in a point cloud.
    Keep,
    /// Add its weight to the piece in front. A picture needs only the nearest depth, and this lets
    /// a view along an axis zoom as fast as a flat figure does.
    Merge,
}

/// The pieces of a system that may be visible in a projection.
pub fn subdivide<M: Stampable>(
    system: &System<M>,
    projection: Projection<M>,
    limits: SubdivisionLimits,
) -> Vec<Piece<M>> {
    let mut subdivision = Subdivision::new(system, projection);
    for (state, &weight) in system.chain.stationary.iter().enumerate() {
        subdivision.insert(Piece {
            map: projection.to_pixels,
            state: state as u16,
            weight,
            hue: Point::ZERO,
            earlier_hue_factor: 1.0,
        });
    }
    subdivision.refine(limits);

    let mut pieces = subdivision.pieces;
    pieces.retain(|piece| piece.weight > 0.0);
    pieces
}

impl<M: Stampable> Piece<M> {
    /// Absorbs a piece with the same map. The result has the nearer depth, and the weighted mean of
    /// the hues.
    fn merge(&mut self, other: &Self) {
        self.weight += other.weight;
        if other.map.depth() > self.map.depth() {
            self.map.set_depth(other.map.depth());
        }
        let fraction = other.weight / self.weight;
        self.hue = self.hue + (other.hue - self.hue) * fraction;
        self.earlier_hue_factor += (other.earlier_hue_factor - self.earlier_hue_factor) * fraction;
    }
}

/// An entry of the priority queue. It is stale if the piece's weight has changed since it was
/// queued.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct QueueEntry {
    /// The bits of a positive float are ordered as its value is.
    weight_bits: u64,
    index: u32,
}

/// A subdivision in progress.
struct Subdivision<'a, M: Stampable> {
    system: &'a System<M>,
    projection: Projection<M>,
    /// The largest coordinate of any point of the attractor.
    radius: f64,
    /// How far rounding may have moved a piece, in pixels.
    position_tolerance: f64,
    /// Maps that agree to this many pixels count as the same.
    merge_tolerance: f64,

    /// A slot with weight 0 is vacant, and listed in `vacant_slots`.
    pieces: Vec<Piece<M>>,
    vacant_slots: Vec<u32>,
    index_by_key: HashMap<u64, u32, BuildHasherDefault<IdentityHasher>>,
    /// The pieces that are large enough to split, by weight.
    queue: BinaryHeap<QueueEntry>,
}

impl<'a, M: Stampable> Subdivision<'a, M> {
    fn new(system: &'a System<M>, projection: Projection<M>) -> Self {
        let radius = M::max_norm(system.extent).max(MIN_RADIUS);
        let rounding_error = projection.to_pixels.infinity_norm() * radius * f64::EPSILON;
        Self {
            system,
            projection,
            radius,
            position_tolerance: rounding_error * 4.0,
            merge_tolerance: rounding_error.max(MIN_MERGE_TOLERANCE),
            pieces: Vec::new(),
            vacant_slots: Vec::new(),
            index_by_key: HashMap::default(),
            queue: BinaryHeap::new(),
        }
    }

    fn piece_count(&self) -> usize {
        self.index_by_key.len()
    }

    /// Splits the piece with the largest weight, again and again, until there are enough or a limit
    /// is reached.
    fn refine(&mut self, limits: SubdivisionLimits) {
        let mut children = 0;
        let mut children_at_next_test = 0;
        let mut weight_at_last_test = f64::INFINITY;

        while let Some(&QueueEntry { weight_bits, index }) = self.queue.peek() {
            let Piece { weight, state, .. } = self.pieces[index as usize];
            if weight.to_bits() != weight_bits {
                self.queue.pop();
                continue;
            }

            let is_test_due = weight < RETEST_WEIGHT_RATIO * weight_at_last_test
                && children >= children_at_next_test;
            let may_underflow = weight < UNDERFLOW_WEIGHT_RATIO * weight_at_last_test;
            if is_test_due || may_underflow {
                if self.is_fine_enough(weight, limits) {
                    return;
                }
                weight_at_last_test = weight * self.rescale_tiny_weights();
                // Waiting for a number of children in proportion to the pieces amortizes the cost
                // of the test.
                children_at_next_test = children + self.piece_count() / 4;
                continue;
            }

            let child_count = self.system.chain.incoming[usize::from(state)].len();
            children += child_count;
            if children > limits.max_children
                || self.piece_count() + child_count > limits.max_pieces
            {
                return;
            }
            self.queue.pop();
            self.split(index);
        }
    }

    /// Replaces a piece with one child for each jump that leads to its state.
    fn split(&mut self, index: u32) {
        let parent = self.pieces[index as usize];
        self.index_by_key.remove(&self.merge_key(&parent));
        self.pieces[index as usize].weight = 0.0;
        self.vacant_slots.push(index);

        let chain = &self.system.chain;
        let jump_hue_factor = parent.earlier_hue_factor * (1.0 - chain.hue_retention);
        let earlier_hue_factor = if parent.earlier_hue_factor > MIN_HUE_INFLUENCE {
            parent.earlier_hue_factor * chain.hue_retention
        } else {
            0.0
        };
        for edge in &chain.incoming[usize::from(parent.state)] {
            self.insert(Piece {
                map: parent.map.after(chain.map(edge)),
                state: edge.from,
                weight: parent.weight * edge.probability,
                hue: parent.hue + chain.hues[usize::from(edge.map)] * jump_hue_factor,
                earlier_hue_factor,
            });
        }
    }

    /// Adds a piece unless it can be culled, and queues it if it is large enough to split.
    fn insert(&mut self, piece: Piece<M>) {
        let picture = self.projection.picture;
        let rect = self.system.rect_of(&piece.map, piece.state);
        let is_valid = piece.weight > 0.0 && rect.min.is_finite() && rect.max.is_finite();
        let may_be_visible = self.system.bounds.is_none()
            || rect.padded(self.position_tolerance).intersects(picture);
        if !is_valid || !may_be_visible {
            return;
        }

        let index = self.store_or_merge(piece);

        let min_size = if picture.contains(rect) {
            MIN_SIZE
        } else {
            MIN_SIZE_ON_EDGE.max(self.position_tolerance)
        };
        let size = 2.0 * rect.half_size().max_norm();
        if size > min_size {
            let weight_bits = self.pieces[index as usize].weight.to_bits();
            self.queue.push(QueueEntry { weight_bits, index });
        }
    }

    /// Stores a piece, or merges it into one with the same state and map, and returns the index.
    ///
    /// Where jumps commute, or copies overlap on a lattice as the hexagon's do, many sequences of
    /// jumps have the same map. Merging them keeps the number of pieces from growing with the zoom.
    fn store_or_merge(&mut self, piece: Piece<M>) -> u32 {
        match self.index_by_key.entry(self.merge_key(&piece)) {
            Entry::Occupied(entry) => {
                let index = *entry.get();
                self.pieces[index as usize].merge(&piece);
                index
            }
            Entry::Vacant(entry) => {
                let index = if let Some(slot) = self.vacant_slots.pop() {
                    self.pieces[slot as usize] = piece;
                    slot
                } else {
                    self.pieces.push(piece);
                    self.pieces.len() as u32 - 1
                };
                *entry.insert(index)
            }
        }
    }

    /// A hash of a piece's state and its quantized map.
    fn merge_key(&self, piece: &Piece<M>) -> u64 {
        let quantize = |pixels: f64| {
            let cell = (pixels / self.merge_tolerance + QUANTIZATION_OFFSET).floor();
            // Adding zero turns −0 into 0.
            (cell + 0.0).to_bits()
        };

        let mut key = u64::from(piece.state);
        for coefficient in piece.map.coefficients_in_pixels(self.radius) {
            key = hash(key, quantize(coefficient));
        }
        if self.projection.hidden == HiddenPoints::Keep {
            key = hash(key, quantize(piece.map.depth()));
        }
        key
    }

    /// The stopping test: whether no piece has too much of the weight, and most of the weight is
    /// near the picture.
    fn is_fine_enough(&self, max_weight: f64, limits: SubdivisionLimits) -> bool {
        let near_picture = self.projection.picture.scaled(NEAR_PICTURE_SCALE);
        let mut total_weight = 0.0;
        let mut near_weight = 0.0;
        for piece in self.pieces.iter().filter(|piece| piece.weight > 0.0) {
            total_weight += piece.weight;
            if self.system.bounds.is_none()
                || near_picture.contains(self.system.rect_of(&piece.map, piece.state))
            {
                near_weight += piece.weight;
            }
        }
        max_weight * limits.target_pieces <= total_weight
            && near_weight >= MIN_NEAR_FRACTION * total_weight
    }

    /// If all weights are tiny, scales them up to prevent underflow. Only their ratios matter.
    /// Returns the factor that was applied, which is otherwise 1.
    fn rescale_tiny_weights(&mut self) -> f64 {
        let threshold = 1.0 / WEIGHT_RESCALE_FACTOR;
        if self.pieces.iter().any(|piece| piece.weight > threshold) {
            return 1.0;
        }

        for piece in &mut self.pieces {
            piece.weight *= WEIGHT_RESCALE_FACTOR;
        }
        let rescale = |entry: &QueueEntry| QueueEntry {
            weight_bits: (f64::from_bits(entry.weight_bits) * WEIGHT_RESCALE_FACTOR).to_bits(),
            index: entry.index,
        };
        self.queue = self.queue.iter().map(rescale).collect();
        WEIGHT_RESCALE_FACTOR
    }
}

/// A hasher for `u64` keys that are hashes already.
#[derive(Default)]
struct IdentityHasher(u64);

impl Hasher for IdentityHasher {
    fn write(&mut self, _bytes: &[u8]) {
        unreachable!("only u64 keys are hashed");
    }

    fn write_u64(&mut self, key: u64) {
        self.0 = key;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
