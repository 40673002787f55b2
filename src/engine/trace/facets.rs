//! From a surface's samples to what each pixel keeps of them.

use super::samples::{EMPTY, Samples};
use crate::engine::depth::{self, Facet, HUE_BITS};
use crate::engine::traced::Traced;

/// The samples on each side of a strip that its slopes depend on.
pub const MARGIN: usize = 2;

/// Each pixel has `fineness` samples each way: one or two.
pub fn of(samples: &Samples, fineness: usize) -> Traced {
    let [width, height] =
        [samples.width, samples.height].map(|side| (side - 2 * MARGIN) / fineness);
    let (mut surface, mut facets) = (vec![0; width * height], vec![Facet::BARE; width * height]);
    for (row, (surface, facets)) in surface
        .chunks_mut(width)
        .zip(facets.chunks_mut(width))
        .enumerate()
    {
        add_row(
            samples,
            (row * fineness + MARGIN) * samples.width + MARGIN,
            fineness,
            surface,
            facets,
        );
    }
    Traced {
        surface,
        facets,
        ..Traced::default()
    }
}

#[inline(never)]
fn add_row(
    samples: &Samples,
    mut first: usize,
    fineness: usize,
    surface: &mut [u32],
    facets: &mut [u32],
) {
    let (stride, keys) = (samples.width, &samples.keys[..]);
    let per_step = (0.5 / samples.scale / f64::from(1 << HUE_BITS)) as f32;
    let to_key_steps = depth::FINEST / samples.scale / fineness as f64;
    for pixel in 0..surface.len().min(facets.len()) {
        let (mut sum, mut covered, mut nearest) = ([0.0; 3], 0.0f32, EMPTY);
        let mut sample = 0;
        while sample < fineness * fineness {
            let at = first + (sample >> 1) * stride + (sample & 1);
            if keys[at] != EMPTY {
                let normal = depth::normal(
                    slope(keys, at, 1, per_step),
                    slope(keys, at, stride, per_step),
                );
                sum = [sum[0] + normal[0], sum[1] + normal[1], sum[2] + normal[2]];
                (covered, nearest) = (
                    covered + 1.0,
                    if keys[at] > nearest {
                        keys[at]
                    } else {
                        nearest
                    },
                );
            }
            sample += 1;
        }
        if nearest != EMPTY {
            let steps = ((nearest >> HUE_BITS) as f64 * to_key_steps + depth::MIDDLE) as i64;
            let key = (steps << HUE_BITS | nearest & ((1 << HUE_BITS) - 1)) as u32;
            surface[pixel] = key | u32::from(key == 0);
            let normal = [sum[0] / covered, sum[1] / covered, sum[2] / covered];
            facets[pixel] = Facet {
                normal,
                cover: covered / (fineness * fineness) as f32,
            }
            .packed();
        }
        first += fineness;
    }
}

/// Over two samples each way, which halves the grain of the clouds.
#[inline(always)]
fn slope(keys: &[i64], at: usize, step: usize, per_step: f32) -> f32 {
    let (before, after) = (
        keys[at] - keys[at - MARGIN * step],
        keys[at + MARGIN * step] - keys[at],
    );
    depth::slope(before as f32 * per_step, after as f32 * per_step)
}
