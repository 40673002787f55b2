//! A grid of samples, each with the depth of the nearest thing that has been drawn on it.

use std::ops::Range;

use wide::{f32x4, i32x4};

use super::cloud::Cloud;
use crate::engine::depth::{self, HUE_BITS};
use crate::engine::tint::Tint;
use crate::math::{Affine3, Cuboid, Point3};

/// Far behind everything, but not so far that a difference overflows.
pub const EMPTY: i64 = i64::MIN / 2;
/// Adding this rounds a small float to an integer, and leaves that integer in the low bits.
const MAGIC: f32 = 12_582_912.0;

pub struct Samples {
    pub width: usize,
    pub height: usize,
    /// As the keys of [`depth`], but with room for any zoom.
    pub keys: Vec<i64>,
    /// Steps of depth to a sample.
    pub scale: f64,
}

impl Samples {
    /// For things that lie within this box.
    pub fn new(width: usize, height: usize, all: Cuboid) -> Self {
        let scale = depth::FINEST.min(2e15 / (all.center.z.abs() + all.half_size.z));
        Self {
            width,
            height,
            keys: vec![EMPTY; width * height],
            scale,
        }
    }

    #[inline(always)]
    fn key_at(&self, depth: f64) -> i64 {
        ((depth * self.scale) as i64) << HUE_BITS
    }

    #[inline(always)]
    pub fn depth_at(&self, column: usize, row: usize) -> f64 {
        (self.keys[row * self.width + column] >> HUE_BITS) as f64 / self.scale
    }

    /// The depth of the nearest of all.
    pub fn nearest(&self) -> Option<f64> {
        Some((self.keys.iter().max().filter(|&&key| key != EMPTY)? >> HUE_BITS) as f64 / self.scale)
    }

    #[inline(always)]
    pub fn meets(
        &self,
        Cuboid {
            center,
            half_size: half,
        }: Cuboid,
    ) -> bool {
        let (x, y) = (self.width as f64 / 2.0, self.height as f64 / 2.0);
        (center.x - x).abs() < half.x + x && (center.y - y).abs() < half.y + y
    }

    /// The columns and rows of a box that meets the grid.
    #[inline(always)]
    pub fn under(
        &self,
        Cuboid {
            center,
            half_size: half,
        }: Cuboid,
    ) -> (Range<usize>, Range<usize>) {
        let span = |middle: f64, half: f64, len: usize| {
            (middle - half) as usize..((middle + half) as usize).min(len - 1) + 1
        };
        (
            span(center.x, half.x, self.width),
            span(center.y, half.y, self.height),
        )
    }

    /// Whether all of a box lies behind what has been drawn.
    #[inline(never)]
    pub fn hide(&self, cuboid: Cuboid) -> bool {
        let (front, (columns, rows)) = (
            self.key_at(cuboid.center.z + cuboid.half_size.z),
            self.under(cuboid),
        );
        for row in rows {
            for &key in &self.keys[row * self.width + columns.start..row * self.width + columns.end]
            {
                if key < front {
                    return false;
                }
            }
        }
        true
    }

    pub fn put(&mut self, column: usize, row: usize, depth: f64, tint: Tint) {
        self.keys[row * self.width + column] = self.key_at(depth) | tint.wheel_index(1) as i64;
    }

    /// Draws other samples in one tint, with their first at a place and their depths raised by its z.
    #[inline(never)]
    pub fn copy(&mut self, from: &Self, place: Point3, tint: Tint) {
        let (left, top) = (place.x.round() as isize, place.y.round() as isize);
        let base = self.key_at(place.z) | tint.wheel_index(1) as i64;
        let within = |start: isize, len: usize, all: usize| {
            start.max(0)..(start + len as isize).min(all as isize)
        };
        let columns = within(left, from.width, self.width);
        for row in within(top, from.height, self.height).filter(|_| !columns.is_empty()) {
            let source =
                &from.keys[((row - top) * from.width as isize + columns.start - left) as usize..];
            let target = &mut self.keys[(row * self.width as isize + columns.start) as usize..]
                [..columns.len()];
            let mut at = 0;
            while at < target.len().min(source.len()) {
                let key = if source[at] == EMPTY {
                    EMPTY
                } else {
                    (source[at] >> HUE_BITS << HUE_BITS) + base
                };
                target[at] = if key > target[at] { key } else { target[at] };
                at += 1;
            }
        }
    }

    /// Draws a cloud through a map that keeps it small.
    #[inline(never)]
    pub fn draw(&mut self, map: &Affine3, cloud: &Cloud, tint: Tint) {
        // Each coordinate is measured in f32 from a whole number nearby.
        let (left, top, depth) = (
            map.shift.x.floor(),
            map.shift.y.floor(),
            map.shift.z * self.scale,
        );
        let across = Axis::new(map.rows[0].to_array(), map.shift.x - left - 0.5);
        let down = Axis::new(map.rows[1].to_array(), map.shift.y - top - 0.5);
        let out = Axis::new((map.rows[2] * self.scale).to_array(), depth - depth.floor());
        let (left, top) = (left as i32, top as i32);
        let base = (depth.floor() as i64) << HUE_BITS | tint.wheel_index(1) as i64;
        let (width, height, keys) = (
            self.width as u32,
            self.height as u32,
            self.keys.as_mut_slice(),
        );
        let mut landing = Landing {
            keys,
            width,
            height,
            left,
            top,
            base,
        };
        for four in &cloud.points {
            let (columns, rows, steps) = (across.of(four), down.of(four), out.of(four));
            landing.land(columns[0], rows[0], steps[0]);
            landing.land(columns[1], rows[1], steps[1]);
            landing.land(columns[2], rows[2], steps[2]);
            landing.land(columns[3], rows[3], steps[3]);
        }
    }
}

/// The grid, and the column, row and key that a cloud's points are measured from.
struct Landing<'a> {
    keys: &'a mut [i64],
    width: u32,
    height: u32,
    left: i32,
    top: i32,
    base: i64,
}

impl Landing<'_> {
    #[inline(always)]
    fn land(&mut self, column: i32, row: i32, steps: i32) {
        let (column, row) = (
            column.wrapping_add(self.left) as u32,
            row.wrapping_add(self.top) as u32,
        );
        if column < self.width && row < self.height {
            let (nearest, key) = (
                &mut self.keys[(row * self.width + column) as usize],
                self.base + (i64::from(steps) << HUE_BITS),
            );
            *nearest = if key > *nearest { key } else { *nearest };
        }
    }
}

/// One row of a map.
struct Axis([f32x4; 4]);

impl Axis {
    #[inline(always)]
    fn new([x, y, z]: [f64; 3], shift: f64) -> Self {
        Self([
            f32x4::splat(x as f32),
            f32x4::splat(y as f32),
            f32x4::splat(z as f32),
            f32x4::splat(shift as f32),
        ])
    }

    /// For four points, rounded.
    #[inline(always)]
    fn of(&self, [x, y, z]: &[f32x4; 3]) -> [i32; 4] {
        let place =
            *x * self.0[0] + *y * self.0[1] + *z * self.0[2] + self.0[3] + f32x4::splat(MAGIC);
        (bytemuck::cast::<_, i32x4>(place) - i32x4::splat(MAGIC.to_bits() as i32)).to_array()
    }
}
