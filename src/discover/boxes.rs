//! The box-counting dimension: how the number of lit boxes grows as the boxes shrink.

use std::ops::RangeInclusive;

/// The levels that the line is fitted to: boxes of 2 to 16 pixels. Single pixels may not all be hit yet, and large
/// boxes are too few, and mostly overhang the figure's edge.
pub const FITTED: RangeInclusive<usize> = 1..=4;

/// How many boxes of 1, 2, 4, … pixels are lit, in a square picture whose side is a power of two.
pub fn lit_boxes(counts: &[u32]) -> Vec<f64> {
    let mut lit: Vec<bool> = counts.iter().map(|&count| count > 0).collect();
    let (mut side, mut totals) = (counts.len().isqrt(), Vec::new());
    while side >= 4 {
        totals.push(lit.iter().filter(|&&is_lit| is_lit).count() as f64);
        let half = side / 2;
        let corner = |at: usize| at / half * 2 * side + at % half * 2;
        lit = (0..half * half)
            .map(corner)
            .map(|at| lit[at] | lit[at + 1] | lit[at + side] | lit[at + side + 1])
            .collect();
        side = half;
    }
    totals
}

/// The least-squares line through (level, log₂ boxes): its slope, negated, and its height at level 0.
pub fn fit(boxes: &[f64]) -> (f64, f64) {
    let points: Vec<(f64, f64)> = FITTED
        .map(|level| (level as f64, libm::log2(boxes[level].max(1.0))))
        .collect();
    let mean =
        |of: &dyn Fn(&(f64, f64)) -> f64| points.iter().map(of).sum::<f64>() / points.len() as f64;
    let (x, y) = (mean(&|p| p.0), mean(&|p| p.1));
    let slope = mean(&|p| (p.0 - x) * (p.1 - y)) / mean(&|p| (p.0 - x) * (p.0 - x));
    (0.0 - slope, y - slope * x)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pascals_triangle_modulo_two_has_the_dimension_log2_of_3() {
        let counts: Vec<u32> = (0..256 * 256)
            .map(|at| u32::from((at / 256) & (at % 256) == 0))
            .collect();
        assert_eq!(
            lit_boxes(&counts),
            [6561.0, 2187.0, 729.0, 243.0, 81.0, 27.0, 9.0]
        );
        assert!((fit(&lit_boxes(&counts)).0 - 3f64.log2()).abs() < 1e-12);
    }
}
