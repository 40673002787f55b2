//! From a surface's samples to what each pixel keeps of them.

use super::Traced;
use super::samples::{EMPTY, Samples};
use crate::engine::depth::{self, Facet, HUE_BITS};

/// The samples on each side of a strip that its slopes depend on.
pub const MARGIN: usize = 2;

/// Each pixel has `fineness` samples each way.
pub fn of(samples: &Samples, fineness: usize) -> Traced {
    let [width, height] = [samples.width, samples.height].map(|side| (side - 2 * MARGIN) / fineness);
    let (stride, keys) = (samples.width, &samples.keys[..]);
    let per_step = (1.0 / samples.scale / f64::from(1 << HUE_BITS)) as f32;
    let rise = |from: usize, to: usize| (keys[to] - keys[from]) as f32 * per_step;
    let slope = |at: usize, step: usize| depth::slope(rise(at - 2 * step, at) / 2.0, rise(at, at + 2 * step) / 2.0);
    let to_key_steps = depth::FINEST / samples.scale / fineness as f64;

    let mut traced = Traced {
        surface: Vec::with_capacity(width * height),
        facets: Vec::with_capacity(width * height),
        ..Traced::default()
    };
    for pixel in 0..width * height {
        let first = (pixel / width * fineness + MARGIN) * stride + pixel % width * fineness + MARGIN;
        let (mut sum, mut covered, mut nearest) = ([0.0; 3], 0.0f32, EMPTY);
        for sample in 0..fineness * fineness {
            let at = first + sample / fineness * stride + sample % fineness;
            if keys[at] != EMPTY {
                let normal = depth::normal(slope(at, 1), slope(at, stride));
                sum = [sum[0] + normal[0], sum[1] + normal[1], sum[2] + normal[2]];
                (covered, nearest) = (covered + 1.0, nearest.max(keys[at]));
            }
        }
        let steps = ((nearest >> HUE_BITS) as f64 * to_key_steps + depth::MIDDLE) as i64;
        let key = ((steps << HUE_BITS | nearest & ((1 << HUE_BITS) - 1)) as u32).max(1);
        traced.surface.push(if nearest == EMPTY { 0 } else { key });
        traced.facets.push(
            Facet { normal: sum.map(|sum| sum / covered.max(1.0)), cover: covered / (fineness * fineness) as f32 }
                .packed(),
        );
    }
    traced
}
