//! Smooth edges.
//!
//! A tone curve that comes after the only averaging paints a pixel that a bright line just grazes in a faint color, and
//! one that it crosses in full. So a pixel with a much fainter neighbor is painted as two parts, much as if it had been
//! drawn at three times the size and scaled down: the ninths that points were seen in, and the rest.

use wide::u32x4;

use super::histogram::Histogram;
use crate::engine::{Counts, PointSink};

/// A neighbor has at most this part of a pixel's count for the pixel to be an edge, and half of it to be one in full.
const CONTRAST: u32 = 4;
/// With fewer marking points than the first, the ninths say nothing. With the second they say all.
const TRUSTED_POINTS: (f32, f32) = (24.0, 64.0);

/// How to paint a pixel on an edge: as if the first count had this cover, from 0 to 256, over the second.
pub struct Edge {
    pub dense: u32,
    pub faint: u32,
    pub cover: u32,
}

pub struct Edges {
    /// The part of all points that marked ninths.
    marking: f32,
    /// From 0 to 1. While a picture is mostly noise, every pixel looks like an edge.
    strength: f32,
    /// The tone curve is set by whole pixels, which hold this much of the figure.
    usual_cover: f32,
    /// For each number of points, one over how many ninths they would mark if the whole pixel were even.
    per_expected: [f32; 64],
}

impl Edges {
    pub fn new(marking: f64, histogram: &Histogram) -> Option<Self> {
        let (usual, usual_cover) = (
            histogram.quantile(0.5),
            histogram.mean_coverage().clamp(0.2, 1.0) as f32,
        );
        let per_expected = std::array::from_fn(|points| {
            (1.0 / (9.0 - 9.0 * libm::pow(8.0 / 9.0, points as f64 + 0.5))) as f32
        });
        let strength = ((usual - 8.0) / 24.0).min(1.0) as f32;
        (strength > 0.0).then_some(Self {
            marking: marking as f32,
            strength,
            usual_cover,
            per_expected,
        })
    }

    #[inline(always)]
    pub fn for_each(&self, counts: &Counts, row: u32, mut visit: impl FnMut(usize, Edge)) {
        let Some(coverage_masks) = counts.coverage_masks(row) else {
            return;
        };
        let near = [
            row.max(counts.rows().start + 1) - 1,
            row,
            (row + 1).min(counts.rows().end - 1),
        ]
        .map(|row| counts.row(row));
        let (lows, highs) = extremes(near);
        let (counts, lows, highs, mut x) = (near[1], lows.as_slice(), highs.as_slice(), 0);
        while x < counts.len() {
            let (count, low) = (counts[x], lows[x].min(lows[x + 1]).min(lows[x + 2]));
            if count > 0 && low <= (count - 1) / CONTRAST {
                visit(
                    x,
                    self.edge(
                        count,
                        low,
                        highs[x].max(highs[x + 1]).max(highs[x + 2]),
                        coverage_masks[x],
                    ),
                );
            }
            x += 1;
        }
    }

    #[inline(always)]
    fn edge(&self, count: u32, low: u32, high: u32, coverage_masks: u16) -> Edge {
        let within = |value: f32, least: f32| {
            if value < least {
                least
            } else if value > 1.0 {
                1.0
            } else {
                value
            }
        };
        let (own, points) = (count as f32, count as f32 * self.marking);
        let seen = within(
            coverage_masks.count_ones() as f32 * self.per_expected[(points as usize).min(63)],
            0.13,
        );
        // Too few points to tell means a faint pixel. Beside a dense one, it is most likely a sliver of that.
        let guessed = within((own / high as f32).sqrt(), 0.2);
        let trust = within(
            (points - TRUSTED_POINTS.0) / (TRUSTED_POINTS.1 - TRUSTED_POINTS.0),
            0.0,
        );
        let weight = self.strength * within(2.0 - 2.0 * CONTRAST as f32 * low as f32 / own, 0.0);
        let part = 1.0 - weight * (1.0 - guessed - (seen - guessed) * trust);
        // A little more than the true cover, which keeps dust and hairlines from fading away.
        Edge {
            dense: ((own / part * (1.0 - weight * (1.0 - self.usual_cover))) as u32).clamp(1, high),
            faint: low,
            cover: (256.0 * part * (1.5 - 0.5 * part)) as u32,
        }
    }
}

/// The least and the most of each column of three rows, with those at the ends once more.
fn extremes([above, middle, below]: [&[u32]; 3]) -> (Vec<u32>, Vec<u32>) {
    let width = middle.len();
    let (mut lows, mut highs) = (vec![0; width + 2], vec![0; width + 2]);
    let (fours, mut at) = (
        [
            above.as_chunks().0,
            middle.as_chunks().0,
            below.as_chunks().0,
        ],
        0,
    );
    let (low_fours, high_fours) = (lows[1..].as_chunks_mut().0, highs[1..].as_chunks_mut().0);
    while at < width / 4 {
        let (a, b, c) = (
            u32x4::from_array(fours[0][at]),
            u32x4::from_array(fours[1][at]),
            u32x4::from_array(fours[2][at]),
        );
        (low_fours[at], high_fours[at]) = (a.min(b).min(c).to_array(), a.max(b).max(c).to_array());
        at += 1;
    }
    for x in width / 4 * 4..width {
        (lows[x + 1], highs[x + 1]) = (
            above[x].min(middle[x]).min(below[x]),
            above[x].max(middle[x]).max(below[x]),
        );
    }
    (lows[0], highs[0], lows[width + 1], highs[width + 1]) =
        (lows[1], highs[1], lows[width], highs[width]);
    (lows, highs)
}
