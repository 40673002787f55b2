//! Soft shadow, from the depths round a pixel.

use bytemuck::cast;
use wide::{f32x4, i32x4};

use crate::engine::depth::HUE_BITS;
use crate::engine::{Counts, PointSink, Size};
use crate::math::Point;

/// Pairs of neighbors, on opposite sides, that say how hollow a place is.
const PAIRS: usize = 36;
/// Neighbors toward the lamp, that say whether it is hidden.
const TOWARD_LAMP: usize = 20;
/// Rightward, downward and toward the viewer: a unit vector.
pub const LAMP: [f32; 3] = [-0.46, -0.64, 0.615];

/// How many pixels away a surface can shade another. Bands must know that many rows beyond their own.
pub fn reach(size: Size) -> u32 {
    (size.shorter() / 13.0).clamp(2.0, 240.0) as u32
}

#[derive(Clone, Copy)]
struct Neighbor {
    across: i32,
    down: i32,
    distance: f32,
}

impl Neighbor {
    fn at(offset: Point) -> Self {
        let (across, down) = (offset.x.round(), offset.y.round());
        Self {
            across: across as i32,
            down: down as i32,
            distance: Point::new(across, down).length() as f32,
        }
    }
}

pub struct AmbientOcclusion {
    around: Vec<Neighbor>,
    toward_lamp: Vec<Neighbor>,
}

/// Each is from 0, in the open, to 1.
pub struct Shadows {
    pub hollow: Vec<f32>,
    pub cast: Vec<f32>,
}

/// How far each neighbor is before its pixel, in steps. An empty one is far behind.
#[inline(always)]
fn rise(own: i32x4, neighbors: &[u32; 4]) -> f32x4 {
    let neighbors: i32x4 = cast(*neighbors);
    f32x4::from_i32x4(
        neighbors
            .simd_eq(i32x4::splat(0))
            .select(i32x4::splat(i32::MIN), neighbors - own)
            >> HUE_BITS,
    )
}

impl AmbientOcclusion {
    pub fn new(size: Size, is_draft: bool) -> Self {
        let [pairs, rays] =
            [PAIRS, TOWARD_LAMP].map(|count| if is_draft { count / 3 } else { count });
        let reach = f64::from(reach(size));
        // A fractal has hollows of every size, so each size gets about as many neighbors.
        let distance = |index: usize, count: usize| {
            let part = (index as f64 + 0.5) / count as f64;
            1.0 + (reach - 1.0) * part * part
        };
        let around = (0..pairs)
            .map(|index| Point::from_degrees(68.754 * index as f64) * distance(index, pairs));
        let lamp = libm::atan2(LAMP[1].into(), LAMP[0].into()).to_degrees();
        let ray = |index: usize| {
            Point::from_degrees(lamp + 24.0 * ((index as f64 * 0.618_034).fract() - 0.5))
                * distance(index, rays)
        };
        Self {
            around: around.map(Neighbor::at).collect(),
            toward_lamp: (0..rays).map(ray).map(Neighbor::at).collect(),
        }
    }

    /// For the pixels `left..right` of a row, whose depths have `scale` steps to a pixel.
    pub fn of_row(
        &self,
        counts: &Counts,
        row: u32,
        left: usize,
        right: usize,
        scale: f32,
    ) -> Shadows {
        let own = counts.nearest(row);
        let row_at = |down: i32| {
            row.checked_add_signed(down)
                .filter(|row| counts.rows().contains(row))
                .map(|row| counts.nearest(row))
        };
        // The whole vectors of pixels whose neighbors are within the picture.
        let span = |across: i32, is_paired: bool| {
            let (before, after) = if is_paired {
                (across.abs(), across.abs())
            } else {
                ((-across).max(0), across.max(0))
            };
            let (start, end) = (
                left.max(before as usize),
                (right + 3).min(own.len().saturating_sub(after as usize)),
            );
            start..start + end.saturating_sub(start) / 4 * 4
        };
        fn shifted(keys: &[u32], span: std::ops::Range<usize>, across: i32) -> &[[u32; 4]] {
            keys[span.start.wrapping_add_signed(across as isize)..][..span.len()]
                .as_chunks()
                .0
        }
        let (mut hollow, mut cast, mut pairs) = (
            vec![0.0; own.len()],
            vec![0.0; own.len()],
            vec![0i32; own.len() + 1],
        );
        for &Neighbor {
            across,
            down,
            distance,
        } in &self.around
        {
            let (span, Some((one, other))) = (span(across, true), row_at(down).zip(row_at(-down)))
            else {
                continue;
            };
            if !span.is_empty() {
                let rows = [
                    shifted(own, span.clone(), 0),
                    shifted(one, span.clone(), across),
                    shifted(other, span.clone(), -across),
                ];
                add_hollow(
                    rows,
                    1.0 / (distance * scale),
                    hollow[span.clone()].as_chunks_mut().0,
                );
                pairs[span.start] += 1;
                pairs[span.end] -= 1;
            }
        }
        for &Neighbor {
            across,
            down,
            distance,
        } in &self.toward_lamp
        {
            let (span, Some(other)) = (span(across, false), row_at(down)) else {
                continue;
            };
            if !span.is_empty() {
                let rows = [
                    shifted(own, span.clone(), 0),
                    shifted(other, span.clone(), across),
                ];
                add_cast(
                    rows,
                    1.0 / (distance * scale),
                    3.0 / self.toward_lamp.len() as f32,
                    cast[span].as_chunks_mut().0,
                );
            }
        }
        let mut counted = 0;
        for (hollow, more) in hollow[..right].iter_mut().zip(pairs) {
            counted += more;
            *hollow /= counted.max(1) as f32;
        }
        Shadows { hollow, cast }
    }
}

/// A place is hollow by as much as two opposite neighbors together rise above it, which on any plane is nothing.
#[inline(never)]
fn add_hollow([own, one, other]: [&[[u32; 4]]; 3], to_slope: f32, sums: &mut [[f32; 4]]) {
    let (to_slope, mut at) = (f32x4::splat(to_slope), 0);
    let len = sums.len().min(own.len()).min(one.len()).min(other.len());
    while at < len {
        let own: i32x4 = cast(own[at]);
        let (one, other) = (
            rise(own, &one[at]) * to_slope,
            rise(own, &other[at]) * to_slope,
        );
        let (high, low) = (
            one.fast_max(other).fast_min(f32x4::splat(2.5)),
            one.fast_min(other).fast_max(f32x4::splat(-2.5)),
        );
        let bend = ((high + low) * f32x4::splat(0.6) - f32x4::splat(0.05))
            .fast_max(f32x4::splat(0.0))
            .fast_min(f32x4::splat(1.0));
        sums[at] = (f32x4::from_array(sums[at]) + bend).to_array();
        at += 1;
    }
}

#[inline(never)]
fn add_cast([own, other]: [&[[u32; 4]]; 2], to_slope: f32, weight: f32, sums: &mut [[f32; 4]]) {
    let lamp_slope = f32x4::splat(LAMP[2] / (1.0 - LAMP[2] * LAMP[2]).sqrt());
    let (to_slope, mut at) = (f32x4::splat(to_slope), 0);
    let len = sums.len().min(own.len()).min(other.len());
    while at < len {
        let above = rise(cast(own[at]), &other[at]) * to_slope - lamp_slope;
        // What is far before the ray to the lamp most likely lets it pass behind.
        let hides = (above * f32x4::splat(1.5))
            .fast_min(f32x4::splat(1.0))
            .fast_min(f32x4::splat(1.6) - above * f32x4::splat(0.15))
            .fast_max(f32x4::splat(0.0));
        sums[at] = (f32x4::from_array(sums[at]) + hides * f32x4::splat(weight)).to_array();
        at += 1;
    }
}
