//! Skips ahead along a cycle of jumps that repeats many times, as it does into a cusp or a spiral.
//!
//! In a cusp, n repeats shrink a piece only to 1/n, so a deep view would take billions. But the
//! piece is a row of copies of one set: the branches that leave the cycle within one period. With
//! the cycle's repelling fixed point at infinity, each copy is a similarity of the last. A block of
//! 2^k copies is then bounded by a disc, and is split in halves.

use crate::engine::compile::mobius::{MobiusSystem, Piece};
use crate::math::{Circle, Mobius, Point, Rect};

/// A block has at most 2 to this power of copies. That reaches beyond the precision limit.
const MAX_LEVEL: usize = 46;
/// Doubling also ends once the last copy is smaller than the first by about this factor.
const MAX_SHRINKAGE: f64 = 1e30;

/// A branch's half size may be this many times the distance from one copy to the next. With looser
/// bounds, too many blocks would overlap.
const MAX_BRANCH_SIZE: f64 = 64.0;
const MAX_REFINEMENTS: usize = 3;

/// 2^k consecutive copies of the branches.
pub struct Block {
    pub bounds: Circle,
    /// Takes the block to the next one of its size.
    pub shift: Mobius,
}

/// Its points are in coordinates of its own.
pub struct Cycle {
    /// The states that it visits, from the latest back.
    pub states: Vec<u16>,
    pub to_local: Mobius,
    pub branches: Vec<Piece>,
    /// A point of the figure, in the first branch.
    pub anchor: Point,
    /// For each k, from 0.
    pub blocks: Vec<Block>,
}

impl Cycle {
    /// `states` are those of a piece, of one of its children, and so on, up to the last before the
    /// first comes again. `None` if the copies cannot be bounded.
    pub fn new(system: &MobiusSystem, states: &[u16]) -> Option<Self> {
        let (period, branches) = follow(system, states);
        let [larger, smaller] = period.eigenvalues();
        let is_parabolic = period.discriminant() == Point::ZERO;
        if period.is_mirrored || !(is_parabolic || period.is_loxodromic()) {
            return None;
        }

        let from_local = Mobius::rotation_to_infinity(period.eigenvector(smaller));
        // The entries that are known are set exactly, since their errors would be doubled too.
        let offset = period.conjugated_by(&from_local).b;
        let shift = Mobius::from_unimodular([smaller, offset, Point::ZERO, larger]);

        let first = branches.first()?;
        let anchor = from_local
            .after(&first.map)
            .apply(system.anchors[usize::from(first.state)]);

        let max_half_size = MAX_BRANCH_SIZE * (shift.apply(anchor) - anchor).length();
        let bounds_of = |branch: &Piece| {
            let bounds = system.bounds(&branch.followed_by(&from_local), Rect::PLANE)?;
            (bounds.half_size().max_norm() < max_half_size).then_some(bounds)
        };
        let branches = refine(system, branches, &period, &|branch| {
            bounds_of(branch).is_some()
        })?;
        let bounds = branches
            .iter()
            .filter_map(bounds_of)
            .fold(Rect::EMPTY, Rect::union);
        Some(Self {
            states: states.to_vec(),
            to_local: from_local.inverse(),
            anchor,
            blocks: doubled_blocks(Circle::around(&[bounds.min, bounds.max]), shift),
            branches: branches
                .iter()
                .map(|each| each.followed_by(&from_local))
                .collect(),
        })
    }
}

/// The map of one period, and the pieces that branch off it.
fn follow(system: &MobiusSystem, states: &[u16]) -> (Mobius, Vec<Piece>) {
    let mut piece = Piece {
        map: Mobius::IDENTITY,
        state: states[0],
    };
    let mut branches = Vec::new();
    for &next_state in states[1..].iter().chain(&states[..1]) {
        for (child, _) in system.children(piece) {
            if child.state == next_state {
                piece = child;
            } else {
                branches.push(child);
            }
        }
    }
    (piece.map, branches)
}

/// Splits the branches that are not `is_small`, as one is whose circle passes through the cusp.
/// `None` if some remain.
fn refine(
    system: &MobiusSystem,
    mut branches: Vec<Piece>,
    period: &Mobius,
    is_small: &dyn Fn(&Piece) -> bool,
) -> Option<Vec<Piece>> {
    let repeated = period.after(period);
    let is_needed =
        |branch: &Piece| system.is_canonical(&branch.followed_by(&repeated), &Mobius::IDENTITY);

    let mut refined = Vec::new();
    for _ in 0..MAX_REFINEMENTS {
        for branch in std::mem::take(&mut branches) {
            if is_small(&branch) {
                refined.push(branch);
            } else if is_needed(&branch) {
                branches.extend(system.children(branch).map(|(child, _)| child));
            }
        }
    }
    (branches.is_empty() && !refined.is_empty()).then_some(refined)
}

fn doubled_blocks(mut bounds: Circle, mut shift: Mobius) -> Vec<Block> {
    let mut blocks = vec![Block { bounds, shift }];
    while blocks.len() <= MAX_LEVEL && shift.d.squared_length() < MAX_SHRINKAGE {
        bounds = bounds.union(shift.apply_circle(bounds));
        shift = shift.after(&shift);
        blocks.push(Block { bounds, shift });
    }
    blocks
}
