//! The kernel's main loop, which computes the addresses of each group of points and passes them to
//! a writer.
//!
//! The loop is software-pipelined: a group's addresses are computed two iterations before they are
//! written to. With speculative store bypass disabled, as it often is, a processor does not run a
//! load ahead of a store whose address is unknown. Without pipelining, loading the next points
//! would then wait for all the arithmetic on the current ones. One iteration is not enough, because
//! the compiler may move an iteration's loads after its stores.

use bytemuck::cast;

use super::locator::{ClipMode, IntGroup, LANE_INDICES, Locator, MatrixKind};
use super::mapping::Mapping;
use super::points::{GROUP_LEN, PointSlice, groups};
use crate::engine::sink::GridLayout;

/// Updates the cells that a group of points lands in.
pub trait GroupWriter {
    /// The length of the shortest plane that it writes to.
    fn cell_count(&self) -> usize;

    /// Writes the group that has this index among the points.
    ///
    /// # Safety
    /// Every address must be below [`Self::cell_count`].
    unsafe fn write_group(&mut self, addresses: IntGroup, group_index: usize);
}

/// Sends all points through `mapping`, and passes their addresses to `writer`.
#[inline(always)]
pub fn scatter<M: MatrixKind, C: ClipMode>(
    points: PointSlice,
    mapping: &Mapping,
    layout: GridLayout,
    mut writer: impl GroupWriter,
) {
    assert!(writer.cell_count() >= layout.cell_count);
    let locator = Locator::new(mapping, layout);
    let xs = groups(points.xs, points.len);
    let ys = groups(points.ys, points.len);
    if xs.is_empty() {
        return;
    }

    let last_index = xs.len() - 1;
    let mut newer = locator.locate_group::<M, C>(&xs[0], &ys[0]);
    if last_index > 0 {
        let mut older = newer;
        newer = locator.locate_group::<M, C>(&xs[1], &ys[1]);
        for index in 2..xs.len() {
            let next = locator.locate_group::<M, C>(&xs[index], &ys[index]);
            // SAFETY: the locator's addresses are below `layout.cell_count`, and the writer has
            // that many cells.
            unsafe { writer.write_group(older, index - 2) };
            older = newer;
            newer = next;
        }
        // SAFETY: as in the loop.
        unsafe { writer.write_group(older, last_index - 1) };
    }

    let last_len = points.len - last_index * GROUP_LEN;
    let last = [
        locator.discard_padding(newer[0], LANE_INDICES[0], last_len),
        locator.discard_padding(newer[1], LANE_INDICES[1], last_len),
    ];
    // SAFETY: as in the loop. The spare cells that padding goes to are among the
    // `layout.cell_count` cells.
    unsafe { writer.write_group(last, last_index) };
}

/// A group's lanes, two to a `u64`. Extracting a lane from a vector is slow, and this lets the
/// compiler extract two at once.
#[inline(always)]
pub fn lane_pairs(group: IntGroup) -> [u64; GROUP_LEN / 2] {
    cast(group)
}

/// The two lanes of one of the [`lane_pairs`].
#[inline(always)]
pub fn split_pair(pair: u64) -> [u32; 2] {
    [pair as u32, (pair >> 32) as u32]
}
