//! Paints the density of the hits, as for every 2D figure and for 3D figures with `shade=xray`.
//!
//! A count is mapped to its bin, the bin to a level by the tone curve, and the level to a color.
//! With `color=vertex` the color comes from the pixel's tints, and the level sets its opacity.

use super::bins::{BINS, bin_of, for_each_lit_pixel, min_count_in};
use super::blend::{FULL_WEIGHT, Rgba};
use super::colors::Colors;
use super::dots::Dot;
use super::edges::EdgeSmoother;
use super::histogram::Histogram;
use super::hue_table::HueTable;
use super::nearby_rows::rows_within;
use super::stats::PictureStats;
use super::tone::ToneCurve;
use crate::engine::Counts;
use crate::model::look::{Look, PaintStyle};

/// Levels are quantized to the integers from 0, for the background, to this.
const MAX_LEVEL: usize = 511;

/// A hue's opacity is its level times this, so that it is opaque before the highest level.
const HUE_OPACITY_GAIN: f64 = 1.3;

/// The level, from 0 to 1, of a pixel with no hits whose trace has full strength.
const FULL_TRACE_LEVEL: f64 = 0.5;

/// A hit proves that the attractor touches a pixel, so its trace has at least this strength of 255.
const MIN_TRACE_WITH_HITS: u8 = 50;

/// How one level is painted.
struct Shade {
    /// For `color=density`.
    color: Rgba,
    /// For `color=vertex`, from 0 to [`FULL_WEIGHT`].
    hue_opacity: u32,
}

/// The hues of one row's pixels, for `color=vertex`.
#[derive(Clone, Copy)]
struct RowHues<'a> {
    table: &'a HueTable,
    tint_sums: &'a [u64],
}

impl RowHues<'_> {
    fn at(self, x: usize, count: u32) -> Rgba {
        self.table.mean(self.tint_sums[x], count)
    }
}

pub struct DensityPainter {
    colors: Colors,
    shade_by_level: Vec<Shade>,
    level_by_bin: Box<[u16; BINS]>,
    /// Combines the two tables above, to save a lookup in the most common loop.
    color_by_bin: Box<[Rgba; BINS]>,
    /// Present for `color=vertex`.
    hues: Option<HueTable>,
    /// Present while there are few enough hits to draw each as a dot.
    dot: Option<Dot>,
    edge_smoother: Option<EdgeSmoother>,
}

impl DensityPainter {
    pub fn new(
        look: &Look,
        style: PaintStyle,
        colors: Colors,
        hues: Option<HueTable>,
        stats: PictureStats,
    ) -> Self {
        let shade_by_level: Vec<Shade> =
            (0..=MAX_LEVEL).map(|level| shade(&colors, level)).collect();
        let level_by_bin = level_table(look, style, stats.histogram);
        let mut color_by_bin = Box::new([colors.background; BINS]);
        for (color, &level) in color_by_bin.iter_mut().zip(level_by_bin.iter()) {
            *color = shade_by_level[usize::from(level)].color;
        }

        // The other styles paint each pixel independently of its neighbors.
        let mut dot = None;
        let mut edge_smoother = None;
        if style == PaintStyle::Density {
            dot = Dot::for_picture(stats.histogram, stats.size);
            if dot.is_none() {
                edge_smoother = EdgeSmoother::new(stats);
            }
        }

        Self {
            colors,
            shade_by_level,
            level_by_bin,
            color_by_bin,
            hues,
            dot,
            edge_smoother,
        }
    }

    pub fn paint_row(&self, counts: &Counts, row: u32, pixels: &mut [Rgba]) {
        pixels.fill(self.colors.background);

        if let Some(dot) = &self.dot {
            self.paint_dots(dot, counts, row, pixels);
        } else if let Some(traces) = counts.trace_strengths(row) {
            self.paint_over_traces(traces, counts, row, pixels);
        } else {
            self.paint_pixels(counts, row, pixels);
        }

        if let Some(smoother) = &self.edge_smoother {
            self.repaint_edges(smoother, counts, row, pixels);
        }
    }

    fn paint_pixels(&self, counts: &Counts, row: u32, pixels: &mut [Rgba]) {
        // Two loops, so that neither has to test the color mode for each pixel.
        match self.row_hues(counts, row) {
            None => for_each_lit_pixel(counts.row(row), |x, _, bin| {
                pixels[x] = self.color_by_bin[bin];
            }),
            Some(hues) => for_each_lit_pixel(counts.row(row), |x, count, bin| {
                pixels[x] = self.hue_at_level(hues.at(x, count), self.level(bin));
            }),
        }
    }

    fn repaint_edges(
        &self,
        smoother: &EdgeSmoother,
        counts: &Counts,
        row: u32,
        pixels: &mut [Rgba],
    ) {
        let row_counts = counts.row(row);
        let hues = self.row_hues(counts, row);
        smoother.for_each_edge(counts, row, |x, edge| {
            let hue = hues.map(|hues| hues.at(x, row_counts[x]));
            let dense_color = self.color(hue, bin_of(edge.dense_count));
            let faint_color = self.color(hue, bin_of(edge.faint_count));
            pixels[x] = self.colors.mix(dense_color, faint_color, edge.dense_weight);
        });
    }

    /// Paints the traced attractor faintly, and the density over it. `traces` says how strongly the
    /// attractor touches each pixel.
    fn paint_over_traces(&self, traces: &[u8], counts: &Counts, row: u32, pixels: &mut [Rgba]) {
        let hues = self.row_hues(counts, row);
        let trace_hues = counts.trace_hues(row);
        for (x, (&count, &trace)) in counts.row(row).iter().zip(traces).enumerate() {
            if count == 0 && trace == 0 {
                continue;
            }
            let level = self.level_over_trace(count, trace);
            pixels[x] = match hues {
                None => self.shade_by_level[level].color,
                Some(hues) if count == 0 => {
                    self.hue_at_level(hues.table.traced(trace_hues[x]), level)
                }
                Some(hues) => self.hue_at_level(hues.at(x, count), level),
            };
        }
    }

    /// The trace sets a base level, and the density spans the levels from there to the highest.
    fn level_over_trace(&self, count: u32, trace: u8) -> usize {
        const LEVELS_PER_TRACE_STEP: f64 = FULL_TRACE_LEVEL * MAX_LEVEL as f64 / 255.0;

        let min_trace = if count > 0 { MIN_TRACE_WITH_HITS } else { 0 };
        let base = (f64::from(trace.max(min_trace)) * LEVELS_PER_TRACE_STEP) as usize;
        base + (MAX_LEVEL - base) * self.level(bin_of(count)) / MAX_LEVEL
    }

    /// Where dots overlap, the one with the largest product of coverage and level is shown.
    fn paint_dots(&self, dot: &Dot, counts: &Counts, row: u32, pixels: &mut [Rgba]) {
        let mut max_strengths = vec![0; pixels.len()];
        for center_row in rows_within(counts, row, dot.reach) {
            let hues = self.row_hues(counts, center_row);
            for_each_lit_pixel(counts.row(center_row), |center_x, count, bin| {
                if count == 0 {
                    return;
                }
                let color = self.color(hues.map(|hues| hues.at(center_x, count)), bin);
                for (x, coverage) in dot.row(center_x, center_row.abs_diff(row), pixels.len()) {
                    let strength = coverage * u32::from(self.level_by_bin[bin]);
                    if strength > max_strengths[x] {
                        max_strengths[x] = strength;
                        pixels[x] = self.colors.over_background(color, coverage);
                    }
                }
            });
        }
    }

    fn row_hues<'a>(&'a self, counts: &'a Counts, row: u32) -> Option<RowHues<'a>> {
        Some(RowHues {
            table: self.hues.as_ref()?,
            tint_sums: counts.tint_sums(row)?,
        })
    }

    fn level(&self, bin: usize) -> usize {
        self.level_by_bin[bin].into()
    }

    /// The color of a pixel whose count is in `bin`. `hue` is `None` for `color=density`.
    fn color(&self, hue: Option<Rgba>, bin: usize) -> Rgba {
        match hue {
            Some(hue) => self.hue_at_level(hue, self.level(bin)),
            None => self.color_by_bin[bin],
        }
    }

    fn hue_at_level(&self, hue: Rgba, level: usize) -> Rgba {
        let opacity = self.shade_by_level[level].hue_opacity;
        self.colors.over_background(hue, opacity)
    }
}

fn shade(colors: &Colors, level: usize) -> Shade {
    let fraction = level as f64 / MAX_LEVEL as f64;
    let color = if level == 0 {
        colors.background
    } else {
        colors.density_color(fraction)
    };
    let hue_opacity = (fraction * HUE_OPACITY_GAIN).min(1.0);
    Shade {
        color,
        hue_opacity: (hue_opacity * f64::from(FULL_WEIGHT)) as u32,
    }
}

/// Applies the tone curve to each bin. Only bin 0, which has no hits, gets level 0.
fn level_table(look: &Look, style: PaintStyle, histogram: &Histogram) -> Box<[u16; BINS]> {
    let curve = if style == PaintStyle::Whole {
        ToneCurve::over_trace(histogram)
    } else {
        ToneCurve::new(histogram)
    };

    let mut levels = Box::new([0; BINS]);
    let highest_bin = histogram.highest_bin();
    for bin in 1..=highest_bin {
        let fraction = curve.level(min_count_in(bin), look);
        let level = (fraction * MAX_LEVEL as f64 + 0.5) as u16;
        levels[bin] = level.max(1);
    }

    // The curve is slow to evaluate, and the histogram has no pixels in the remaining bins.
    let highest_level = levels[highest_bin];
    levels[highest_bin..].fill(highest_level);
    levels
}
