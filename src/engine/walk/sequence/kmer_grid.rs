//! Draws k-mer counts as a square grid with one cell for each k-mer: the frequency chaos game
//! representation (FCGR).
//!
//! Cell coordinates go right and up from the square's bottom left corner, with one unit for each
//! cell.

use super::game::SequenceGame;
use super::kmer_counts::KmerCounts;
use crate::engine::morton;
use crate::engine::sink::{Grid, PointSink};
use crate::engine::tint::{Tint, hue_after_jump};
use crate::math::{Affine, Point};

/// One letter for each corner of the square.
pub const ALPHABET_SIZE: usize = 4;
const BITS_PER_LETTER: u32 = ALPHABET_SIZE.ilog2();

/// Only this many of the newest letters have a visible effect on a tint.
const TINTED_LETTERS: u32 = 4;

/// A pixel that is wider than a whole number of cells by no more than this needs no further sample.
const WIDTH_TOLERANCE: f64 = 1e-6;

/// The k-mer counts of a game, placed in a picture.
pub struct KmerGrid<'a> {
    game: &'a SequenceGame,
    counts: &'a KmerCounts,
    k: u32,
    /// The number of cells along each side.
    side: u32,
    cells_to_pixels: Affine,
}

impl<'a> KmerGrid<'a> {
    /// `to_pixels` takes local coordinates to pixels.
    pub fn new(game: &'a SequenceGame, counts: &'a KmerCounts, k: u32, to_pixels: Affine) -> Self {
        let side = 1 << k;

        // As complex numbers, the next corner counterclockwise is i × corner, so the bottom edge is
        // (i − 1) × corner.
        let corner = game.first_corner();
        let bottom_edge = corner.complex_mul(Point::new(-1.0, 1.0));
        let cells_to_local = Affine {
            translation: corner,
            ..Affine::from_complex(bottom_edge * (1.0 / f64::from(side)))
        };

        Self {
            game,
            counts,
            k,
            side,
            cells_to_pixels: to_pixels.after(&cells_to_local),
        }
    }

    /// Overwrites each pixel with the count of the cell under its center.
    ///
    /// Where cells are smaller than pixels, it takes the sum over the pixel's area, estimated by
    /// supersampling. A plain sum of sometimes two cells and sometimes three would draw stripes.
    pub fn rasterize(&self, pixels: Grid) {
        let layout = pixels.layout;
        let to_cells = self.cells_to_pixels.inverse();
        let side = f64::from(self.side);
        let pattern = SamplePattern::new(&to_cells, side);

        let half_side = side / 2.0;
        let max_offset = half_side + 2.0 * pattern.cells_per_pixel;
        let is_near_square = |position: Point| {
            (position.x - half_side).abs() < max_offset
                && (position.y - half_side).abs() < max_offset
        };

        for row in 0..layout.height {
            let row_corner = to_cells.apply(Point::new(0.0, f64::from(layout.top + row)));
            let row_start = row_corner + (pattern.step_right + pattern.step_down) * 0.5;

            for column in 0..layout.width {
                let steps = f64::from(column) * f64::from(pattern.samples_per_side);
                let first_sample = row_start + pattern.step_right * steps;
                if !is_near_square(first_sample) {
                    continue;
                }
                let Some(Pixel { count, code }) = self.sample_pixel(first_sample, &pattern) else {
                    continue;
                };

                let address = (row * layout.stride + column) as usize;
                pixels.counts[address] = count;
                if let Some(tint_sum) = pixels.tint_sums.get_mut(address) {
                    *tint_sum = self.tint(code).0 * u64::from(count.min(Tint::MAX_SUMMED));
                }
            }
        }
    }

    /// For a sink that needs each point: adds one at the center of a cell for each occurrence of
    /// its k-mer.
    pub fn add_each_point(&self, sink: &mut dyn PointSink) {
        for row in 0..self.side {
            for column in 0..self.side {
                let code = code_of_cell(column, row);
                let center = Point::new(f64::from(column) + 0.5, f64::from(row) + 0.5);
                let points = vec![center; self.counts.count_by_code(code) as usize];
                sink.add_points(&points, &self.cells_to_pixels, &|_| self.tint(code));
            }
        }
    }

    /// The pixel whose top left sample is at `first_sample`, in cell coordinates. `None` if it is
    /// empty.
    fn sample_pixel(&self, first_sample: Point, pattern: &SamplePattern) -> Option<Pixel> {
        let side = f64::from(self.side);
        let mut sum = 0.0;
        let mut code = 0;
        for row in 0..pattern.samples_per_side {
            for column in 0..pattern.samples_per_side {
                let Point { x, y } = first_sample
                    + pattern.step_right * f64::from(column)
                    + pattern.step_down * f64::from(row);
                if x >= 0.0 && y >= 0.0 && x < side && y < side {
                    code = code_of_cell(x as u32, y as u32);
                    sum += f64::from(self.counts.count_by_code(code));
                }
            }
        }

        if sum == 0.0 {
            return None;
        }
        let count = ((sum * pattern.sample_weight + 0.5) as u32).max(1);
        Some(Pixel { count, code })
    }

    fn tint(&self, code: usize) -> Tint {
        let mut hue = Point::ZERO;
        for position in self.k.saturating_sub(TINTED_LETTERS)..self.k {
            let letter = (code >> (BITS_PER_LETTER * position)) % ALPHABET_SIZE;
            hue = hue_after_jump(hue, self.game.hues[letter], self.game.hue_retention);
        }
        Tint::new(hue)
    }
}

struct Pixel {
    count: u32,
    /// The k-mer that gives it its tint: that of its last sample within the square.
    code: usize,
}

/// A square pattern of samples within a pixel, no more than one cell apart.
struct SamplePattern {
    cells_per_pixel: f64,
    samples_per_side: u32,
    /// From one sample to the next, in cell coordinates.
    step_right: Point,
    step_down: Point,
    /// The number of cells that each sample stands for.
    sample_weight: f64,
}

impl SamplePattern {
    /// `to_cells` takes pixels to the cell coordinates of a square with this side.
    fn new(to_cells: &Affine, side: f64) -> Self {
        let cells_per_pixel = to_cells
            .apply_linear(Point::new(1.0, 0.0))
            .length()
            .min(side);
        let samples = (cells_per_pixel - WIDTH_TOLERANCE).ceil().max(1.0);
        let sample_weight = if samples > 1.0 {
            cells_per_pixel * cells_per_pixel / (samples * samples)
        } else {
            1.0
        };
        Self {
            cells_per_pixel,
            samples_per_side: samples as u32,
            step_right: to_cells.apply_linear(Point::new(1.0 / samples, 0.0)),
            step_down: to_cells.apply_linear(Point::new(0.0, 1.0 / samples)),
            sample_weight,
        }
    }
}

/// The code of a cell's k-mer.
///
/// Each letter selects a quadrant. They are numbered counterclockwise from the bottom left, so a
/// letter's high bit is a bit of the row, and its low bit is the XOR of a bit of the column and of
/// the row.
#[inline]
fn code_of_cell(column: u32, row: u32) -> usize {
    morton::encode(column ^ row, row) as usize
}
