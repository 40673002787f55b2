//! Cuts the figure into the small copies of itself that a picture shows.
//!
//! A piece is a sequence of last jumps, composed into one map, and the state that play was in before them. Splitting
//! it by the jump before those leaves the picture as it was, and pieces that miss the picture can be dropped. Always
//! splitting the heaviest leads down to any depth of zoom, and ends with many pieces of like weight.

use std::collections::hash_map::Entry;
use std::collections::{BinaryHeap, HashMap};
use std::hash::{BuildHasherDefault, Hasher};

use super::stampable::Stampable;
use crate::engine::compile::system::System;
use crate::engine::random::hash;
use crate::math::{Point, Rect};

/// In pixels. Cutting finer gains nothing.
const SMALLEST: f64 = 2.0;
/// Pieces on the picture's edge are split further, to find out which side of it they are on.
const SMALLEST_ON_EDGE: f64 = 1.0 / 64.0;

#[derive(Clone, Copy)]
pub struct Piece<M> {
    /// From the points of `state` to pixels.
    pub map: M,
    pub state: u16,
    /// In proportion to the piece's probability.
    pub weight: f64,
    /// What its own jumps give to its points' hue, and how much is left to the jumps before them.
    pub hue: Point,
    pub hue_left: f64,
}

/// How far to cut.
#[derive(Clone, Copy)]
pub struct Effort {
    /// Enough pieces for the heaviest to have one part in this many.
    pub parts: f64,
    pub most_pieces: usize,
    /// Counts every piece that is looked at, kept or not.
    pub most_work: usize,
}

/// What a figure is cut for.
#[derive(Clone, Copy)]
pub struct Projection<M> {
    pub to_pixels: M,
    pub picture: Rect,
    pub hidden: HiddenPoints,
}

/// What to do with a 3D piece that lies exactly behind an identical one.
#[derive(Clone, Copy, PartialEq)]
pub enum HiddenPoints {
    /// Keep it, since every point's depth is wanted, as in a point cloud.
    Keep,
    /// Add its weight to the piece in front. A picture needs only the nearest depth, and this lets a view along an axis
    /// zoom as fast as a flat figure does.
    Merge,
}

pub fn cut<M: Stampable>(
    system: &System<M>,
    Projection {
        to_pixels,
        picture,
        hidden,
    }: Projection<M>,
    effort: Effort,
) -> Vec<Piece<M>> {
    let reach = M::max_norm(system.extent).max(1e-9);
    let rounding = to_pixels.infinity_norm() * reach * f64::EPSILON;
    let mut cutter = Cutter {
        system,
        picture,
        keeps_hidden: hidden == HiddenPoints::Keep,
        slack: rounding * 4.0,
        grain: rounding.max(1.0 / 4096.0),
        reach,
        pieces: Vec::new(),
        free: Vec::new(),
        by_map: HashMap::default(),
        queue: BinaryHeap::new(),
    };
    for (state, &weight) in system.chain.stationary.iter().enumerate() {
        cutter.add(Piece {
            map: to_pixels,
            state: state as u16,
            weight,
            hue: Point::ZERO,
            hue_left: 1.0,
        });
    }
    cutter.run(effort);
    cutter.pieces.retain(|piece| piece.weight > 0.0);
    cutter.pieces
}

/// The keys are hashes already.
#[derive(Default)]
struct Unhashed(u64);

impl Hasher for Unhashed {
    fn write(&mut self, _: &[u8]) {}

    fn write_u64(&mut self, key: u64) {
        self.0 = key;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

struct Cutter<'a, M: Stampable> {
    system: &'a System<M>,
    picture: Rect,
    keeps_hidden: bool,
    /// How far rounding may have moved a piece, in pixels.
    slack: f64,
    /// Maps that agree to this many pixels are the same.
    grain: f64,
    reach: f64,
    /// Those with weight 0 are gone, and listed in `free`.
    pieces: Vec<Piece<M>>,
    free: Vec<u32>,
    by_map: HashMap<u64, u32, BuildHasherDefault<Unhashed>>,
    /// The bits of a weight, which order as the weight does, and the piece that had it when it was queued.
    queue: BinaryHeap<(u64, u32)>,
}

impl<M: Stampable> Cutter<'_, M> {
    fn run(&mut self, effort: Effort) {
        let (mut work, mut next_survey, mut surveyed_weight) = (0, 0, f64::INFINITY);
        while let Some(&(bits, index)) = self.queue.peek() {
            let piece = self.pieces[index as usize];
            if piece.weight.to_bits() != bits {
                self.queue.pop();
                continue;
            }
            // A survey takes a pass over all pieces, so it waits until a whole class of equal weights is split.
            if (piece.weight < 0.95 * surveyed_weight && work >= next_survey)
                || piece.weight < 1e-60 * surveyed_weight
            {
                if self.is_enough(piece.weight, effort) {
                    return;
                }
                surveyed_weight = self.keep_from_underflow(piece.weight);
                next_survey = work + self.by_map.len() / 4;
                continue;
            }
            let arrivals = &self.system.chain.incoming[usize::from(piece.state)];
            work += arrivals.len();
            if work > effort.most_work || self.by_map.len() + arrivals.len() > effort.most_pieces {
                return;
            }
            self.queue.pop();
            self.by_map.remove(&self.identity(&piece));
            self.pieces[index as usize].weight = 0.0;
            self.free.push(index);
            let fade = self.system.chain.fade;
            for arrival in arrivals {
                self.add(Piece {
                    map: piece.map.after(self.system.chain.map(arrival)),
                    state: arrival.from,
                    weight: piece.weight * arrival.probability,
                    hue: piece.hue
                        + self.system.chain.hues[usize::from(arrival.map)]
                            * (piece.hue_left * (1.0 - fade)),
                    hue_left: if piece.hue_left > 1e-6 {
                        piece.hue_left * fade
                    } else {
                        0.0
                    },
                });
            }
        }
    }

    fn add(&mut self, piece: Piece<M>) {
        let rect = self.system.rect_of(&piece.map, piece.state);
        let may_show =
            self.system.bounds.is_none() || rect.padded(self.slack).intersects(self.picture);
        if !(may_show && piece.weight > 0.0 && rect.min.is_finite() && rect.max.is_finite()) {
            return;
        }
        // Different sequences with the same map become one piece. Where copies overlap on a lattice, as the
        // hexagon's do, or jumps commute, that keeps the number of pieces from growing with the depth.
        let index = match self.by_map.entry(self.identity(&piece)) {
            Entry::Occupied(entry) => {
                let twin = &mut self.pieces[*entry.get() as usize];
                twin.weight += piece.weight;
                if piece.map.depth() > twin.map.depth() {
                    twin.map.move_to_depth(piece.map.depth());
                }
                let share = piece.weight / twin.weight;
                twin.hue = twin.hue + (piece.hue - twin.hue) * share;
                twin.hue_left += (piece.hue_left - twin.hue_left) * share;
                *entry.get()
            }
            Entry::Vacant(entry) => {
                let index = self.free.pop().unwrap_or(self.pieces.len() as u32);
                match self.pieces.get_mut(index as usize) {
                    Some(slot) => *slot = piece,
                    None => self.pieces.push(piece),
                }
                *entry.insert(index)
            }
        };
        let smallest = if self.picture.contains(rect) {
            SMALLEST
        } else {
            SMALLEST_ON_EDGE.max(self.slack)
        };
        if 2.0 * rect.half_size().max_norm() > smallest {
            self.queue
                .push((self.pieces[index as usize].weight.to_bits(), index));
        }
    }

    fn identity(&self, piece: &Piece<M>) -> u64 {
        piece
            .map
            .appearance(self.reach)
            .chain(self.keeps_hidden.then(|| piece.map.depth()))
            // The odd offset keeps round numbers off the borders between grains.
            .fold(u64::from(piece.state), |seed, pixels| {
                hash(seed, ((pixels / self.grain + 0.3).floor() + 0.0).to_bits())
            })
    }

    fn is_enough(&self, heaviest: f64, effort: Effort) -> bool {
        let (mut total, mut inside) = (0.0, 0.0);
        let near = self.picture.scaled(1.5);
        for piece in self.pieces.iter().filter(|piece| piece.weight > 0.0) {
            total += piece.weight;
            if self.system.bounds.is_none()
                || near.contains(self.system.rect_of(&piece.map, piece.state))
            {
                inside += piece.weight;
            }
        }
        heaviest * effort.parts <= total && inside >= 0.9 * total
    }

    /// Only the ratios of weights matter. Returns what `heaviest` has become.
    fn keep_from_underflow(&mut self, heaviest: f64) -> f64 {
        const LIFT: f64 = 1e50;
        if self.pieces.iter().any(|piece| piece.weight > 1.0 / LIFT) {
            return heaviest;
        }
        self.pieces
            .iter_mut()
            .for_each(|piece| piece.weight *= LIFT);
        self.queue = self
            .queue
            .iter()
            .map(|&(bits, index)| ((f64::from_bits(bits) * LIFT).to_bits(), index))
            .collect();
        heaviest * LIFT
    }
}
