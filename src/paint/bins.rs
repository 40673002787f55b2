//! Sorts counts into logarithmic bins, which index the histogram and the color lookup tables.
//!
//! A count's bin comes from the top 16 bits of the count as an `f32`: its exponent and 7 bits of
//! mantissa. So there are 128 bins for each doubling, and no bin is wider than 1% of its counts.

use bytemuck::cast;
use wide::{f32x4, i32x4, u32x4};

/// The number of bins. Bin 0 is for a count of 0, and bin 1 is for a count of 1.
pub const BINS: usize = 32 * 128;

/// The low bits of the `f32` that do not affect the bin.
const DROPPED_BITS: u32 = 16;

/// Subtracted from the remaining bits, to put a count of 1 in bin 1.
const BIN_OFFSET: u32 = (1f32.to_bits() >> DROPPED_BITS) - 1;

/// Larger counts share the bin of this one, because the fast SIMD conversion to `f32` is signed.
const MAX_COUNT: u32 = i32::MAX as u32;

pub fn bin_of(count: u32) -> usize {
    let bits = (count.min(MAX_COUNT) as f32).to_bits();
    (bits >> DROPPED_BITS).saturating_sub(BIN_OFFSET) as usize
}

/// [`bin_of`] for four counts at once.
fn bins_of(counts: u32x4) -> [usize; 4] {
    let counts: i32x4 = cast(counts.min(u32x4::splat(MAX_COUNT)));
    let bits: i32x4 = cast(f32x4::from_i32x4(counts));
    let bins = (bits >> DROPPED_BITS) - i32x4::splat(BIN_OFFSET as i32);

    // The remainder changes no value, but lets the compiler omit the callers' bounds checks.
    bins.max(i32x4::ZERO)
        .to_array()
        .map(|bin| bin as usize % BINS)
}

/// The smallest count in a bin other than bin 0.
pub fn min_count_in(bin: usize) -> f64 {
    f32::from_bits((bin as u32 + BIN_OFFSET) << DROPPED_BITS).into()
}

/// Calls `visit(x, count, bin)` for every pixel of a row that has hits. Empty pixels are skipped
/// in groups of four, so some are visited too.
pub fn for_each_lit_pixel(row: &[u32], mut visit: impl FnMut(usize, u32, usize)) {
    let (groups, remainder) = row.as_chunks::<4>();
    for (group_index, &group) in groups.iter().enumerate() {
        let counts = u32x4::from_array(group);
        if cast::<_, u128>(counts) == 0 {
            continue;
        }
        let bins = bins_of(counts);
        for lane in 0..4 {
            visit(4 * group_index + lane, group[lane], bins[lane]);
        }
    }

    let remainder_start = 4 * groups.len();
    for (offset, &count) in remainder.iter().enumerate() {
        visit(remainder_start + offset, count, bin_of(count));
    }
}
