//! Paints the density of the counts, through tables made once for each picture.

use super::colors::{Colors, Rgba};
use super::dots::{self, Dot};
use super::edges::{Edge, Edges};
use super::histogram::{CLASSES, class_of, count_of, for_lit};
use super::painter::PictureStats;
use super::tone::ToneCurve;
use crate::engine::{Counts, PointSink, Tint};
use crate::math::Point;
use crate::model::look::{Look, PaintStyle};

const LEVELS: usize = 511;

/// The level of the strongest trace.
const TRACE_LEVEL: f64 = 0.5;

pub struct DensityPainter {
    colors: Colors,
    /// For each level: its color by density, and its strength from 0 to 256.
    ramp: Vec<(Rgba, u16)>,
    /// For each class of count: its level, and that level's color.
    levels: Box<[u16; CLASSES]>,
    shades: Box<[Rgba; CLASSES]>,
    /// Empty unless coloring by vertex.
    wheel: Vec<Rgba>,
    dot: Option<Dot>,
    edges: Option<Edges>,
}

impl DensityPainter {
    pub fn new(
        look: &Look,
        style: PaintStyle,
        colors: Colors,
        wheel: Vec<Rgba>,
        PictureStats {
            histogram,
            size,
            coverage_fraction: marking,
            ..
        }: PictureStats,
    ) -> Self {
        let shade = |step: usize| {
            let level = step as f64 / LEVELS as f64;
            (
                if step == 0 {
                    colors.background
                } else {
                    colors.of_level(level)
                },
                (level * 1.3 * 256.0).min(256.0) as u16,
            )
        };
        let ramp: Vec<(Rgba, u16)> = (0..=LEVELS).map(shade).collect();

        let tone = if style == PaintStyle::Whole {
            ToneCurve::over_trace(histogram)
        } else {
            ToneCurve::new(histogram)
        };
        let (mut levels, mut shades) = (
            Box::new([0; CLASSES]),
            Box::new([colors.background; CLASSES]),
        );
        let highest = histogram
            .0
            .iter()
            .rposition(|&pixels| pixels > 0)
            .unwrap_or(1)
            .max(1);
        for class in 1..CLASSES {
            let level = || (tone.level(count_of(class), look) * LEVELS as f64 + 0.5) as u16;
            levels[class] = if class <= highest {
                level().max(1)
            } else {
                levels[highest]
            };
            shades[class] = ramp[usize::from(levels[class])].0;
        }

        let is_by_pixel = style != PaintStyle::Density;
        let dot = dots::radius(histogram, size)
            .filter(|_| !is_by_pixel)
            .map(Dot::new);
        let edges = Edges::new(marking, histogram).filter(|_| dot.is_none() && !is_by_pixel);
        Self {
            colors,
            ramp,
            levels,
            shades,
            wheel,
            dot,
            edges,
        }
    }

    pub fn paint_row(&self, counts: &Counts, row: u32, out: &mut [Rgba]) {
        // Whole pixels at a time, where `fill` would go by bytes.
        let ground = [self.colors.background; 4];
        let (fours, rest) = out.as_chunks_mut();
        fours.fill(ground);
        rest.fill(self.colors.background);
        let (cells, tints) = (counts.row(row), self.tints(counts, row));
        match (&self.dot, counts.traces(row), tints) {
            (Some(dot), ..) => self.paint_dots(dot, counts, row, out),
            (None, Some(traces), _) => self.paint_over_traces(cells, traces, tints, out),
            (None, None, None) => for_lit(
                cells,
                #[inline(always)]
                |x, _, class| out[x] = self.shades[class],
            ),
            (None, None, Some(tints)) => for_lit(
                cells,
                #[inline(always)]
                |x, count, class| {
                    out[x] = self.tinted(self.hue(tints[x], count), self.levels[class])
                },
            ),
        }
        if let Some(edges) = &self.edges {
            edges.for_each(
                counts,
                row,
                #[inline(always)]
                |x,
                 Edge {
                     dense,
                     faint,
                     cover,
                 }| {
                    let hue = tints.map(|tints| self.hue(tints[x], cells[x]));
                    out[x] = self.colors.blended(
                        self.color(hue, class_of(dense)),
                        self.color(hue, class_of(faint)),
                        cover,
                    );
                },
            );
        }
    }

    fn tints<'a>(&self, counts: &'a Counts, row: u32) -> Option<&'a [u64]> {
        counts.tints(row).filter(|_| !self.wheel.is_empty())
    }

    #[inline(always)]
    fn hue(&self, sum: u64, count: u32) -> Rgba {
        self.wheel[Tint(sum).wheel_index(count)]
    }

    #[inline(always)]
    fn tinted(&self, hue: Rgba, level: u16) -> Rgba {
        self.colors
            .thinned(hue, self.ramp[usize::from(level)].1.into())
    }

    #[inline(always)]
    fn color(&self, hue: Option<Rgba>, class: usize) -> Rgba {
        if let Some(hue) = hue {
            self.tinted(hue, self.levels[class])
        } else {
            self.shades[class]
        }
    }

    /// The density glows on top: it takes a pixel from its trace's level the rest of the way.
    fn paint_over_traces(
        &self,
        cells: &[u32],
        traces: &[u8],
        tints: Option<&[u64]>,
        out: &mut [Rgba],
    ) {
        for (x, (&count, &trace)) in cells
            .iter()
            .zip(traces)
            .enumerate()
            .filter(|(_, (count, trace))| **count > 0 || **trace > 0)
        {
            // A landing proves that the figure is there, whatever the trace made of it.
            let trace = trace.max(if count > 0 { 50 } else { 0 });
            let under = (f64::from(trace) * (TRACE_LEVEL * LEVELS as f64 / 255.0)) as usize;
            let level =
                under + (LEVELS - under) * usize::from(self.levels[class_of(count)]) / LEVELS;
            // Where no point has landed there is no hue, and the middle of the wheel is neutral.
            let hue = tints.map(|tints| {
                if count == 0 {
                    self.hue(Tint::new(Point::ZERO).0, 1)
                } else {
                    self.hue(tints[x], count)
                }
            });
            out[x] = hue.map_or(self.ramp[level].0, |hue| self.tinted(hue, level as u16));
        }
    }

    /// Where dots overlap, the strongest shows.
    fn paint_dots(&self, dot: &Dot, counts: &Counts, row: u32, out: &mut [Rgba]) {
        let mut strongest = vec![0; out.len()];
        let reach = dot.reach as u32;
        for source in row.saturating_sub(reach).max(counts.rows().start)
            ..(row + reach + 1).min(counts.rows().end)
        {
            let (cover, tints) = (
                dot.row(source.abs_diff(row) as usize),
                self.tints(counts, source),
            );
            for_lit(counts.row(source), |center, count, class| {
                if count == 0 {
                    return;
                }
                let color = self.color(tints.map(|tints| self.hue(tints[center], count)), class);
                for x in center.saturating_sub(dot.reach)..(center + dot.reach + 1).min(out.len()) {
                    let cover = u32::from(cover[x + dot.reach - center]);
                    let strength = cover * u32::from(self.levels[class]);
                    if strength > strongest[x] {
                        (strongest[x], out[x]) = (strength, self.colors.thinned(color, cover));
                    }
                }
            });
        }
    }
}
