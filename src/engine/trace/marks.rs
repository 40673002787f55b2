//! The pixels of a strip that are known to hold a point of the attractor.

use crate::math::{Point, Rect};

/// In pixels. A piece on the border of two pixels is split down to this size, to find out whether
/// it touches both.
const MIN_PIECE_SIZE: f64 = 1.0 / 24.0;
/// A piece that covers more pixels than this is split without a check that they are all marked.
const MAX_CHECKED_PIXELS: usize = 400;

pub struct Marks {
    pub width: usize,
    /// The strip in pixels, with its top left corner at the origin.
    pub strip: Rect,
    /// For each pixel, row by row. It is 0 for one that is not marked.
    pub strengths: Vec<u8>,
}

impl Marks {
    pub fn new(width: usize, height: usize) -> Self {
        Self {
            width,
            strip: Rect {
                min: Point::ZERO,
                max: Point::new(width as f64, height as f64),
            },
            strengths: vec![0; width * height],
        }
    }

    /// Marks the pixel under a point, if that is in the strip, and returns its index.
    #[inline]
    pub fn mark(&mut self, Point { x, y }: Point, strength: u8) -> Option<usize> {
        if !(0.0..self.strip.max.x).contains(&x) || !(0.0..self.strip.max.y).contains(&y) {
            return None;
        }
        let index = y as usize * self.width + x as usize;
        self.strengths[index] = strength;
        Some(index)
    }

    /// Whether a piece in this rectangle, which meets the strip, could mark more if it were split.
    #[inline]
    pub fn is_worth_splitting(&self, rect: Rect) -> bool {
        let size = 2.0 * rect.half_size().max_norm();
        size > MIN_PIECE_SIZE && !self.is_fully_marked(rect)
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
