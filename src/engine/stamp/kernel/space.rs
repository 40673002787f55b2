//! The kernel in space. It keeps the rules of the flat one, and leaves the counting to it where it can.

use bytemuck::cast;
use wide::{f32x4, i32x4};

use super::{
    Counter, GROUP, Group, LANE_NUMBERS, Locator, MAGIC, Mapping, PLAIN, Run, groups, stamp_on,
};
use crate::engine::depth::{self, HUE_BITS};
use crate::engine::sink::{Grid, PointSink};
use crate::engine::tint::Tint;
use crate::math::AffineMap;
use crate::math::{Affine3, Point3};

/// A map that turns is applied to this many points at a time, and they then land as those of a plain scaling do.
const BATCH: usize = 32 * GROUP;

/// A map to pixels across, down and toward the viewer.
pub struct Mapping3d {
    /// What comes after `turn`: it only scales each axis, and shifts.
    flat: Mapping,
    depth_per_z: f32,
    depth_shift: f64,
    turn: Option<[[f32; 3]; 3]>,
}

impl Mapping3d {
    pub fn new(map: &Affine3) -> Self {
        let turn = (!map.is_diagonal()).then(|| {
            map.rows
                .map(|row| row.to_array().map(|factor| factor as f32))
        });
        let rest = if turn.is_some() {
            Affine3 {
                shift: map.shift,
                ..Affine3::IDENTITY
            }
        } else {
            *map
        };
        Self {
            flat: Mapping::new(&rest.xy()),
            depth_per_z: rest.rows[2].z as f32,
            depth_shift: map.shift.z,
            turn,
        }
    }
}

/// As [`super::stamp`]. `zs` is as long as the run's other coordinates.
#[inline(always)]
pub fn stamp(
    run: Run,
    zs: &[f32],
    mapping: &Mapping3d,
    tint: Tint,
    is_inside: bool,
    sink: &mut dyn PointSink,
) {
    let Some(rows) = &mapping.turn else {
        return land(run, zs, mapping, tint, is_inside, sink);
    };
    let mut turned = [[[0.0; 4]; BATCH / 4]; 3];
    for start in (0..run.len).step_by(BATCH) {
        let len = (run.len - start).min(BATCH);
        turn(
            rows,
            [run.xs, run.ys, zs].map(|all| all[start..][..len.next_multiple_of(4)].as_chunks().0),
            &mut turned,
        );
        let [xs, ys, zs] = &turned;
        land(
            Run {
                xs: xs.as_flattened(),
                ys: ys.as_flattened(),
                len,
            },
            zs.as_flattened(),
            mapping,
            tint,
            is_inside,
            sink,
        );
    }
}

#[inline(never)]
fn turn(
    rows: &[[f32; 3]; 3],
    [xs, ys, zs]: [&[[f32; 4]]; 3],
    turned: &mut [[[f32; 4]; BATCH / 4]; 3],
) {
    for (&[per_x, per_y, per_z], out) in rows.iter().zip(turned) {
        let (per_x, per_y, per_z, mut at) = (
            f32x4::splat(per_x),
            f32x4::splat(per_y),
            f32x4::splat(per_z),
            0,
        );
        let len = xs.len().min(ys.len()).min(zs.len()).min(out.len());
        while at < len {
            let (x, y, z) = (
                f32x4::from_array(xs[at]),
                f32x4::from_array(ys[at]),
                f32x4::from_array(zs[at]),
            );
            out[at] = (x * per_x + y * per_y + z * per_z).to_array();
            at += 1;
        }
    }
}

fn land(
    run: Run,
    zs: &[f32],
    mapping: &Mapping3d,
    tint: Tint,
    is_inside: bool,
    sink: &mut dyn PointSink,
) {
    let Some(grid) = &mut sink.grid(run.len) else {
        return hand_over(run, zs, mapping, tint, sink);
    };
    let is_plain = grid.tints.is_empty() && !grid.may_saturate;
    if grid.depths.is_empty() || !is_plain {
        stamp_on(run, &mapping.flat, tint, is_inside, grid);
    }
    match (is_plain, is_inside) {
        _ if grid.depths.is_empty() => {}
        (true, true) => keep_nearest::<false, true>(run, zs, mapping, tint, grid),
        (true, false) => keep_nearest::<true, true>(run, zs, mapping, tint, grid),
        (false, _) => keep_nearest::<true, false>(run, zs, mapping, tint, grid),
    }
}

fn hand_over(run: Run, zs: &[f32], mapping: &Mapping3d, tint: Tint, sink: &mut dyn PointSink) {
    let pixel = |at: usize| {
        let flat = mapping.flat.apply(run.xs[at], run.ys[at]);
        Point3::new(
            flat.x,
            flat.y,
            f64::from(zs[at] * mapping.depth_per_z) + mapping.depth_shift,
        )
    };
    sink.add_points_3d(
        &(0..run.len).map(pixel).collect::<Vec<_>>(),
        &Affine3::IDENTITY,
        &|_| tint,
    );
}

/// From z to the keys of [`depth`].
struct Sounder {
    per_z: f32x4,
    shift: f32x4,
    hue: i32x4,
}

impl Sounder {
    #[inline(always)]
    fn keys(&self, zs: [f32; 4]) -> i32x4 {
        let steps: i32x4 =
            cast(f32x4::from_array(zs) * self.per_z + self.shift + f32x4::splat(MAGIC));
        let magic = MAGIC.to_bits() as i32;
        steps
            .max(i32x4::splat(magic + 1))
            .min(i32x4::splat(magic + depth::STEPS as i32 - 1))
            << HUE_BITS
            | self.hue
    }

    #[inline(always)]
    fn group(&self, zs: &Group) -> (i32x4, i32x4) {
        (self.keys(zs[0]), self.keys(zs[1]))
    }
}

/// Keeps the nearest point in each pixel, and with `COUNTS` also counts them.
#[inline(never)]
fn keep_nearest<const CLIPS: bool, const COUNTS: bool>(
    run: Run,
    zs: &[f32],
    mapping: &Mapping3d,
    tint: Tint,
    grid: &mut Grid,
) {
    assert!(grid.counts.len() >= GROUP && grid.depths.len() == grid.counts.len());
    let (locator, scale) = (Locator::new(&mapping.flat, grid), grid.depth_scale);
    let sounder = Sounder {
        per_z: f32x4::splat(mapping.depth_per_z * scale as f32),
        shift: f32x4::splat((mapping.depth_shift * scale + depth::MIDDLE) as f32),
        hue: i32x4::splat(tint.wheel_index(1) as i32),
    };
    let counter = Counter::<PLAIN> {
        cells: grid.counts.as_mut_ptr(),
        tints: grid.tints.as_mut_ptr(),
        tint,
    };
    let keeper = Keeper::<COUNTS> {
        counter,
        depths: grid.depths.as_mut_ptr(),
    };
    let padded = run.len.next_multiple_of(GROUP);
    let (xs, ys, zs) = (
        groups(&run.xs[..padded]),
        groups(&run.ys[..padded]),
        groups(&zs[..padded]),
    );
    if padded == 0 {
        return;
    }
    let (mut located, mut index) = (locator.group::<false, CLIPS>(&xs[0], &ys[0]), 1);
    while index < xs.len() {
        let next = locator.group::<false, CLIPS>(&xs[index], &ys[index]);
        // SAFETY: the locator keeps every address within the cells, and the depths are as many, as asserted.
        unsafe { keeper.group(located, sounder.group(&zs[index - 1])) };
        (located, index) = (next, index + 1);
    }
    let in_last_group = i32x4::splat((run.len + GROUP - padded) as i32);
    let (low, high) = (
        LANE_NUMBERS[0].simd_lt(in_last_group),
        LANE_NUMBERS[1].simd_lt(in_last_group),
    );
    let located = (
        locator.or_spare(located.0, low, 0),
        locator.or_spare(located.1, high, 1),
    );
    // SAFETY: as above. The spare cells are cells too.
    unsafe { keeper.group(located, sounder.group(&zs[index - 1])) };
}

struct Keeper<const COUNTS: bool> {
    counter: Counter<PLAIN>,
    depths: *mut u32,
}

impl<const COUNTS: bool> Keeper<COUNTS> {
    /// # Safety
    /// Each address is that of a cell and of a depth.
    #[inline(always)]
    unsafe fn group(&self, addresses: (i32x4, i32x4), keys: (i32x4, i32x4)) {
        // SAFETY: the caller's promise.
        unsafe {
            self.four(addresses.0, keys.0);
            self.four(addresses.1, keys.1);
        }
    }

    #[inline(always)]
    unsafe fn four(&self, addresses: i32x4, keys: i32x4) {
        let (addresses, keys): ([u64; 2], [u64; 2]) = (cast(addresses), cast(keys));
        // SAFETY: as for `group`.
        unsafe {
            self.one(addresses[0] as u32, keys[0] as u32);
            self.one((addresses[0] >> 32) as u32, (keys[0] >> 32) as u32);
            self.one(addresses[1] as u32, keys[1] as u32);
            self.one((addresses[1] >> 32) as u32, (keys[1] >> 32) as u32);
        }
    }

    #[inline(always)]
    unsafe fn one(&self, address: u32, key: u32) {
        // SAFETY: as for `group`.
        unsafe {
            let nearest = &mut *self.depths.add(address as usize);
            // It is rare once a picture has some points, so this branch is cheaper than a store.
            if key > *nearest {
                *nearest = key;
            }
            if COUNTS {
                self.counter.one(address as usize);
            }
        }
    }
}
