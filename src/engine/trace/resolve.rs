//! Resolves a supersampled depth buffer to pixels. Each pixel gets the key of its nearest sample,
//! the mean normal of its samples, and the fraction of them that the surface covers.
//!
//! Normals come from finite differences of the depths.

use wide::f32x4;

use super::depth_buffer::{DepthBuffer, EMPTY, TINT_MASK};
use super::quality::SurfaceQuality;
use crate::engine::depth::{self, Facet, HUE_BITS};
use crate::engine::traced::TracedStrip;

/// The step of the finite differences, in samples, and so the margin that a buffer must have around
/// its pixels. A step of two has half as much noise from the point clouds as a step of one.
pub const MARGIN: usize = 2;

/// The buffer must have the supersampling of `quality`, and a margin.
pub fn resolve(buffer: &DepthBuffer, quality: SurfaceQuality) -> TracedStrip {
    match quality.supersampling() {
        1 => resolve_blocks::<1>(buffer),
        2 => resolve_blocks::<2>(buffer),
        other => unreachable!("no quality has {other}× supersampling"),
    }
}

/// A pixel is a block of `N` × `N` samples. `N` is 1 or 2, so that they fit in a vector.
#[inline(never)]
fn resolve_blocks<const N: usize>(buffer: &DepthBuffer) -> TracedStrip {
    let width = (buffer.width - 2 * MARGIN) / N;
    let height = (buffer.height - 2 * MARGIN) / N;
    let resolver = Resolver::<N>::new(buffer);

    let mut surface = vec![0; width * height];
    let mut facets = vec![Facet::EMPTY; width * height];
    for row in 0..height {
        let row_start = (row * N + MARGIN) * buffer.width + MARGIN;
        for column in 0..width {
            if let Some(pixel) = resolver.pixel(row_start + column * N) {
                surface[row * width + column] = pixel.key;
                facets[row * width + column] = pixel.facet.pack();
            }
        }
    }
    TracedStrip {
        depth_keys: surface,
        facets,
        ..TracedStrip::default()
    }
}

struct Pixel {
    /// In the format of [`depth`].
    key: u32,
    facet: Facet,
}

struct Resolver<'a, const N: usize> {
    keys: &'a [i64],
    /// The width of the buffer.
    stride: usize,
    /// Converts a difference between two keys that are [`MARGIN`] samples apart to a slope.
    slope_per_key: f32,
    /// Converts the buffer's fixed-point depths to those of a pixel's key.
    depth_factor: f64,
}

impl<'a, const N: usize> Resolver<'a, N> {
    fn new(buffer: &'a DepthBuffer) -> Self {
        let slope_per_step = 1.0 / MARGIN as f64 / buffer.scale;
        Self {
            keys: &buffer.keys,
            stride: buffer.width,
            slope_per_key: (slope_per_step / f64::from(1 << HUE_BITS)) as f32,
            depth_factor: depth::MAX_STEPS_PER_PIXEL / buffer.scale / N as f64,
        }
    }

    /// Resolves the pixel whose top left sample has this index. `None` if it is empty.
    #[inline]
    fn pixel(&self, top_left: usize) -> Option<Pixel> {
        let keys = self.block(top_left);
        let nearest = keys[0].max(keys[1]).max(keys[2].max(keys[3]));
        if nearest == EMPTY {
            return None;
        }

        let weight = |lane: usize| f32::from(lane < N * N && keys[lane] != EMPTY);
        let weights = f32x4::from_array([weight(0), weight(1), weight(2), weight(3)]);
        let covered = sum_of_lanes(weights);
        let mean = |values: f32x4| sum_of_lanes(values * weights) / covered;

        let [x, y, z] =
            depth::normals(self.slopes(top_left, 1), self.slopes(top_left, self.stride));
        Some(Pixel {
            key: self.pixel_key(nearest),
            facet: Facet {
                normal: [mean(x), mean(y), mean(z)],
                coverage: covered / (N * N) as f32,
            },
        })
    }

    /// The keys of a pixel's samples, one for each lane. A single sample is repeated.
    #[inline(always)]
    fn block(&self, top_left: usize) -> [i64; 4] {
        let top = &self.keys[top_left..][..N];
        let bottom = &self.keys[top_left + (N - 1) * self.stride..][..N];
        [top[0], top[N - 1], bottom[0], bottom[N - 1]]
    }

    /// The slopes of the depth at a pixel's samples, along the axis on which neighbors are `stride`
    /// apart.
    #[inline(always)]
    fn slopes(&self, top_left: usize, stride: usize) -> f32x4 {
        let before = self.block(top_left - MARGIN * stride);
        let own = self.block(top_left);
        let after = self.block(top_left + MARGIN * stride);
        depth::slopes(
            differences(before, own) * self.slope_per_key,
            differences(own, after) * self.slope_per_key,
        )
    }

    /// Narrows a sample's key to 32 bits. In a deep zoom the depth wraps around, as [`depth`]
    /// allows.
    fn pixel_key(&self, sample_key: i64) -> u32 {
        let steps =
            ((sample_key >> HUE_BITS) as f64 * self.depth_factor + depth::CENTER_STEP) as i64;
        let key = (steps << HUE_BITS | sample_key & TINT_MASK) as u32;
        // A key of 0 would mean an empty pixel.
        key.max(1)
    }
}

#[inline(always)]
fn differences(from: [i64; 4], to: [i64; 4]) -> f32x4 {
    let difference = |lane: usize| (to[lane] - from[lane]) as f32;
    f32x4::from_array([difference(0), difference(1), difference(2), difference(3)])
}

/// Unlike `reduce_add`, this adds in the same order on every machine.
#[inline(always)]
fn sum_of_lanes(values: f32x4) -> f32 {
    let [a, b, c, d] = values.to_array();
    a + b + c + d
}
