//! Plays a range of a picture's rows to the end, with one thread for each core.

use std::ops::Range;
use std::panic::resume_unwind;
use std::sync::{Mutex, PoisonError};
use std::thread;

use crate::engine::Counts;
use crate::model::Error;
use crate::paint::Histogram;
use crate::picture::band::Band;
use crate::picture::cooperative::block_on;
use crate::picture::scene::Scene;
use crate::picture::scheduler::{Handover, Scheduler, SchedulerConfig, Tracing};
use crate::picture::stop_condition::StopCondition;

/// How often progress is reported in the fastest games.
const POINTS_PER_REPORT: u64 = 1 << 29;
/// The memory that all threads together may use to help with bands that are not their own.
const MAX_HELPER_BYTES: u64 = 130_000_000;

/// The finished counts of some rows of a picture.
pub struct Window {
    bands: Vec<Band>,
    /// How many points were played.
    pub points: u64,
    pub histogram: Histogram,
}

impl Window {
    /// Plays `count` points, or the scene's default. `report_progress` is called with fractions
    /// from 0 to 1.
    pub fn play(
        scene: &Scene,
        rows: Range<u32>,
        count: Option<u64>,
        mut report_progress: impl FnMut(f64),
    ) -> Result<Self, Error> {
        let sampler = scene.sampler();
        let threads = thread::available_parallelism().map_or(1, |cores| cores.get());
        let count = count.or(scene.default_count(&*sampler));
        let stop_condition = StopCondition::new(count, scene.viewport.size, scene.cost(&*sampler));
        let points_per_report = POINTS_PER_REPORT / sampler.cost().next_power_of_two();

        let is_whole_picture = rows.len() as u32 == scene.viewport.size.height;
        let band_rows = scene.bands(&*sampler, rows, threads as u32);
        // A picture is divided into windows to save memory. Then only a lone band is helped, since
        // the other threads would have nothing to do.
        let may_help = is_whole_picture || band_rows.len() == 1;
        let helper_bytes = if may_help { MAX_HELPER_BYTES } else { 0 };
        let config = SchedulerConfig::new(scene, &*sampler);
        let mut scheduler = Scheduler::new(config, &band_rows, threads, helper_bytes);
        let mut bands = new_bands(scene, &band_rows, threads)?;

        let mut points = 0;
        let mut next_check = stop_condition.first_check();
        loop {
            let goal = if sampler.is_empty() {
                next_check
            } else {
                next_check.min(points + points_per_report)
            };
            // A batch of no points still does the tracing.
            scheduler.begin_batch(points..goal, Tracing::Now);
            run_batch(scene, &mut scheduler, &mut bands)?;
            points = goal;
            report_progress(stop_condition.progress(points));
            if points < next_check {
                continue;
            }

            merge_helper_counts(&mut scheduler, &mut bands);
            let histograms = parallel_map(bands.iter_mut(), |band| band.histogram().array);
            let histogram = Histogram::sum(&histograms.concat());
            let Some(later_check) = stop_condition.next_check(points, &histogram) else {
                scene.figure.check_sequence_file()?;
                return Ok(Self {
                    bands,
                    points,
                    histogram,
                });
            };
            next_check = later_check;
        }
    }

    /// Each row from the top, with the counts that hold it.
    pub fn rows(&self) -> impl Iterator<Item = (&Counts, u32)> {
        self.bands
            .iter()
            .flat_map(|band| band.rows.clone().map(move |row| (&band.counts, row)))
    }
}

/// One band for each thread. Threads beyond the last of `band_rows` get no rows, and only help.
fn new_bands(scene: &Scene, band_rows: &[Range<u32>], threads: usize) -> Result<Vec<Band>, Error> {
    let bands = parallel_map(0..threads, |worker| {
        let rows = band_rows.get(worker).cloned().unwrap_or_default();
        Band::new(scene, scene.sampler(), rows)
    });
    bands.into_iter().collect()
}

/// Runs all the tasks of the scheduler's current batch.
fn run_batch(scene: &Scene, scheduler: &mut Scheduler, bands: &mut [Band]) -> Result<(), Error> {
    let scheduler = Mutex::new(scheduler);
    let next_task = |worker: usize| {
        // Poisoning can be ignored, because the panic that caused it is passed on when its thread
        // is joined.
        let mut scheduler = scheduler.lock().unwrap_or_else(PoisonError::into_inner);
        scheduler.next_task(worker)
    };
    let results = parallel_map(bands.iter_mut().enumerate(), |(worker, band)| {
        while let Some(task) = next_task(worker) {
            block_on(band.run_task(scene, &task))?;
        }
        Ok(())
    });
    results.into_iter().collect()
}

fn merge_helper_counts(scheduler: &mut Scheduler, bands: &mut [Band]) {
    for Handover { helper, owner } in scheduler.take_handovers() {
        if let Some(counts) = bands[helper].helper_counts.take() {
            bands[owner].counts.merge(&counts);
        }
    }
}

/// Calls `function` on each item in a thread of its own, and returns the results in order.
fn parallel_map<T: Send, R: Send>(
    items: impl Iterator<Item = T>,
    function: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    thread::scope(|scope| {
        let threads: Vec<_> = items.map(|item| scope.spawn(|| function(item))).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|panic| resume_unwind(panic)))
            .collect()
    })
}
