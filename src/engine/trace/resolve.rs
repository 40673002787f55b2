//! Resolves a supersampled depth buffer to pixels. Each pixel gets the key of its nearest sample,
//! the mean normal of its samples, and the fraction of them that the surface covers.
//!
//! Normals come from finite differences of the depths.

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

/// A pixel is a block of `N` × `N` samples. `N` is a constant so that the loops over it unroll.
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
    fn pixel(&self, top_left: usize) -> Option<Pixel> {
        let mut normal_sum = [0.0; 3];
        let mut covered = 0.0f32;
        let mut nearest = EMPTY;
        for row in 0..N {
            for column in 0..N {
                let index = top_left + row * self.stride + column;
                if self.keys[index] == EMPTY {
                    continue;
                }
                let normal = depth::normal(self.slope(index, 1), self.slope(index, self.stride));
                for (sum, component) in normal_sum.iter_mut().zip(normal) {
                    *sum += component;
                }
                covered += 1.0;
                nearest = nearest.max(self.keys[index]);
            }
        }
        if nearest == EMPTY {
            return None;
        }

        Some(Pixel {
            key: self.pixel_key(nearest),
            facet: Facet {
                normal: normal_sum.map(|sum| sum / covered),
                coverage: covered / (N * N) as f32,
            },
        })
    }

    /// The slope of the depth at a sample, along the axis on which neighbors are `stride` apart.
    #[inline]
    fn slope(&self, index: usize, stride: usize) -> f32 {
        let backward = self.keys[index] - self.keys[index - MARGIN * stride];
        let forward = self.keys[index + MARGIN * stride] - self.keys[index];
        depth::slope(
            backward as f32 * self.slope_per_key,
            forward as f32 * self.slope_per_key,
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
