//! Shares a picture's rows among workers. The counts do not depend on how, only the speed does.

use std::ops::Range;

use super::plan::Plan;
use super::stampable::Stampable;

/// A worker's memory never shrinks, so in a large picture no band is much taller than an even share.
const MOST_UNEVEN: f64 = 1.35;
const SMALL_BAND_PIXELS: u32 = 1 << 19;

/// Up to `workers` bands that cover some rows of a picture this wide, with about the same work in each.
pub fn split<M: Stampable>(
    plan: &Plan<M>,
    width: u32,
    rows: Range<u32>,
    workers: u32,
) -> Vec<Range<u32>> {
    let (top, height) = (rows.start as i32, rows.len() as u32);
    // The weight of the pieces that start above each row, and of those that end above it.
    let (mut started, mut ended) = (
        vec![0.0; height as usize + 1],
        vec![0.0; height as usize + 1],
    );
    let mut previous_end = 0;
    for stamp in &plan.stamps {
        let weight = (stamp.end - std::mem::replace(&mut previous_end, stamp.end)) as f64;
        if stamp.rows.end > top && stamp.rows.start < rows.end as i32 {
            started[(stamp.rows.start.max(top) - top) as usize + 1] += weight;
            ended[(stamp.rows.end.min(rows.end as i32) - top) as usize] += weight;
        }
    }
    for row in 1..=height as usize {
        started[row] += started[row - 1];
        ended[row] += ended[row - 1];
    }
    let work = |band: &Range<u32>| started[band.end as usize] - ended[band.start as usize];
    let done = |row: u32| (started[row as usize] + ended[row as usize]) / 2.0;

    let workers = workers.clamp(1, height);
    let tallest = ((MOST_UNEVEN * f64::from(height) / f64::from(workers)).ceil() as u32)
        .max(SMALL_BAND_PIXELS / width);
    let mut bands = Vec::new();
    let mut start = 0;
    for later in (0..workers).rev() {
        let fair = done(start) + (done(height) - done(start)) / f64::from(later + 1);
        let end = (start..height)
            .find(|&row| done(row) >= fair)
            .unwrap_or(height);
        let end = end
            .min(start + tallest)
            .max(height.saturating_sub(later * tallest))
            .clamp(start + 1, height - later);
        bands.push(start..end);
        start = end;
    }
    // Where most pieces cross most bands, more workers would only repeat each other's work.
    if bands
        .iter()
        .any(|band| work(band) > 0.9 * work(&(0..height)))
    {
        return vec![rows];
    }
    bands
        .iter()
        .map(|band| rows.start + band.start..rows.start + band.end)
        .collect()
}
