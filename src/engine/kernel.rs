//! The inner loop: sends points through one affine map, four at a time, and counts where they land.
//!
//! Its rules: no branch and no bounds check per point; the same rounding on every back end (simd128, SSE2, NEON) and
//! for every band of the picture; and addresses that are safe whatever the points are, NaN included.
#![allow(unsafe_code)]

use bytemuck::cast;
use wide::{f32x4, i16x8, i32x4, u32x4};

use super::tint::Tint;
use super::walkers::LANES;
use crate::game::geometry::{Affine, Point};

/// Adding this rounds a small float to an integer, and leaves that integer in the low bits.
const MAGIC: f32 = 12_582_912.0;
/// Addresses are made in batches, so that the increments do not wait for the arithmetic.
const BATCH: usize = 256;

/// The points of a pool, by coordinate. Both slices run at least `LANES - 1` past `len`.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub xs: &'a [f32],
    pub ys: &'a [f32],
    pub len: usize,
}

/// Some rows of counts. Misses go to the last `LANES` cells, which are no pixel's.
pub struct Grid<'a> {
    pub cells: &'a mut [u32],
    /// As long as `cells`, or empty.
    pub tints: &'a mut [Tint],
    pub stride: i32,
    pub width: i32,
    pub top: i32,
    pub height: i32,
    /// Whether a cell may be so full that an increment must be checked.
    pub may_saturate: bool,
}

/// A map to pixels, measured from a nearby pixel so that f32 is precise enough.
pub struct Mapping {
    linear: [f32; 4],
    shift: [f32; 2],
    origin: [i32; 2],
}

impl Mapping {
    pub fn new(map: &Affine) -> Self {
        // Ties round to even, so an even origin sends a point on a pixel's edge the same way in every piece.
        let even = |pixels: f64| (pixels.clamp(-1e6, 1e6) as i32) & !1;
        let origin = [even(map.shift.x), even(map.shift.y)];
        let shift = map.shift - Point::new(f64::from(origin[0]) + 0.5, f64::from(origin[1]) + 0.5);
        Self { linear: [map.a, map.b, map.c, map.d].map(|v| v as f32), shift: [shift.x as f32, shift.y as f32], origin }
    }
}

/// `is_inside` promises that every point lands in the grid. A broken promise miscounts, but is still safe.
pub fn stamp(run: Run, mapping: &Mapping, tint: Tint, is_inside: bool, grid: &mut Grid) {
    assert!(grid.cells.len() >= LANES && (grid.tints.is_empty() || grid.tints.len() == grid.cells.len()));
    let turns = mapping.linear[1] != 0.0 || mapping.linear[2] != 0.0;
    let mut batch = [std::mem::MaybeUninit::<u32x4>::uninit(); BATCH / LANES];
    for start in (0..run.len).step_by(BATCH) {
        let len = (run.len - start).min(BATCH);
        let vectors = len.div_ceil(LANES);
        let (xs, ys) = (&run.xs[start..start + vectors * LANES], &run.ys[start..start + vectors * LANES]);
        match (turns, is_inside) {
            (false, true) => locate::<false, false>(xs, ys, mapping, grid, &mut batch),
            (true, true) => locate::<true, false>(xs, ys, mapping, grid, &mut batch),
            (_, false) => locate::<true, true>(xs, ys, mapping, grid, &mut batch),
        }
        // SAFETY: `locate` has written `vectors` vectors of `LANES` addresses, which is at least `len`.
        let addresses = unsafe { std::slice::from_raw_parts(batch.as_ptr().cast::<u32>(), len) };
        // SAFETY: `locate` clamps every address to the cells, and the tints are as many or none, as asserted.
        unsafe { land(addresses, tint, grid) };
    }
}

#[inline(always)]
fn locate<const TURNS: bool, const CLIPS: bool>(
    xs: &[f32],
    ys: &[f32],
    mapping: &Mapping,
    grid: &Grid,
    batch: &mut [std::mem::MaybeUninit<u32x4>],
) {
    let [a, b, c, d] = mapping.linear.map(f32x4::splat);
    let [shift_x, shift_y] = mapping.shift.map(f32x4::splat);
    let magic = f32x4::splat(MAGIC);
    let (left, top) = (mapping.origin[0], mapping.origin[1] - grid.top);
    let to_column = i32x4::splat(left.wrapping_sub(MAGIC.to_bits() as i32));
    let to_row = i32x4::splat(top.wrapping_sub(MAGIC.to_bits() as i32));
    let to_address = to_column + i32x4::splat(top.wrapping_mul(grid.stride));
    // A dot product of 16-bit halves multiplies the low half by the stride, and drops the magic in the high half.
    let stride: i16x8 = cast(i32x4::splat(grid.stride));
    let (width, height) = (i32x4::splat(grid.width), i32x4::splat(grid.height));
    let last = grid.cells.len() as u32 - 1;
    let spare: i32x4 = cast([last, last - 1, last - 2, last - 3]);

    for ((xs, ys), slot) in xs.as_chunks::<LANES>().0.iter().zip(ys.as_chunks::<LANES>().0).zip(batch) {
        let (x, y) = (f32x4::from_array(*xs), f32x4::from_array(*ys));
        let (across, down) = if TURNS { (a * x + b * y, c * x + d * y) } else { (a * x, d * y) };
        let (across, down): (i32x4, i32x4) = (cast(across + shift_x + magic), cast(down + shift_y + magic));
        let address = if CLIPS {
            let (column, row) = (across + to_column, down + to_row);
            // The sign bit of each term is set only within the grid.
            let hit: i32x4 = ((column - width) & (row - height) & !(column | row)) >> 31;
            ((cast::<_, i16x8>(row).dot(stride) + column) & hit) | (spare & !hit)
        } else {
            cast::<_, i16x8>(down).dot(stride) + across + to_address
        };
        slot.write(cast::<_, u32x4>(address).min(u32x4::splat(last)));
    }
}

/// # Safety
/// Every address is an index of `grid.cells`, and of `grid.tints` unless that is empty.
#[inline(always)]
unsafe fn land(addresses: &[u32], tint: Tint, grid: &mut Grid) {
    let (cells, tints) = (grid.cells.as_mut_ptr(), grid.tints.as_mut_ptr());
    // SAFETY: the caller's promise.
    let cell = |address: u32| unsafe { &mut *cells.add(address as usize) };
    if !grid.tints.is_empty() {
        // SAFETY: the caller's promise.
        unrolled(addresses, |address| add_tinted(cell(address), unsafe { &mut *tints.add(address as usize) }, tint));
    } else if grid.may_saturate {
        unrolled(addresses, |address| *cell(address) = cell(address).saturating_add(1));
    } else {
        unrolled(addresses, |address| *cell(address) = cell(address).wrapping_add(1));
    }
}

#[inline(always)]
fn unrolled(addresses: &[u32], mut visit: impl FnMut(u32)) {
    let (eights, rest) = addresses.as_chunks::<8>();
    for eight in eights {
        for &address in eight {
            visit(address);
        }
    }
    for &address in rest {
        visit(address);
    }
}

#[inline(always)]
pub fn add_tinted(cell: &mut u32, sum: &mut Tint, tint: Tint) {
    if *cell < Tint::MOST_SUMMED {
        *cell += 1;
        sum.0 += tint.0;
    } else {
        *cell = cell.saturating_add(1);
    }
}
