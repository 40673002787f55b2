//! Plays a sequence with `kmer`: the square as a grid of cells, each with the count of its word.

use std::sync::Arc;

use super::kmer_counts::KmerCounts;
use super::sequence::{COST, SequenceGame, advance_choices};
use crate::engine::sampler::Sampler;
use crate::engine::sink::{Grid, PointSink};
use crate::engine::tint::Tint;
use crate::import::sequence::ChoiceStream;
use crate::math::{Affine, Point};

/// Showing the cells takes as long as a million jumps. Beyond this many, it waits until there are a quarter more.
const ALWAYS_SHOWN: u64 = 1 << 12;
/// Older letters leave no tint that can be seen.
const TINTED_LETTERS: u32 = 4;

pub struct KmerSampler {
    script: Arc<SequenceGame>,
    rolls: ChoiceStream,
    k: u32,
    words: KmerCounts,
    to_pixels: Affine,
    /// The jumps that the picture shows.
    shown: u64,
}

/// The bits of a number, with a zero before each.
#[inline(always)]
fn spread(mut bits: usize) -> usize {
    bits = (bits | bits << 8) & 0x00ff_00ff;
    bits = (bits | bits << 4) & 0x0f0f_0f0f;
    bits = (bits | bits << 2) & 0x3333_3333;
    (bits | bits << 1) & 0x5555_5555
}

/// The word of the cell at this many cells right and up from the bottom left. Targets go round anticlockwise.
#[inline(always)]
fn code_at(x: f64, y: f64, side: f64) -> Option<usize> {
    let is_inside = x >= 0.0 && y >= 0.0 && x < side && y < side;
    if is_inside {
        Some(spread(x as usize ^ y as usize) | spread(y as usize) << 1)
    } else {
        None
    }
}

impl KmerSampler {
    pub fn new(script: Arc<SequenceGame>, rolls: ChoiceStream, k: u32, to_pixels: Affine) -> Self {
        Self {
            script,
            rolls,
            k,
            words: KmerCounts::new(4, k),
            to_pixels,
            shown: 0,
        }
    }

    fn side(&self) -> f64 {
        f64::from(1 << self.k)
    }

    fn cells_to_pixels(&self) -> Affine {
        // The corner that is target 0 is twice as far out as the jump to it from the center.
        let corner = self.script.maps[0].shift * 2.0;
        let scale = corner.complex_mul(Point::new(-1.0, 1.0)) * (1.0 / self.side());
        self.to_pixels.after(&Affine {
            shift: corner,
            ..Affine::from_complex(scale)
        })
    }

    fn tint(&self, code: usize) -> Tint {
        let newest = self.k.saturating_sub(TINTED_LETTERS)..self.k;
        let fade = self.script.fade;
        let hue_of = |place: u32| self.script.hues[code >> (2 * place) & 3];
        Tint::new(newest.fold(Point::ZERO, |hue, place| {
            hue_of(place) * (1.0 - fade) + hue * fade
        }))
    }

    /// A pixel shows the cell under its center. Where cells are smaller than pixels, it shows the sum of those that it
    /// covers, in proportion, since a plain sum of now two and now three would draw stripes.
    fn show(&self, grid: Grid) {
        let (to_cells, side) = (self.cells_to_pixels().inverse(), self.side());
        let cells_across = to_cells
            .apply_linear(Point::new(1.0, 0.0))
            .length()
            .min(side);
        let samples = (cells_across - 1e-6).ceil().max(1.0);
        let weight = if samples > 1.0 {
            cells_across * cells_across / (samples * samples)
        } else {
            1.0
        };
        let [across, down] = [
            Point::new(1.0 / samples, 0.0),
            Point::new(0.0, 1.0 / samples),
        ]
        .map(|v| to_cells.apply_linear(v));
        let reach = side / 2.0 + 2.0 * cells_across;
        for row in 0..grid.height {
            let left =
                to_cells.apply(Point::new(0.0, f64::from(grid.top + row))) + (across + down) * 0.5;
            for column in 0..grid.width {
                let along = f64::from(column) * samples;
                let (x, y) = (left.x + across.x * along, left.y + across.y * along);
                if !((x - side / 2.0).abs() < reach && (y - side / 2.0).abs() < reach) {
                    continue;
                }
                let (mut sum, mut lit, mut i) = (0.0, 0, 0.0);
                while i < samples {
                    let mut j = 0.0;
                    while j < samples {
                        if let Some(code) = code_at(
                            x + across.x * j + down.x * i,
                            y + across.y * j + down.y * i,
                            side,
                        ) {
                            (sum, lit) = (sum + f64::from(self.words.counts[code]), code);
                        }
                        j += 1.0;
                    }
                    i += 1.0;
                }
                if sum > 0.0 {
                    let (at, count) = (
                        (row * grid.stride + column) as usize,
                        ((sum * weight + 0.5) as u32).max(1),
                    );
                    grid.counts[at] = count;
                    if at < grid.tints.len() {
                        grid.tints[at] = self.tint(lit).0 * u64::from(count.min(Tint::MAX_SUMMED));
                    }
                }
            }
        }
    }

    /// For files of points: each word lands in the middle of its cell.
    fn land_each(&self, sink: &mut dyn PointSink) {
        let (side, to_pixels) = (1 << self.k, self.cells_to_pixels());
        for cell in (0..side * side)
            .map(|at| Point::new(f64::from(at % side) + 0.5, f64::from(at / side) + 0.5))
        {
            let code = code_at(cell.x, cell.y, self.side()).unwrap_or(0);
            sink.add_points(
                &vec![cell; self.words.counts[code] as usize],
                &to_pixels,
                &|_| self.tint(code),
            );
        }
    }
}

impl Sampler for KmerSampler {
    fn advance(&mut self, goal: u64, sink: &mut dyn PointSink) -> bool {
        if !advance_choices(&mut self.rolls, goal, &mut |rolls| self.words.add(rolls)) {
            return false;
        }
        let jumps = self.rolls.jumps;
        let is_last = jumps == self.rolls.last_jump || Some(jumps) == self.script.step;
        let is_due = jumps <= ALWAYS_SHOWN || jumps >= self.shown + self.shown / 4 || is_last;
        if is_due && jumps > self.shown {
            self.shown = jumps;
            if let Some(grid) = sink.grid(0) {
                self.show(grid);
                return true;
            }
            self.land_each(sink);
        }
        true
    }

    fn cost(&self) -> u64 {
        COST
    }
}
