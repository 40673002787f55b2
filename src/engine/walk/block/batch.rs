//! The points of several rounds, with a slot for each walker in each round.
//!
//! The slot of a blocked jump has NaN as its x and its y. That misses every picture, so the kernel can take
//! the slots as they are.

use std::ops::Range;

use bytemuck::{Zeroable, cast_slice, cast_slice_mut};
use wide::u32x4;

use super::size::{VECTORS, WALKER_COUNT};
use crate::engine::tint::Tint;
use crate::engine::walk::machine::{LANE_COUNT, Lanes};
use crate::math::Point;

pub const ROUNDS: usize = 8;
pub const SLOT_COUNT: usize = ROUNDS * WALKER_COUNT;

pub struct Batch<L: Lanes> {
    /// For each round. An extra one is padding for the kernel.
    pub xs: Vec<[L; VECTORS]>,
    pub ys: Vec<[L; VECTORS]>,
    /// Packed tints. Empty unless the program has hues.
    pub tints: Vec<[u32x4; VECTORS]>,
    /// The number of jumps that were made.
    pub len: u64,
}

impl<L: Lanes> Batch<L> {
    pub fn new() -> Self {
        Self {
            xs: vec![Zeroable::zeroed(); ROUNDS + 1],
            ys: vec![Zeroable::zeroed(); ROUNDS + 1],
            tints: Vec::new(),
            len: 0,
        }
    }

    pub fn keep_tints(&mut self) {
        self.tints = vec![Zeroable::zeroed(); ROUNDS + 1];
    }

    /// The x and the y of every slot.
    pub fn coordinates(&self) -> [&[L::Scalar]; 2] {
        [cast_slice(&self.xs), cast_slice(&self.ys)]
    }

    pub fn packed_tints(&self) -> &[u32] {
        cast_slice(&self.tints)
    }

    /// Records a jump in a walker's slot of the last round, which must be empty.
    pub fn add_jump(&mut self, walker: usize, point: Point, tint: Tint) {
        let slot = SLOT_COUNT - VECTORS * LANE_COUNT + walker;
        cast_slice_mut(&mut self.xs)[slot] = L::scalar(point.x);
        cast_slice_mut(&mut self.ys)[slot] = L::scalar(point.y);
        if let Some(packed) = cast_slice_mut(&mut self.tints).get_mut(slot) {
            *packed = tint.pack();
        }
        self.len += 1;
    }

    /// The x of a walker's jump in a round. NaN if it made none.
    pub fn x_of(&self, walker: usize, round: usize) -> f64 {
        let [xs, _] = self.coordinates();
        xs[round * WALKER_COUNT + walker].into()
    }

    /// Empties a walker's slot of a round, which must hold a jump.
    pub fn remove_jump(&mut self, walker: usize, round: usize) {
        let slot = round * WALKER_COUNT + walker;
        cast_slice_mut(&mut self.xs)[slot] = L::scalar(f64::NAN);
        cast_slice_mut(&mut self.ys)[slot] = L::scalar(f64::NAN);
        self.len -= 1;
    }

    /// Each point, with the index of its walker.
    pub fn points(&self) -> impl Iterator<Item = (usize, Point)> {
        let [xs, ys] = self.coordinates();
        let entry = |slot: usize| {
            (
                slot % WALKER_COUNT,
                Point::new(xs[slot].into(), ys[slot].into()),
            )
        };
        (0..SLOT_COUNT)
            .map(entry)
            .filter(|(_, point)| !point.x.is_nan())
    }

    /// The slots that hold the jumps with these indices. Jumps that landed on NaN count as the last.
    pub fn slots_of(&self, jumps: Range<u64>) -> Range<usize> {
        self.slots_before(jumps.start)..self.slots_before(jumps.end)
    }

    fn slots_before(&self, jump: u64) -> usize {
        if jump == 0 {
            return 0;
        }
        if jump == self.len {
            return SLOT_COUNT;
        }
        let [xs, _] = self.coordinates();
        let mut filled_slots = (0..SLOT_COUNT).filter(|&slot| !xs[slot].into().is_nan());
        filled_slots.nth(jump as usize).unwrap_or(SLOT_COUNT)
    }

    /// Replaces the contents of `points` and `tints` with those of the slots that are not empty.
    #[inline(never)]
    pub fn compact(&self, slots: Range<usize>, points: &mut Vec<Point>, tints: &mut Vec<u32>) {
        let [xs, ys] = self.coordinates().map(|values| &values[slots.clone()]);
        // An empty slot takes no branch: it is written like any other, and then overwritten.
        points.resize(slots.len(), Point::ZERO);
        let mut len = 0;
        for (&x, &y) in xs.iter().zip(ys) {
            points[len] = Point::new(x.into(), y.into());
            len += usize::from(!x.into().is_nan());
        }
        points.truncate(len);

        let packed_tints = self.packed_tints().get(slots).unwrap_or_default();
        tints.resize(packed_tints.len(), 0);
        let mut len = 0;
        for (&x, &tint) in xs.iter().zip(packed_tints) {
            tints[len] = tint;
            len += usize::from(!x.into().is_nan());
        }
    }
}
