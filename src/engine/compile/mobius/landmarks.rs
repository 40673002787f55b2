//! Finds points that are spread evenly over a limit set, with the tips of its cusps among them.
//!
//! Random play would leave out the cusps. So the largest piece is split, again and again, whatever
//! its probability.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::system::{MobiusSystem, Piece};
use crate::math::{Mobius, Point};

const MAX_PIECES: usize = 6000;

/// Stands for infinity, which is where a fixed point may be.
const FAR_POINT: Point = Point::new(1e12, 0.0);

/// For each choice, points of the part of the figure that it leads to.
pub fn landmarks(system: &MobiusSystem, anchors: &[Point]) -> Vec<Vec<Point>> {
    let mut parts = vec![Vec::new(); system.chain.maps.len()];
    // Each piece is listed with the state of its root.
    let roots = system.roots(Mobius::IDENTITY);
    let mut pieces: Vec<(Piece, u16)> = roots.map(|root| (root, root.state)).collect();
    let mut queue = BinaryHeap::new();

    let mut visited = 0;
    loop {
        for (index, &(piece, root_state)) in pieces.iter().enumerate().skip(visited) {
            let part = &mut parts[system.last_choice(root_state)];
            part.push(piece.map.apply(anchors[usize::from(piece.state)]));
            // Repeating a cycle of jumps for ever leads to its fixed point.
            if piece.state == root_state && piece.map != Mobius::IDENTITY {
                part.extend(limit_of_repeating(&piece.map));
            }
            // The bits of a positive float are ordered as its value is.
            queue.push(Reverse((piece.map.squared_norm().to_bits(), index)));
        }
        visited = pieces.len();

        let Some(Reverse((_, largest))) = queue.pop().filter(|_| visited < MAX_PIECES) else {
            break;
        };
        let (piece, root_state) = pieces[largest];
        let children = system.children(piece).map(|(child, _)| (child, root_state));
        pieces.extend(children.filter(|(child, _)| system.is_canonical(child, &Mobius::IDENTITY)));
    }

    for part in &mut parts {
        part.retain(|point| point.is_finite());
    }
    parts
}

/// `None` for a map that has no limit, or that is too large to be trusted.
fn limit_of_repeating(map: &Mobius) -> Option<Point> {
    let is_rotation = map.discriminant() != Point::ZERO && !map.is_loxodromic();
    if map.is_mirrored || is_rotation || !map.squared_norm().is_finite() {
        return None;
    }
    let point = map.attracting_fixed_point();
    let is_near = point.is_finite() && point.max_norm() < FAR_POINT.x;
    Some(if is_near { point } else { FAR_POINT })
}
