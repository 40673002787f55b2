//! Heuristics that tell a detailed fractal from a blur, a line or a few dots. The thresholds were
//! tuned by eye.

use std::ops::Range;

use super::box_counting;
use crate::engine::{Figure, Planes, Size};
use crate::model::look::Look;
use crate::model::{Error, Link};
use crate::paint::ToneCurve;
use crate::picture::cooperative::block_on;
use crate::picture::{Band, Scene};

/// Below these dimensions a 3D figure looks like dust, and above them like a solid lump.
const APPEALING_3D_DIMENSIONS: Range<f64> = 2.05..2.8;

/// A 2D figure is judged from a square preview with this side, in pixels, and this many samples.
const SIDE: usize = 256;
const SAMPLES: u64 = 700_000;

const MIN_2D_DIMENSION: f64 = 1.3;

/// The smallest acceptable fractions of lit pixels, and of lit boxes with a side of 16 pixels.
const MIN_LIT_PIXELS: f64 = 0.06;
const MIN_LIT_LARGE_BOXES: f64 = 0.33;

/// The largest acceptable ratio of the area in lit 4-pixel boxes to that in lit 16-pixel boxes.
/// Above it no gap is wider than a few pixels, and the figure looks like grain.
const MAX_SMALL_TO_LARGE_AREA: f64 = 0.86;

/// A pixel is on an edge if its level exceeds that of a pixel at this distance by this much.
const EDGE_DISTANCE: usize = 2;
const EDGE_CONTRAST: f64 = 0.4;

/// A fractal has edges throughout, but a blur has them only at its rim. More than this fraction of
/// the lit pixels must be on an edge.
const MIN_EDGE_FRACTION: f64 = 0.3;

/// A game that cannot be drawn is not appealing.
pub fn is_appealing(link: &Link, seed: u64) -> bool {
    if link.game.is_3d() {
        Figure::new(link.figure_spec(), 0.0).is_ok_and(|figure| has_appealing_dimension(&figure))
    } else if link.game.kind().capabilities().is_whole_by_default {
        // Play finds little of such a figure, so a preview would misjudge it.
        link.can_be_whole()
    } else {
        Preview::render(link, seed).is_ok_and(|preview| preview.is_appealing())
    }
}

fn has_appealing_dimension(figure: &Figure) -> bool {
    let dimension = figure.dimension();
    dimension.is_some_and(|dimension| APPEALING_3D_DIMENSIONS.contains(&dimension.value))
}

struct Preview {
    counts: Vec<u32>,
    tone_curve: ToneCurve,
}

impl Preview {
    fn render(link: &Link, seed: u64) -> Result<Self, Error> {
        let size = Size {
            width: SIDE as u32,
            height: SIDE as u32,
        };
        let mut scene = Scene::new(link, size, seed)?;
        // Only the counts are needed.
        scene.planes = Planes::default();

        let band = block_on(Band::render_whole(&scene, SAMPLES))?;
        let rows = (0..size.height).map(|row| band.counts.row(row));
        Ok(Self {
            counts: rows.flatten().copied().collect(),
            tone_curve: ToneCurve::new(&band.histogram()),
        })
    }

    fn is_appealing(&self) -> bool {
        let lit_boxes = box_counting::count_lit_boxes(&self.counts);
        let dimension = box_counting::fit(&lit_boxes).dimension;
        let lit_fraction = |box_side: usize| {
            let boxes_per_side = SIDE / box_side;
            lit_boxes[box_side.ilog2() as usize] / (boxes_per_side * boxes_per_side) as f64
        };

        let is_sparse = lit_fraction(1) < MIN_LIT_PIXELS
            || lit_fraction(16) < MIN_LIT_LARGE_BOXES
            || dimension < MIN_2D_DIMENSION;
        let is_grainy = lit_fraction(4) >= MAX_SMALL_TO_LARGE_AREA * lit_fraction(16);
        if is_sparse || is_grainy {
            return false;
        }

        let lit_pixels = lit_boxes[0];
        self.edge_pixels() as f64 > MIN_EDGE_FRACTION * lit_pixels
    }

    fn edge_pixels(&self) -> usize {
        let look = Look::default();
        let level = |&count: &u32| match count {
            0 => 0.0,
            _ => self.tone_curve.level(count.into(), &look),
        };
        let levels: Vec<f64> = self.counts.iter().map(level).collect();

        let across = EDGE_DISTANCE;
        let down = EDGE_DISTANCE * SIDE;
        let is_edge = |&index: &usize| {
            let neighbors = [index - across, index + across, index - down, index + down];
            neighbors
                .iter()
                .any(|&neighbor| levels[index] - levels[neighbor] > EDGE_CONTRAST)
        };
        (down..levels.len() - down).filter(is_edge).count()
    }
}
