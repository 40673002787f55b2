//! Deals points out to pieces in proportion to their weights.
//!
//! The pieces lie side by side along a line of length 2^64. Points go alternately to its two halves, starting with a
//! random one, and so on within each half. Every piece then gets its exact share on average and within a few points
//! at any time, the total is exact, and dealing more points never takes one back.

use crate::engine::random::hash;

/// How many of the first `points` go to the part of the line before `place`.
pub fn before(place: u64, points: u64, seed: u64) -> u64 {
    if points == 0 {
        return 0;
    }
    // While the points halve evenly, there is nothing to draw.
    let even_levels = points.trailing_zeros();
    let mut here = points >> even_levels;
    let mut dealt = place.checked_shr(64 - even_levels).unwrap_or(0) * here;
    for level in even_levels..64 {
        let branch = (place >> (63 - level) | 1) << (63 - level);
        let to_first_half = (here + (hash(seed, branch) & 1)) / 2;
        if place >> (63 - level) & 1 == 1 {
            dealt += to_first_half;
            here -= to_first_half;
        } else {
            here = to_first_half;
        }
        if here == 0 {
            break;
        }
    }
    dealt
}

#[cfg(test)]
mod tests {
    use super::before;

    #[test]
    fn dealing_more_never_takes_a_point_back() {
        let (start, end) = (u64::MAX / 7, u64::MAX / 3);
        let share = |points| before(end, points, 5) - before(start, points, 5);
        for points in 0..5000 {
            assert!(matches!(share(points + 1) - share(points), 0 | 1));
            assert!((share(points) as f64 - points as f64 * (1.0 / 3.0 - 1.0 / 7.0)).abs() < 6.0);
        }
    }

    #[test]
    fn a_share_of_less_than_one_point_is_right_on_average() {
        let hits: u64 = (0..100_000)
            .map(|seed| before(u64::MAX / 1000, 12, seed))
            .sum();
        assert!(
            (hits as f64 - 1200.0).abs() < 4.0 * 1200f64.sqrt(),
            "{hits}"
        );
    }
}
