//! The inner loop: sends points through one affine map, four at a time, and counts where they land.
//!
//! Its rules: no branch and no bounds check per point; the same rounding on every back end (simd128, SSE2, NEON) and
//! for every band of the picture; and addresses that are safe whatever the points are, NaN included.
#![allow(unsafe_code)]

pub mod space;

use bytemuck::cast;
use wide::{f32x4, i16x8, i32x4, u32x4};

use crate::engine::sink::{Grid, PointSink, SPARE_CELLS, add_tinted};
use crate::engine::tint::Tint;
use crate::math::{Affine, Point};

/// Adding this rounds a small float to an integer, and leaves that integer in the low bits.
const MAGIC: f32 = 12_582_912.0;
/// Points are taken in groups of this many: two vectors.
pub const GROUP: usize = 8;
const _: () = assert!(GROUP <= SPARE_CELLS);
const LANE_NUMBERS: [i32x4; 2] = [
    i32x4::from_array([0, 1, 2, 3]),
    i32x4::from_array([4, 5, 6, 7]),
];

/// The points of a pool, by coordinate. Both slices run at least `GROUP - 1` past `len`.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub xs: &'a [f32],
    pub ys: &'a [f32],
    pub len: usize,
}

/// A map to pixels, measured from a nearby pixel so that f32 is precise enough.
#[derive(Clone, Copy)]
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
        Self {
            linear: [map.a, map.b, map.c, map.d].map(|v| v as f32),
            shift: [shift.x as f32, shift.y as f32],
            origin,
        }
    }

    /// Where one point lands, strictly inside the pixel that the kernel would count it in.
    fn apply(&self, x: f32, y: f32) -> Point {
        let [a, b, c, d] = self.linear;
        let place = |local: f32, origin: i32| {
            let pixel = local + MAGIC - MAGIC;
            f64::from(origin)
                + f64::from(pixel)
                + f64::from(local - pixel).clamp(-0.499_99, 0.499_99)
                + 0.5
        };
        Point::new(
            place(x * a + y * b + self.shift[0], self.origin[0]),
            place(x * c + y * d + self.shift[1], self.origin[1]),
        )
    }
}

/// `is_inside` promises that every point lands in the wanted rows. A broken promise miscounts, but is still safe.
#[inline(always)]
pub fn stamp(run: Run, mapping: &Mapping, tint: Tint, is_inside: bool, sink: &mut dyn PointSink) {
    let Some(grid) = &mut sink.grid(run.len) else {
        return hand_over(run, mapping, tint, sink);
    };
    stamp_on(run, mapping, tint, is_inside, grid);
}

#[inline(always)]
fn stamp_on(run: Run, mapping: &Mapping, tint: Tint, is_inside: bool, grid: &mut Grid) {
    let turns = mapping.linear[1] != 0.0 || mapping.linear[2] != 0.0;
    let count = match (grid.tints.is_empty(), turns, is_inside) {
        (true, ..) if grid.may_saturate => count::<true, true, SATURATING>,
        (true, false, true) => count::<false, false, PLAIN>,
        (true, true, true) => count::<true, false, PLAIN>,
        (true, _, false) => count::<true, true, PLAIN>,
        (false, _, true) => count::<true, false, TINTED>,
        (false, _, false) => count::<true, true, TINTED>,
    };
    count(run, mapping, tint, grid);
    if !grid.coverage_masks.is_empty() {
        record_coverage(run, mapping, grid);
    }
}

#[inline(never)]
fn record_coverage(run: Run, mapping: &Mapping, grid: &mut Grid) {
    assert!(grid.coverage_masks.len() == grid.counts.len() && grid.counts.len() <= 1 << 28);
    let (locator, coverage_masks) = (
        Locator::new(mapping, grid),
        grid.coverage_masks.as_mut_ptr(),
    );
    let padded = run.len.next_multiple_of(GROUP);
    let (xs, ys) = (groups(&run.xs[..padded]), groups(&run.ys[..padded]));
    // Addresses are found some way ahead of their use, for the reason given in `count`.
    let (mut located, mut done) = ([[0u32; 4]; 64], 0);
    while 4 * done < run.len {
        let (batch, mut at) = ((run.len.div_ceil(4) - done).min(located.len()), 0);
        while at < batch {
            let four = done + at;
            located[at % 64] = cast(locator.with_subpixels(
                &xs[four / 2],
                &ys[four / 2],
                four % 2,
                run.len - 4 * four,
            ));
            at += 1;
        }
        for &packed in located[..batch].as_flattened() {
            // SAFETY: the locator keeps every address within the cells, and the ninths are as many, as asserted.
            unsafe { *coverage_masks.add((packed & 0x0fff_ffff) as usize) |= 1 << (packed >> 28) };
        }
        done += batch;
    }
}

/// For landings that want each point, and not just their counts.
fn hand_over(run: Run, mapping: &Mapping, tint: Tint, sink: &mut dyn PointSink) {
    let pixels: Vec<Point> = run
        .xs
        .iter()
        .zip(run.ys)
        .take(run.len)
        .map(|(&x, &y)| mapping.apply(x, y))
        .collect();
    sink.add_points(&pixels, &Affine::IDENTITY, &|_| tint);
}

/// The ways to count a landing.
const PLAIN: u8 = 0;
const SATURATING: u8 = 1;
const TINTED: u8 = 2;

fn count<const TURNS: bool, const CLIPS: bool, const WAY: u8>(
    run: Run,
    mapping: &Mapping,
    tint: Tint,
    grid: &mut Grid,
) {
    assert!(grid.counts.len() >= GROUP && (WAY != TINTED || grid.tints.len() == grid.counts.len()));
    let locator = Locator::new(mapping, grid);
    let counter = Counter::<WAY> {
        cells: grid.counts.as_mut_ptr(),
        tints: grid.tints.as_mut_ptr(),
        tint,
    };
    let padded = run.len.next_multiple_of(GROUP);
    let (xs, ys) = (groups(&run.xs[..padded]), groups(&run.ys[..padded]));
    if padded == 0 {
        return;
    }
    // Each group is located a turn before it lands. Many processors are set not to run a load ahead of a store whose
    // address is still unknown, and there the next points would otherwise wait for all of the arithmetic.
    let mut located = locator.group::<TURNS, CLIPS>(&xs[0], &ys[0]);
    let mut index = 1;
    while index < xs.len() {
        let next = locator.group::<TURNS, CLIPS>(&xs[index], &ys[index]);
        // SAFETY: the locator keeps every address within the cells, and the tints are as many, as asserted.
        unsafe { counter.group(located) };
        (located, index) = (next, index + 1);
    }
    let in_last_group = i32x4::splat((run.len + GROUP - padded) as i32);
    let (low, high) = (
        LANE_NUMBERS[0].simd_lt(in_last_group),
        LANE_NUMBERS[1].simd_lt(in_last_group),
    );
    // SAFETY: as above. The spare cells are cells too.
    unsafe {
        counter.group((
            locator.or_spare(located.0, low, 0),
            locator.or_spare(located.1, high, 1),
        ))
    };
}

/// From points to the addresses of their cells.
struct Locator {
    linear: [f32x4; 4],
    shift: [f32x4; 2],
    to_column: i32x4,
    to_row: i32x4,
    to_address: i32x4,
    stride: i16x8,
    width: i32x4,
    height: i32x4,
    last: u32x4,
}

impl Locator {
    #[inline(always)]
    fn new(mapping: &Mapping, grid: &Grid) -> Self {
        let [a, b, c, d] = mapping.linear;
        let (left, top) = (
            mapping.origin[0].wrapping_sub(MAGIC.to_bits() as i32),
            mapping.origin[1] - grid.top,
        );
        Self {
            linear: [
                f32x4::splat(a),
                f32x4::splat(b),
                f32x4::splat(c),
                f32x4::splat(d),
            ],
            shift: [
                f32x4::splat(mapping.shift[0]),
                f32x4::splat(mapping.shift[1]),
            ],
            to_column: i32x4::splat(left),
            to_row: i32x4::splat(top.wrapping_sub(MAGIC.to_bits() as i32)),
            to_address: i32x4::splat(left.wrapping_add(top.wrapping_mul(grid.stride))),
            stride: cast(i32x4::splat(grid.stride)),
            width: i32x4::splat(grid.width),
            height: i32x4::splat(grid.height),
            last: cast(i32x4::splat(grid.counts.len() as i32 - 1)),
        }
    }

    #[inline(always)]
    fn group<const TURNS: bool, const CLIPS: bool>(
        &self,
        xs: &Group,
        ys: &Group,
    ) -> (i32x4, i32x4) {
        (
            self.half::<TURNS, CLIPS>(xs, ys, 0),
            self.half::<TURNS, CLIPS>(xs, ys, 1),
        )
    }

    #[inline(always)]
    fn half<const TURNS: bool, const CLIPS: bool>(
        &self,
        xs: &Group,
        ys: &Group,
        half: usize,
    ) -> i32x4 {
        let (x, y, [a, b, c, d]) = (
            f32x4::from_array(xs[half]),
            f32x4::from_array(ys[half]),
            self.linear,
        );
        let (across, down) = if TURNS {
            (x * a + y * b, x * c + y * d)
        } else {
            (x * a, y * d)
        };
        let (across, down): (i32x4, i32x4) = (
            cast(across + self.shift[0] + f32x4::splat(MAGIC)),
            cast(down + self.shift[1] + f32x4::splat(MAGIC)),
        );
        // A dot product of 16-bit halves multiplies the low half by the stride, and drops the magic in the high half.
        let address = if CLIPS {
            let (column, row) = (across + self.to_column, down + self.to_row);
            // The sign bit of each term is set only within the grid.
            let is_hit: i32x4 =
                ((column - self.width) & (row - self.height) & ((column | row) ^ i32x4::splat(-1)))
                    >> 31;
            self.or_spare(
                cast::<_, i16x8>(row).dot(self.stride) + column,
                is_hit,
                half,
            )
        } else {
            cast::<_, i16x8>(down).dot(self.stride) + across + self.to_address
        };
        cast(cast::<_, u32x4>(address).min(self.last))
    }

    /// Addresses with the number of the ninth in their top four bits. Only the first `left` lanes are points.
    #[inline(always)]
    fn with_subpixels(&self, xs: &Group, ys: &Group, half: usize, left: usize) -> i32x4 {
        let (x, y, [a, b, c, d]) = (
            f32x4::from_array(xs[half]),
            f32x4::from_array(ys[half]),
            self.linear,
        );
        let (across, down) = (x * a + y * b + self.shift[0], x * c + y * d + self.shift[1]);
        let (across, down) = (third(across), third(down));
        let address = self.or_spare(
            self.half::<true, true>(xs, ys, half),
            LANE_NUMBERS[0].simd_lt(i32x4::splat(left as i32)),
            0,
        );
        address | (down + down + down + across) << 28
    }

    /// Each lane has a spare cell of its own, so that misses do not queue for one.
    #[inline(always)]
    fn or_spare(&self, address: i32x4, is_kept: i32x4, half: usize) -> i32x4 {
        is_kept.select(address, cast::<_, i32x4>(self.last) - LANE_NUMBERS[half])
    }
}

/// In the low bits, which third of its pixel a place is in.
#[inline(always)]
fn third(place: f32x4) -> i32x4 {
    cast(
        (place - (place + f32x4::splat(MAGIC) - f32x4::splat(MAGIC))) * f32x4::splat(2.999)
            + f32x4::splat(MAGIC + 1.0),
    )
}

struct Counter<const WAY: u8> {
    cells: *mut u32,
    tints: *mut u64,
    tint: Tint,
}

impl<const WAY: u8> Counter<WAY> {
    /// # Safety
    /// Each address is that of a cell and, for `TINTED`, of a tint.
    #[inline(always)]
    unsafe fn group(&self, (low, high): (i32x4, i32x4)) {
        // Taking a lane out of a vector is slow, so two come out together.
        let ([first, second], [third, fourth]): ([u64; 2], [u64; 2]) = (cast(low), cast(high));
        // SAFETY: the caller's promise.
        unsafe {
            self.pair(first);
            self.pair(second);
            self.pair(third);
            self.pair(fourth);
        }
    }

    #[inline(always)]
    unsafe fn pair(&self, addresses: u64) {
        // SAFETY: as for `group`.
        unsafe {
            self.one(addresses as u32 as usize);
            self.one((addresses >> 32) as usize);
        }
    }

    #[inline(always)]
    unsafe fn one(&self, address: usize) {
        // SAFETY: as for `group`.
        let cell = unsafe { &mut *self.cells.add(address) };
        match WAY {
            PLAIN => *cell = cell.wrapping_add(1),
            SATURATING => *cell = cell.saturating_add(1),
            // SAFETY: as for `group`.
            _ => add_tinted(cell, unsafe { &mut *self.tints.add(address) }, self.tint),
        }
    }
}

type Group = [[f32; 4]; 2];

#[inline(always)]
fn groups(values: &[f32]) -> &[Group] {
    values.as_chunks().0.as_chunks().0
}
