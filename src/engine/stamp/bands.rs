//! Load balancing: divides a picture's rows into bands with about the same work. It affects speed,
//! but not counts.

use std::ops::Range;

use super::plan::Stamp;
use super::stampable::Stampable;
use crate::engine::viewport::Size;

/// A worker's memory never shrinks, so no large band is more than this many times the average
/// height.
const MAX_HEIGHT_RATIO: f64 = 1.35;

/// A band of up to this many pixels is small enough to have any height.
const SMALL_BAND_PIXELS: u32 = 1 << 19;

/// If a band would have more than this fraction of the work, most stamps span most bands. The
/// workers would only repeat each other's work, so the rows are not divided.
const MAX_WORK_FRACTION: f64 = 0.9;

/// Divides `rows` of a picture into at most `workers` bands.
pub fn split_into_bands<M: Stampable>(
    stamps: &[Stamp<M>],
    size: Size,
    rows: Range<u32>,
    workers: u32,
) -> Vec<Range<u32>> {
    // The whole picture decides. These are the initial stamps, which span a window of a large
    // picture even if the later ones do not.
    let whole = WorkProfile::new(stamps, &(0..size.height));
    let max_work = MAX_WORK_FRACTION * whole.work_in(0..size.height);
    let mut whole_bands = balance(&whole, size.width, 0..size.height, workers).into_iter();
    if whole_bands.any(|band| whole.work_in(band) > max_work) {
        return vec![rows];
    }
    balance(&WorkProfile::new(stamps, &rows), size.width, rows, workers)
}

/// Divides `rows`, which are those of `profile`, into bands with about the same work.
fn balance(profile: &WorkProfile, width: u32, rows: Range<u32>, workers: u32) -> Vec<Range<u32>> {
    let height = rows.len() as u32;
    let band_count = workers.clamp(1, height);
    let max_height = (MAX_HEIGHT_RATIO * f64::from(height) / f64::from(band_count)).ceil() as u32;
    let max_height = max_height.max(SMALL_BAND_PIXELS / width);

    let mut bands = Vec::new();
    let mut start = 0;
    for later_bands in (0..band_count).rev() {
        let remaining_work = profile.work_above(height) - profile.work_above(start);
        let target = profile.work_above(start) + remaining_work / f64::from(later_bands + 1);
        let balanced_end = (start..height)
            .find(|&row| profile.work_above(row) >= target)
            .unwrap_or(height);

        // This band and all later ones must have from 1 to `max_height` rows.
        let end = balanced_end
            .min(start + max_height)
            .max(height.saturating_sub(later_bands * max_height))
            .clamp(start + 1, height - later_bands);
        bands.push(rows.start + start..rows.start + end);
        start = end;
    }
    bands
}

/// Prefix sums of the stamps' weights by row. Rows are numbered from the first of those to be
/// divided.
struct WorkProfile {
    /// The weight of the stamps that start above each row.
    started_above: Vec<f64>,
    /// The weight of the stamps that lie wholly above each row.
    ended_above: Vec<f64>,
}

impl WorkProfile {
    fn new<M: Stampable>(stamps: &[Stamp<M>], rows: &Range<u32>) -> Self {
        let top = rows.start as i32;
        let bottom = rows.end as i32;
        let mut started_above = vec![0.0; rows.len() + 1];
        let mut ended_above = vec![0.0; rows.len() + 1];

        let mut previous_cumulative_weight = 0;
        for stamp in stamps {
            let weight = (stamp.cumulative_weight - previous_cumulative_weight) as f64;
            previous_cumulative_weight = stamp.cumulative_weight;
            if stamp.rows.end > top && stamp.rows.start < bottom {
                let start = (stamp.rows.start.max(top) - top) as usize;
                let end = (stamp.rows.end.min(bottom) - top) as usize;
                started_above[start + 1] += weight;
                ended_above[end] += weight;
            }
        }

        for row in 1..=rows.len() {
            started_above[row] += started_above[row - 1];
            ended_above[row] += ended_above[row - 1];
        }
        Self {
            started_above,
            ended_above,
        }
    }

    /// The weight of the stamps that touch a band. Its worker must process all their points.
    fn work_in(&self, band: Range<u32>) -> f64 {
        self.started_above[band.end as usize] - self.ended_above[band.start as usize]
    }

    /// The weight of the stamps above a row, with half of the weight of those that span it.
    fn work_above(&self, row: u32) -> f64 {
        (self.started_above[row as usize] + self.ended_above[row as usize]) / 2.0
    }
}
