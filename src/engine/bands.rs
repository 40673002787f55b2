//! Shares a picture's rows among workers. The counts do not depend on how, only the speed does.

use std::ops::Range;

use super::plan::Plan;
use super::viewport::Size;

/// A worker's memory never shrinks, so in a large picture no band is much taller than an even share.
const MOST_UNEVEN: f64 = 1.35;
const SMALL_BAND_PIXELS: u32 = 1 << 19;

/// Up to `workers` bands that cover the picture, with about the same work in each.
pub fn split(plan: &Plan, size: Size, workers: u32) -> Vec<Range<u32>> {
    let height = size.height;
    // The weight of the pieces that start above each row's lower edge, and of those that end above it.
    let (mut started, mut ended) = (vec![0.0; height as usize + 1], vec![0.0; height as usize + 1]);
    let mut previous_end = 0;
    for stamp in &plan.stamps {
        let weight = (stamp.end - previous_end) as f64 / u64::MAX as f64;
        previous_end = stamp.end;
        started[stamp.rows.start.clamp(0, height as i32 - 1) as usize + 1] += weight;
        ended[stamp.rows.end.clamp(1, height as i32) as usize] += weight;
    }
    for row in 1..=height as usize {
        started[row] += started[row - 1];
        ended[row] += ended[row - 1];
    }
    let work = |rows: &Range<u32>| started[rows.end as usize] - ended[rows.start as usize];

    let workers = workers.clamp(1, height);
    let tallest =
        ((MOST_UNEVEN * f64::from(height) / f64::from(workers)).ceil() as u32).max(SMALL_BAND_PIXELS / size.width);
    let mut bands = Vec::new();
    let mut start = 0;
    for later in (0..workers).rev() {
        let done = |row: u32| (started[row as usize] + ended[row as usize]) / 2.0;
        let fair = done(start) + (done(height) - done(start)) / f64::from(later + 1);
        let end = (start..height).find(|&row| done(row) >= fair).unwrap_or(height);
        let end = end.min(start + tallest).max(height.saturating_sub(later * tallest)).clamp(start + 1, height - later);
        bands.push(start..end);
        start = end;
    }
    // Where most pieces cross most bands, more workers would only repeat each other's work.
    if bands.iter().map(work).fold(0.0, f64::max) > 0.9 { whole(size) } else { bands }
}

pub fn whole(size: Size) -> Vec<Range<u32>> {
    std::iter::once(0..size.height).collect()
}
