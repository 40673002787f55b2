//! How many pixels have each count. Exposure is set from it, and the bands of a picture add theirs together.

use std::ops::Range;

use bytemuck::cast;
use wide::{f32x4, i32x4, u32x4};

use crate::engine::Counts;

/// Class 0 is for unlit pixels. Each doubling of the count has 128 more.
pub const CLASSES: usize = 32 * 128;
const CLASS_OFFSET: u32 = (1f32.to_bits() >> 16) - 1;

#[inline(always)]
pub fn class_of(count: u32) -> usize {
    ((count.min(i32::MAX as u32) as f32).to_bits() >> 16).saturating_sub(CLASS_OFFSET) as usize
}

/// The least count in a class above 0.
pub fn count_of(class: usize) -> f64 {
    f32::from_bits((class as u32 + CLASS_OFFSET) << 16).into()
}

/// Visits every lit pixel of a row, and some unlit ones near them, with its place, count and class.
#[inline(always)]
pub fn for_lit(row: &[u32], mut visit: impl FnMut(usize, u32, usize)) {
    let (fours, rest) = row.as_chunks::<4>();
    for (index, four) in fours.iter().enumerate() {
        let counts = u32x4::from_array(*four);
        if cast::<_, u128>(counts) == 0 {
            continue;
        }
        // A signed conversion is quick, and right below 2^31. From there up, counts are painted alike.
        let counts: i32x4 = cast(counts.min(cast(i32x4::splat(i32::MAX))));
        let classes: i32x4 =
            (cast::<_, i32x4>(f32x4::from_i32x4(counts)) >> 16) - i32x4::splat(CLASS_OFFSET as i32);
        let [a, b, c, d] = classes.max(i32x4::splat(0)).to_array();
        visit(4 * index, four[0], a as usize % CLASSES);
        visit(4 * index + 1, four[1], b as usize % CLASSES);
        visit(4 * index + 2, four[2], c as usize % CLASSES);
        visit(4 * index + 3, four[3], d as usize % CLASSES);
    }
    for (offset, &count) in rest.iter().enumerate() {
        visit(4 * fours.len() + offset, count, class_of(count));
    }
}

fn ones_in(bits: &[u16]) -> u32 {
    let (fours, rest) = bits.as_chunks::<4>();
    fours
        .iter()
        .map(|four| cast::<_, u64>(*four).count_ones())
        .chain(rest.iter().map(|one| one.count_ones()))
        .sum()
}

/// Pixels by class. Unlit ones are not counted: their place holds the number of ninths that were marked.
pub struct Histogram(pub Vec<u32>);

impl Histogram {
    pub fn of_rows(counts: &Counts, rows: Range<u32>) -> Self {
        let (mut pixels, mut marked) = (Box::new([0; CLASSES]), 0);
        for row in rows {
            for_lit(
                counts.row(row),
                #[inline(always)]
                |_, _, class| pixels[class] += 1,
            );
            marked += counts.coverage_masks(row).map_or(0, ones_in);
        }
        pixels[0] = marked;
        Self(pixels.to_vec())
    }

    /// Adds up censuses that are laid end to end.
    pub fn sum(histograms: &[u32]) -> Self {
        let mut pixels = vec![0; CLASSES];
        for histogram in histograms.chunks_exact(CLASSES) {
            pixels
                .iter_mut()
                .zip(histogram)
                .for_each(|(sum, more)| *sum += more);
        }
        Self(pixels)
    }

    /// Each count that occurs, rising, and how many pixels have it.
    pub fn groups(&self) -> impl Iterator<Item = (f64, f64)> {
        self.0
            .iter()
            .enumerate()
            .skip(1)
            .filter(|(_, pixels)| **pixels > 0)
            .map(|(class, &pixels)| (count_of(class), pixels.into()))
    }

    pub fn lit_pixels(&self) -> f64 {
        self.groups().map(|(_, pixels)| pixels).sum()
    }

    /// The part of a lit pixel that the figure covers, on average.
    pub fn mean_coverage(&self) -> f64 {
        f64::from(self.0[0]) / (9.0 * self.lit_pixels())
    }

    /// The points that landed in the picture, to within 1%.
    pub fn total_count(&self) -> f64 {
        self.groups().map(|(count, pixels)| count * pixels).sum()
    }

    /// Whether every pixel is lit, and they differ by little more than chance.
    pub fn is_flat(&self, size: crate::engine::Size) -> bool {
        let (low, usual, high) = (self.quantile(0.05), self.quantile(0.5), self.quantile(0.95));
        self.lit_pixels() >= size.pixels() as f64
            && usual > 100.0
            && high - low < 4.0 * usual.sqrt() + 0.05 * usual
    }

    /// The count that this part of the lit pixels do not pass.
    pub fn quantile(&self, part: f64) -> f64 {
        let mut left = part * self.lit_pixels();
        let reached = self.groups().find(|(_, pixels)| {
            left -= pixels;
            left <= 0.0
        });
        reached.map_or(1.0, |(count, _)| count)
    }
}
