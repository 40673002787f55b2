//! Stratified allocation of points to stamps, in proportion to their weights.
//!
//! The stamps partition the interval from 0 to 2^64, each with a part as long as its weight. Points
//! go alternately to the two halves of the interval, starting with a random one, and likewise
//! within each half, recursively. This is a van der Corput sequence with Owen scrambling, of which
//! only the counts are computed.
//!
//! So each stamp gets its exact share on average, and is always within a few points of it. The
//! total is exact, and allocating more points never takes one away from a stamp.

use crate::engine::random::hash;

/// The descent ends at a random level, so a test for its end is often mispredicted. It is quicker
/// to go on for a few levels, which changes nothing once no points are left.
const LEVELS_PER_TEST: usize = 4;

/// How many of the first `total` points go to the part of the interval below `boundary`.
pub fn points_below(boundary: u64, total: u64, seed: u64) -> u64 {
    if total == 0 {
        return 0;
    }

    // Descend the binary tree of halves toward `boundary`. While the points divide evenly, nothing
    // is random, so those levels are taken in one step.
    let even_levels = total.trailing_zeros();
    let mut in_node = total >> even_levels;
    let nodes_below = boundary.checked_shr(u64::BITS - even_levels).unwrap_or(0);
    let mut below = nodes_below * in_node;

    let mut bit: u64 = 1 << (u64::BITS - 1 - even_levels);
    while in_node > 0 && bit > 0 {
        for _ in 0..LEVELS_PER_TEST {
            let midpoint = (boundary & bit.wrapping_neg()) | bit;
            let coin_flip = hash(seed, midpoint) & 1;
            let in_lower_half = (in_node + coin_flip) / 2;

            let goes_up = u64::from(boundary & bit != 0);
            below += goes_up * in_lower_half;
            in_node = goes_up * (in_node - in_lower_half) + (1 - goes_up) * in_lower_half;
            bit >>= 1;
        }
    }
    below
}

#[cfg(test)]
mod tests {
    use super::points_below;

    #[test]
    fn a_share_stays_proportional_and_never_shrinks() {
        let seed = 5;
        let start = u64::MAX / 7;
        let end = u64::MAX / 3;
        let share = |total| points_below(end, total, seed) - points_below(start, total, seed);

        for total in 0..5000 {
            assert!(matches!(share(total + 1) - share(total), 0 | 1));
            let expected = total as f64 * (1.0 / 3.0 - 1.0 / 7.0);
            assert!((share(total) as f64 - expected).abs() < 6.0);
        }
    }

    #[test]
    fn a_share_of_less_than_one_point_is_right_on_average() {
        let hits: u64 = (0..100_000)
            .map(|seed| points_below(u64::MAX / 1000, 12, seed))
            .sum();

        let expected: f64 = 100_000.0 * 12.0 / 1000.0;
        let standard_deviation = expected.sqrt();
        let error = (hits as f64 - expected).abs();
        assert!(error < 4.0 * standard_deviation, "{hits}");
    }
}
