//! Records in the coverage masks which subpixels points land in.

use bytemuck::cast;
use wide::i32x4;

use super::locator::{Clipped, General, LANE_INDICES, Locator};
use super::mapping::Mapping;
use super::points::{GROUP_LEN, PointSlice, VECTOR_LEN, Vector, vectors};
use crate::engine::coverage::{PACKED_ADDRESS_BITS, subpixel_indices};
use crate::engine::sink::GridLayout;

/// Addresses are computed for this many vectors before any is written to, for the reason given in
/// `pipeline.rs`.
const VECTORS_PER_BATCH: usize = 64;

const ADDRESS_MASK: u32 = (1 << PACKED_ADDRESS_BITS) - 1;

/// Sets the bit of each point's subpixel in its pixel's mask.
#[inline(never)]
pub fn record_coverage(
    points: PointSlice,
    mapping: &Mapping,
    layout: GridLayout,
    masks: &mut [u16],
) {
    assert!(masks.len() == layout.cell_count && layout.cell_count <= 1 << PACKED_ADDRESS_BITS);
    let locator = Locator::new(mapping, layout);
    let x_batches = vectors(points.xs, points.len).chunks(VECTORS_PER_BATCH);
    let y_batches = vectors(points.ys, points.len).chunks(VECTORS_PER_BATCH);

    let mut remaining = points.len;
    let mut batch = [[0u32; VECTOR_LEN]; VECTORS_PER_BATCH];
    for (xs, ys) in x_batches.zip(y_batches) {
        for ((packed, &x), &y) in batch.iter_mut().zip(xs).zip(ys) {
            *packed = cast(locate_subpixels(&locator, x, y));
        }

        let len = remaining.min(VECTORS_PER_BATCH * VECTOR_LEN);
        remaining -= len;
        let mut record = |packed: u32| {
            let address = (packed & ADDRESS_MASK) as usize;
            let subpixel = packed >> PACKED_ADDRESS_BITS;
            // SAFETY: the locator's addresses are below `layout.cell_count`. As asserted, there are
            // that many masks, and the addresses fit in their bits.
            unsafe { *masks.get_unchecked_mut(address) |= 1 << subpixel };
        };
        let (groups, rest) = batch.as_flattened()[..len].as_chunks::<GROUP_LEN>();
        for group in groups {
            for &packed in group {
                record(packed);
            }
        }
        for &packed in rest {
            record(packed);
        }
    }
}

/// The addresses of four points, each with its subpixel's index in the top bits.
#[inline(always)]
fn locate_subpixels(locator: &Locator, xs: Vector, ys: Vector) -> i32x4 {
    let [x, y] = locator.transform::<General>(xs, ys);
    let addresses = locator.addresses::<Clipped>([x, y], LANE_INDICES[0]);
    addresses | (subpixel_indices(x, y) << PACKED_ADDRESS_BITS)
}
