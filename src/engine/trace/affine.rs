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

use crate::engine::compile::geometry::Geometry;
use crate::engine::compile::system::System;
use crate::math::{Point, Rect};

/// The strength of a marked pixel.
const STRENGTH: u8 = 170;
/// In pixels. A piece on the border of two pixels is split down to this size, to find out whether
/// it touches both.
const MIN_PIECE_SIZE: f64 = 1.0 / 24.0;
/// Ends the subdivision along maps that hardly contract.
const MAX_DEPTH: u16 = 2000;
/// The search may visit this many pieces for each pixel, plus the base budget.
const BUDGET_PER_PIXEL: usize = 150;
const BASE_BUDGET: usize = 10_000;
/// A piece that covers more pixels than this is split without a check that they are all marked.
const MAX_CHECKED_PIXELS: usize = 400;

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
    tracer.strengths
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
    width: usize,
    /// The strip in pixels, with its top left corner at the origin.
    strip: Rect,
    strengths: Vec<u8>,
}

impl<'a, M: Geometry> Tracer<'a, M> {
    fn new(system: &'a System<M>, width: usize, height: usize) -> Self {
        Self {
            system,
            anchors: system.anchors(),
            width,
            strip: Rect {
                min: Point::ZERO,
                max: Point::new(width as f64, height as f64),
            },
            strengths: vec![0; width * height],
        }
    }

    /// Runs the depth-first search, and returns whether it ended within its budget.
    fn search(&mut self, roots: &[Piece<M>]) -> bool {
        let mut budget = BUDGET_PER_PIXEL * self.strengths.len() + BASE_BUDGET;
        let mut stack = roots.to_vec();
        while let Some(piece) = stack.pop() {
            let rect = self.rect_of(&piece);
            if rect.intersects(self.strip) {
                self.mark(&piece);
                let size = 2.0 * rect.half_size().max_norm();
                if size > MIN_PIECE_SIZE && !self.is_fully_marked(rect) {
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
        for index in 0..self.strengths.len() {
            if self.strengths[index] != 0 {
                continue;
            }
            let column = index % self.width;
            let row = index / self.width;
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
        let Point { x, y } = M::to_3d(piece.map.apply(anchor)).xy();
        if (0.0..self.strip.max.x).contains(&x) && (0.0..self.strip.max.y).contains(&y) {
            self.strengths[y as usize * self.width + x as usize] = STRENGTH;
        }
    }

    /// Whether every pixel of the strip under `rect` is marked. False if there are too many to
    /// check.
    fn is_fully_marked(&self, rect: Rect) -> bool {
        /// Keeps the strip's right and bottom edges from counting as pixels beyond it.
        const INSET: f64 = 1e-9;

        let Rect { min, max } = rect.intersection(self.strip.padded(-INSET));
        let columns = min.x as usize..max.x as usize + 1;
        let mut rows = min.y as usize..max.y as usize + 1;
        if columns.len() * rows.len() > MAX_CHECKED_PIXELS {
            return false;
        }
        rows.all(|row| {
            let pixels = &self.strengths[row * self.width..][columns.clone()];
            pixels.iter().all(|&strength| strength != 0)
        })
    }
}
