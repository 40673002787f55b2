//! Subdivides a limit set into the pieces that a picture shows, and finds their probabilities.

use crate::engine::compile::mobius::{MobiusSystem, Piece};
use crate::engine::tint::{PartialHue, Tint};
use crate::math::{Mobius, Rect};

/// The aim is that no piece have more than this fraction of the weight.
const MAX_WEIGHT: f64 = 1.0 / 512.0;

/// A piece is near the picture if it lies within the picture scaled by this factor.
const NEAR_PICTURE_SCALE: f64 = 1.5;
/// The aim is also that pieces that are not near have at most this fraction of the weight.
const MAX_FAR_WEIGHT: f64 = 0.2;

/// In pixels. A smaller piece is not split.
const MIN_HALF_SIZE: f64 = 0.05;

/// A pass splits the pieces that have at least this fraction of the largest weight.
const SPLIT_FRACTION: f64 = 0.25;

/// The limits on the work. Deep in a cusp, pieces shrink too slowly to reach the view, but then
/// hardly any point would land there.
const MAX_CHILDREN: usize = 60_000;
const MAX_VISITS: usize = 1 << 20;

/// A piece must keep some weight, since all heavier ones may yet be culled.
const MIN_WEIGHT: f64 = 1e-250;

pub struct Stamp {
    /// Its map goes to pixels.
    pub piece: Piece,
    pub tint: Tint,
    /// The probability of this stamp and all before it.
    pub cumulative_weight: f64,
}

#[derive(Clone, Copy)]
struct WeightedPiece {
    piece: Piece,
    weight: f64,
    bounds: Rect,
    hue: PartialHue,
}

impl WeightedPiece {
    fn can_be_split(&self) -> bool {
        self.bounds.half_size().max_norm() > MIN_HALF_SIZE
    }
}

/// Empty if the picture misses the figure.
pub fn stamps_in_view(system: &MobiusSystem, to_pixels: Mobius, picture: Rect) -> Vec<Stamp> {
    let state_hues = system.chain.state_hues();
    let mut cumulative_weight = 0.0;
    let stamp_of = |each: WeightedPiece| {
        cumulative_weight += each.weight;
        let earlier_hue = state_hues[usize::from(each.piece.state)];
        Stamp {
            piece: each.piece,
            tint: each.hue.tint(earlier_hue),
            cumulative_weight,
        }
    };
    let pieces = subdivide(system, to_pixels, picture);
    pieces.into_iter().map(stamp_of).collect()
}

/// The weights of the result sum to 1.
fn subdivide(system: &MobiusSystem, to_pixels: Mobius, picture: Rect) -> Vec<WeightedPiece> {
    let mut pieces = Vec::new();
    for (piece, &weight) in system.roots(to_pixels).zip(&system.chain.stationary) {
        pieces.extend(system.bounds(&piece, picture).map(|bounds| WeightedPiece {
            piece,
            weight,
            bounds,
            hue: PartialHue::UNKNOWN,
        }));
    }

    let mut children = 0;
    let mut visits = 0;
    loop {
        normalize(&mut pieces);
        visits += pieces.len();
        let max_weight = weight_to_split(&pieces, picture);
        let Some(max_weight) =
            max_weight.filter(|_| children < MAX_CHILDREN && visits < MAX_VISITS)
        else {
            return pieces;
        };

        for parent in std::mem::take(&mut pieces) {
            let is_heavy = parent.weight >= SPLIT_FRACTION * max_weight;
            if is_heavy && parent.can_be_split() && children < MAX_CHILDREN {
                children += system.chain.edges_into(parent.piece.state).len();
                add_children(system, &parent, picture, &mut pieces);
            } else {
                pieces.push(parent);
            }
        }
    }
}

fn normalize(pieces: &mut [WeightedPiece]) {
    let total: f64 = pieces.iter().map(|piece| piece.weight).sum();
    for piece in pieces {
        piece.weight = (piece.weight / total).max(MIN_WEIGHT);
    }
}

/// The largest weight of a piece that can be split. `None` if the pieces are fine enough.
fn weight_to_split(pieces: &[WeightedPiece], picture: Rect) -> Option<f64> {
    let near_picture = picture.scaled(NEAR_PICTURE_SCALE);
    let mut max_weight: f64 = 0.0;
    let mut far_weight = 0.0;
    for piece in pieces.iter().filter(|piece| piece.can_be_split()) {
        max_weight = max_weight.max(piece.weight);
        // With no bounds, splitting would bring a piece no nearer.
        if !near_picture.contains(piece.bounds) && piece.bounds != Rect::PLANE {
            far_weight += piece.weight;
        }
    }
    (max_weight > MAX_WEIGHT || far_weight > MAX_FAR_WEIGHT).then_some(max_weight)
}

fn add_children(
    system: &MobiusSystem,
    parent: &WeightedPiece,
    picture: Rect,
    pieces: &mut Vec<WeightedPiece>,
) {
    let hue = system.hue_of_children(parent.piece.state, parent.hue);
    for (piece, edge) in system.children(parent.piece) {
        // A piece that has shrunk to a point may still be unbounded, if that point is at infinity.
        if !piece.map.squared_norm().is_finite() {
            continue;
        }
        pieces.extend(system.bounds(&piece, picture).map(|bounds| WeightedPiece {
            piece,
            weight: parent.weight * edge.probability,
            bounds,
            hue,
        }));
    }
}
