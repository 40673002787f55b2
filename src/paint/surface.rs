//! Paints the nearest surface of a figure in space, under a lamp and an even sky.

use super::colors::{Colors, Rgba};
use super::dots::{self, Dot};
use super::occlusion::{AmbientOcclusion, LAMP, Shadows};
use super::painter::PictureStats;
use crate::engine::depth::{self, Facet, HUE_BITS};
use crate::engine::{Counts, PointSink};
use crate::model::look::Look;

const LEVELS: usize = 255;
/// The landings in a usual pixel, from which the nearest of them make a surface.
const SURFACE_COUNT: f64 = 6.0;
/// Far more than a pixel of any surface gets.
const ISOLATED_COUNT: f64 = 1000.0;

pub struct SurfacePainter {
    colors: Colors,
    /// For each level of light: its color, and what a hue is multiplied by, from 0 to 256 and beyond.
    ramp: Vec<(Rgba, u32)>,
    /// Empty unless coloring by vertex.
    wheel: Vec<Rgba>,
    hollows: AmbientOcclusion,
    dot: Option<Dot>,
    /// A figure of a few isolated points has no surface to be seen.
    is_isolated: bool,
    /// From 0, while played points are too few to have a shape, to 1.
    shape: f32,
    /// Steps of depth to a pixel, for played points.
    scale: f32,
    /// How much lighter a place is for each pixel that it is nearer, to give the eye depth where there is no shape.
    nearing: f32,
}

impl SurfacePainter {
    pub fn new(
        look: &Look,
        colors: Colors,
        wheel: Vec<Rgba>,
        PictureStats {
            histogram,
            size,
            depth_radius,
            is_draft,
            ..
        }: PictureStats,
    ) -> Self {
        let shade = |level: usize| {
            let light =
                (level as f64 / LEVELS as f64 * libm::pow(2.0, look.exposure / 3.0)).min(1.0);
            let light = libm::pow(light, 1.0 / look.gamma);
            (
                colors.of_light(light),
                (256.0 * (0.1 + 1.25 * light)) as u32,
            )
        };
        let scale = depth::scale(depth_radius);
        // Under a zoom it would only make the whole picture lighter or darker.
        let nearing = if scale < depth::FINEST {
            0.0
        } else {
            (size.shorter() / depth_radius).min(1.0) / depth_radius
        };
        Self {
            ramp: (0..=LEVELS).map(shade).collect(),
            colors,
            wheel,
            hollows: AmbientOcclusion::new(size, is_draft),
            dot: dots::radius(histogram, size)
                .filter(|_| !is_draft)
                .map(Dot::new),
            is_isolated: histogram.quantile(0.5) > ISOLATED_COUNT,
            shape: ((histogram.quantile(0.5) - 1.0) / (SURFACE_COUNT - 1.0)).min(1.0) as f32,
            scale: scale as f32,
            nearing: nearing as f32,
        }
    }

    pub fn paint_row(&self, counts: &Counts, row: u32, out: &mut [Rgba]) {
        out.fill(self.colors.background);
        let (keys, facets) = (counts.nearest(row), counts.facets(row));
        if let Some(dot) = self
            .dot
            .as_ref()
            .filter(|_| facets.is_none() || self.is_isolated)
        {
            return self.paint_dots(dot, counts, row, out);
        }
        let Some((left, last)) = keys
            .iter()
            .position(|&key| key != 0)
            .zip(keys.iter().rposition(|&key| key != 0))
        else {
            return;
        };
        let (scale, shape) = if facets.is_some() {
            (depth::FINEST as f32, 1.0)
        } else {
            (self.scale, self.shape)
        };
        let Shadows { hollow, cast } = self.hollows.of_row(counts, row, left, last + 1, scale);
        let [above, below] = [
            row.max(counts.rows().start + 1) - 1,
            (row + 1).min(counts.rows().end - 1),
        ]
        .map(|row| counts.nearest(row));
        for x in (left..=last).filter(|&x| keys[x] != 0) {
            let facet = match facets {
                Some(facets) => Facet::unpacked(facets[x]),
                None => {
                    let rise = |from: u32, to: u32| {
                        (to.wrapping_sub(from) as i32 >> HUE_BITS) as f32 / scale
                    };
                    let slope = |before: u32, after: u32| {
                        depth::slope(rise(before, keys[x]), rise(keys[x], after))
                    };
                    let across = slope(keys[x.max(1) - 1], keys[(x + 1).min(keys.len() - 1)]);
                    Facet {
                        normal: depth::normal(across, slope(above[x], below[x])),
                        cover: 1.0,
                    }
                }
            };
            let nearness = self.nearness(keys[x]);
            let lit = light(facet.normal, hollow[x], cast[x]) * (0.94 + 0.16 * nearness);
            let color = self.color(
                keys[x],
                lit * shape + light_of_point(nearness) * (1.0 - shape),
            );
            out[x] = if facet.cover < 0.99 {
                self.colors.thinned(color, (facet.cover * 256.0) as u32)
            } else {
                color
            };
        }
    }

    /// From −1 at the back of the figure to 1 at the front.
    #[inline(always)]
    fn nearness(&self, key: u32) -> f32 {
        ((key >> HUE_BITS) as f32 - depth::MIDDLE as f32) * (self.nearing / depth::FINEST as f32)
    }

    #[inline(always)]
    fn color(&self, key: u32, light: f32) -> Rgba {
        let (color, factor) = self.ramp[((light * LEVELS as f32) as usize).min(LEVELS)];
        let Some(&[r, g, b, _]) = self.wheel.get(key as usize % (1 << HUE_BITS)) else {
            return color;
        };
        let scaled = |channel: u8| ((u32::from(channel) * factor) >> 8).min(255) as u8;
        [scaled(r), scaled(g), scaled(b), 255]
    }

    /// Where dots overlap, the nearest shows.
    fn paint_dots(&self, dot: &Dot, counts: &Counts, row: u32, out: &mut [Rgba]) {
        let (mut shown, reach) = (vec![0; out.len()], dot.reach as u32);
        for source in row.saturating_sub(reach).max(counts.rows().start)
            ..(row + reach + 1).min(counts.rows().end)
        {
            let covers = dot.row(source.abs_diff(row) as usize);
            for (center, &key) in counts
                .nearest(source)
                .iter()
                .enumerate()
                .filter(|(_, key)| **key != 0)
            {
                let color = self.color(key, light_of_point(self.nearness(key)));
                for x in center.saturating_sub(dot.reach)..(center + dot.reach + 1).min(out.len()) {
                    let cover = u32::from(covers[x + dot.reach - center]);
                    let rank = u64::from(cover) << 32 | u64::from(key);
                    if cover > 0 && rank > shown[x] {
                        (shown[x], out[x]) = (rank, self.colors.thinned(color, cover));
                    }
                }
            }
        }
    }
}

/// For a point that stands alone.
#[inline(always)]
fn light_of_point(nearness: f32) -> f32 {
    0.55 + 0.3 * nearness
}

/// From 0 to 1, in even steps to the eye.
#[inline(always)]
fn light([x, y, z]: [f32; 3], hollow: f32, cast: f32) -> f32 {
    let at_least = |value: f32, least: f32| if value > least { value } else { least };
    let open = at_least(1.0 - 1.25 * hollow, 0.0);
    let lamp = at_least(x * LAMP[0] + y * LAMP[1] + z * LAMP[2], 0.0) * at_least(1.0 - cast, 0.0);
    let sky = 0.12 + 0.08 * z - 0.04 * y;
    (0.72 * lamp * (0.35 + 0.65 * open) + sky * open * open + 0.002).sqrt()
}
