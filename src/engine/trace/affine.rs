//! Finds the pixels that the attractor of an affine game touches, by recursive subdivision.
//!
//! A depth-first search splits each piece into its smaller pieces, and marks the pixel under one
//! known point of each. So only pixels that really contain a point of the attractor are marked. A
//! piece is split no further if it misses the strip, is much smaller than a pixel, or covers only
//! marked pixels.
//!
//! Where pieces overlap heavily, the search runs out of its budget. Each unmarked pixel then gets
//! one greedy descent instead, which is likely to reach it since so many pieces do.

use std::ops::Range;

use super::marks::Marks;
use crate::engine::compile::geometry::Geometry;
use crate::engine::compile::system::System;
use crate::math::{Point, Rect};

/// The strength of a marked pixel.
const STRENGTH: u8 = 170;
/// Ends the subdivision along maps that hardly contract.
const MAX_DEPTH: u16 = 2000;
/// The search may visit this many pieces for each pixel, plus the base budget.
const BUDGET_PER_PIXEL: usize = 150;
const BASE_BUDGET: usize = 10_000;

/// Returns the strength of each pixel of a strip, row by row. `to_strip` maps local coordinates to
/// pixels from the strip's top left corner.
pub fn affine<M: Geometry>(
    system: &System<M>,
    to_strip: M,
    width: u32,
    rows: Range<u32>,
) -> Vec<u8> {
    let roots: Vec<Piece<M>> = (0..system.chain.state_count() as u16)
        .map(|state| Piece {
            map: to_strip,
            state,
            depth: 0,
        })
        .collect();

    let mut tracer = Tracer::new(system, width as usize, rows.len());
    let is_complete = tracer.search(&roots);
    if !is_complete {
        tracer.descend_to_unmarked_pixels(&roots);
    }
    tracer.marks.strengths
}

/// The image of one state's points under a map.
#[derive(Clone, Copy)]
struct Piece<M> {
    /// To pixels.
    map: M,
    state: u16,
    /// The number of jumps that are composed in `map`.
    depth: u16,
}

struct Tracer<'a, M: Geometry> {
    system: &'a System<M>,
    /// A point of the attractor for each state.
    anchors: Vec<M::Point>,
    marks: Marks,
}

impl<'a, M: Geometry> Tracer<'a, M> {
    fn new(system: &'a System<M>, width: usize, height: usize) -> Self {
        Self {
            system,
            anchors: system.anchors(),
            marks: Marks::new(width, height),
        }
    }

    /// Runs the depth-first search, and returns whether it ended within its budget.
    fn search(&mut self, roots: &[Piece<M>]) -> bool {
        let mut budget = BUDGET_PER_PIXEL * self.marks.strengths.len() + BASE_BUDGET;
        let mut stack = roots.to_vec();
        while let Some(piece) = stack.pop() {
            let rect = self.rect_of(&piece);
            if rect.intersects(self.marks.strip) {
                self.mark(&piece);
                if self.marks.is_worth_splitting(rect) {
                    stack.extend(self.children(piece));
                }
            }

            budget -= 1;
            if budget == 0 {
                return false;
            }
        }
        true
    }

    fn descend_to_unmarked_pixels(&mut self, roots: &[Piece<M>]) {
        for index in 0..self.marks.strengths.len() {
            if self.marks.strengths[index] != 0 {
                continue;
            }
            let column = index % self.marks.width;
            let row = index / self.marks.width;
            let center = Point::new(column as f64 + 0.5, row as f64 + 0.5);
            if let Some(piece) = self.descend_toward(center, roots) {
                self.mark(&piece);
            }
        }
    }

    /// Finds a piece of at most half a pixel near a pixel's center, by taking the nearest child at
    /// each level. It does not backtrack.
    fn descend_toward(&self, center: Point, roots: &[Piece<M>]) -> Option<Piece<M>> {
        const FINAL_HALF_SIZE: f64 = 0.25;

        let mut piece = self.nearest(center, roots.iter().copied())?;
        while self.rect_of(&piece).half_size().max_norm() > FINAL_HALF_SIZE {
            piece = self.nearest(center, self.children(piece))?;
        }
        Some(piece)
    }

    /// Of the pieces whose rectangles touch the pixel with this center, the one that is centered
    /// nearest to it.
    fn nearest(&self, center: Point, pieces: impl Iterator<Item = Piece<M>>) -> Option<Piece<M>> {
        let center_as_rect = Rect {
            min: center,
            max: center,
        };
        let mut nearest = None;
        let mut min_squared_distance = f64::INFINITY;
        for piece in pieces {
            let rect = self.rect_of(&piece);
            if !rect.padded(0.5).contains(center_as_rect) {
                continue;
            }
            let offset = rect.center() - center;
            let squared_distance = offset.dot(offset);
            if nearest.is_none() || squared_distance < min_squared_distance {
                nearest = Some(piece);
                min_squared_distance = squared_distance;
            }
        }
        nearest
    }

    fn children(&self, piece: Piece<M>) -> impl Iterator<Item = Piece<M>> {
        let chain = &self.system.chain;
        let edges = if piece.depth < MAX_DEPTH {
            chain.edges_into(piece.state)
        } else {
            &[]
        };
        edges.iter().map(move |edge| Piece {
            map: piece.map.after(chain.map(edge)),
            state: edge.from,
            depth: piece.depth + 1,
        })
    }

    fn rect_of(&self, piece: &Piece<M>) -> Rect {
        self.system.rect_of(&piece.map, piece.state)
    }

    /// Marks the pixel under one point of a piece.
    fn mark(&mut self, piece: &Piece<M>) {
        let anchor = self.anchors[usize::from(piece.state)];
        let point = M::to_3d(piece.map.apply(anchor)).xy();
        self.marks.mark(point, STRENGTH);
    }
}
