//! Paints the nearest surface of a 3D figure, with lighting and shadows (`shade=solid`).
//!
//! A traced surface comes with a normal and a coverage for each pixel. Otherwise only the depth of
//! each pixel's nearest hit is known, and the normals are estimated from those depths.

use wide::f32x4;

use super::blend::{self, FULL_WEIGHT, Rgba};
use super::cast_shadows::CastShadows;
use super::colors::Colors;
use super::depth_row::DepthRow;
use super::dots::Dot;
use super::hue_table::HueTable;
use super::lighting::{point_brightness, surface_brightness};
use super::nearby_rows::{adjacent_rows, rows_within};
use super::occlusion::AmbientOcclusion;
use super::stats::PictureStats;
use crate::engine::Counts;
use crate::engine::depth::{self, Facet, HUE_BITS};
use crate::model::look::Look;

/// Brightness is quantized to the integers from 0 to this.
const MAX_LEVEL: usize = 255;

/// From this median count, the nearest hits form a surface that is smooth enough to light.
const SURFACE_MEDIAN: f64 = 6.0;

/// No surface has a median count as high as this. The figure must be a few isolated points.
const ISOLATED_POINTS_MEDIAN: f64 = 1000.0;

/// A pixel with at least this coverage is not blended with the background.
const OPAQUE_COVERAGE: f32 = 0.99;

/// How one level of brightness is painted.
struct Shade {
    /// For `color=density`.
    color: Rgba,
    /// For `color=vertex`: the factor on each channel of the hue, where [`FULL_WEIGHT`] is 1.
    hue_gain: u32,
}

pub struct SurfacePainter {
    colors: Colors,
    shade_by_level: Vec<Shade>,
    /// Present for `color=vertex`.
    hues: Option<HueTable>,
    ambient_occlusion: AmbientOcclusion,
    cast_shadows: CastShadows,
    /// Present while there are few enough hits to draw each as a dot.
    dot: Option<Dot>,
    /// Whether the figure is a few isolated points, whose traced surface is too small to see.
    is_isolated_points: bool,
    /// For rows that are not traced: 0 if hits are lit as separate points, up to 1 if as a surface.
    hit_surface_weight: f32,
    /// For rows that are not traced: the number of depth steps in the length of one pixel.
    hit_steps_per_pixel: f32,
    /// The change in [`Self::nearness`] for one step of depth.
    nearness_per_step: f32,
}

impl SurfacePainter {
    pub fn new(look: &Look, colors: Colors, hues: Option<HueTable>, stats: PictureStats) -> Self {
        let shade_by_level = (0..=MAX_LEVEL)
            .map(|level| shade(look, &colors, level))
            .collect();
        let dot = if stats.is_draft {
            None
        } else {
            Dot::for_picture(stats.histogram, stats.size)
        };
        let median = stats.histogram.median();
        let hit_surface_weight = ((median - 1.0) / (SURFACE_MEDIAN - 1.0)).min(1.0);

        Self {
            colors,
            shade_by_level,
            hues,
            ambient_occlusion: AmbientOcclusion::new(stats),
            cast_shadows: CastShadows::new(stats),
            dot,
            is_isolated_points: median > ISOLATED_POINTS_MEDIAN,
            hit_surface_weight: hit_surface_weight as f32,
            hit_steps_per_pixel: depth::steps_per_pixel(stats.depth_radius) as f32,
            nearness_per_step: nearness_per_step(stats),
        }
    }

    pub fn paint_row(&self, counts: &Counts, row: u32, pixels: &mut [Rgba]) {
        pixels.fill(self.colors.background);

        let has_visible_surface = counts.facets(row).is_some() && !self.is_isolated_points;
        match &self.dot {
            Some(dot) if !has_visible_surface => self.paint_dots(dot, counts, row, pixels),
            _ => self.paint_surface(counts, row, pixels),
        }
    }

    fn paint_surface(&self, counts: &Counts, row: u32, pixels: &mut [Rgba]) {
        let traced_facets = counts.facets(row);
        let steps_per_pixel = match traced_facets {
            Some(_) => depth::MAX_STEPS_PER_PIXEL as f32,
            None => self.hit_steps_per_pixel,
        };
        let surface_weight = match traced_facets {
            Some(_) => 1.0,
            None => self.hit_surface_weight,
        };
        let Some(depths) = DepthRow::new(counts, row, steps_per_pixel) else {
            return;
        };
        let occlusion = self.ambient_occlusion.of_row(&depths);
        let shadow = self.cast_shadows.of_row(&depths);
        let [above, below] = adjacent_rows(counts, row).map(|row| counts.depth_keys(row));

        for x in depths.occupied.clone() {
            let key = depths.keys[x];
            if key == 0 {
                continue;
            }
            let facet = match traced_facets {
                Some(facets) => Facet::unpack(facets[x]),
                None => estimate_facet(&depths, x, above[x], below[x]),
            };

            let nearness = self.nearness(key);
            let as_surface = surface_brightness(facet.normal, occlusion[x], shadow[x], nearness);
            let as_point = point_brightness(nearness);
            let brightness = as_surface * surface_weight + as_point * (1.0 - surface_weight);

            let color = self.color(key, brightness);
            pixels[x] = if facet.coverage < OPAQUE_COVERAGE {
                let opacity = (facet.coverage * FULL_WEIGHT as f32) as u32;
                self.colors.over_background(color, opacity)
            } else {
                color
            };
        }
    }

    /// Where dots overlap, the one that covers most of the pixel is shown, and of those the
    /// nearest.
    fn paint_dots(&self, dot: &Dot, counts: &Counts, row: u32, pixels: &mut [Rgba]) {
        let mut max_priorities = vec![0; pixels.len()];
        for center_row in rows_within(counts, row, dot.reach) {
            let keys = counts.depth_keys(center_row).iter().copied();
            for (center_x, key) in keys.enumerate().filter(|&(_, key)| key != 0) {
                let color = self.color(key, point_brightness(self.nearness(key)));
                for (x, coverage) in dot.row(center_x, center_row.abs_diff(row), pixels.len()) {
                    let priority = u64::from(coverage) << 32 | u64::from(key);
                    if coverage > 0 && priority > max_priorities[x] {
                        max_priorities[x] = priority;
                        pixels[x] = self.colors.over_background(color, coverage);
                    }
                }
            }
        }
    }

    /// From −1 at the back of the figure to 1 at the front, or a smaller range when zoomed in.
    fn nearness(&self, key: u32) -> f32 {
        let steps_from_center = (key >> HUE_BITS) as f32 - depth::CENTER_STEP as f32;
        steps_from_center * self.nearness_per_step
    }

    fn color(&self, key: u32, brightness: f32) -> Rgba {
        let level = ((brightness * MAX_LEVEL as f32) as usize).min(MAX_LEVEL);
        let shade = &self.shade_by_level[level];
        let Some(hues) = &self.hues else {
            return shade.color;
        };

        let [r, g, b, _] = hues.get(key as usize % (1 << HUE_BITS));
        let scale =
            |channel: u8| (u32::from(channel) * shade.hue_gain / FULL_WEIGHT).min(255) as u8;
        blend::opaque([scale(r), scale(g), scale(b)])
    }
}

fn shade(look: &Look, colors: &Colors, level: usize) -> Shade {
    // Perceived brightness is about the cube root of the light, so three stops double it.
    let gain = libm::pow(2.0, look.exposure / 3.0);
    let exposed = (level as f64 / MAX_LEVEL as f64 * gain).min(1.0);
    let brightness = libm::pow(exposed, 1.0 / look.gamma);

    let hue_gain = 0.1 + 1.25 * brightness;
    Shade {
        color: colors.surface_color(brightness),
        hue_gain: (f64::from(FULL_WEIGHT) * hue_gain) as u32,
    }
}

/// Nearer parts are painted brighter, as a depth cue. The cue fades out as the view zooms in, where
/// it would only brighten or darken the whole picture.
fn nearness_per_step(stats: PictureStats) -> f32 {
    let is_deep_zoom = depth::steps_per_pixel(stats.depth_radius) < depth::MAX_STEPS_PER_PIXEL;
    if is_deep_zoom {
        return 0.0;
    }
    let fade = (stats.size.shorter_side() / stats.depth_radius).min(1.0);
    let per_pixel = fade / stats.depth_radius;
    per_pixel as f32 / depth::MAX_STEPS_PER_PIXEL as f32
}

/// Estimates the normal at column `x` by finite differences between the depths around it.
fn estimate_facet(depths: &DepthRow, x: usize, key_above: u32, key_below: u32) -> Facet {
    let keys = depths.keys;
    let key_left = keys[x.saturating_sub(1)];
    let key_right = keys[(x + 1).min(keys.len() - 1)];

    let rise = |from: u32, to: u32| {
        let steps = (to.wrapping_sub(from) as i32) >> HUE_BITS;
        steps as f32 / depths.steps_per_pixel
    };
    let slope = |before: u32, after: u32| {
        let backward = f32x4::splat(rise(before, keys[x]));
        let forward = f32x4::splat(rise(keys[x], after));
        depth::slopes(backward, forward)
    };
    let [x, y, z] = depth::normals(slope(key_left, key_right), slope(key_above, key_below));
    Facet {
        normal: [x.to_array()[0], y.to_array()[0], z.to_array()[0]],
        coverage: 1.0,
    }
}
