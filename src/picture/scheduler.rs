//! Hands out tasks to workers, by work stealing.
//!
//! Each band has one owner. A worker with nothing left in its own band helps the band that is
//! furthest behind, and later hands its counts to the owner. Counts are sums, which do not depend
//! on who played which points, so scheduling affects only the speed.

use std::ops::Range;

use super::scene::Scene;
use super::task::{Task, TaskKind};
use crate::engine::{Sampler, trace};

/// Handing over this many bytes of counts takes about as long as playing one grain.
const HANDOVER_BYTES_PER_GRAIN: u64 = 1 << 22;
/// A band is helped only if it has more than this many grains left, after allowing for the
/// handover.
const MIN_GRAINS_TO_HELP: u64 = 2;

/// A worker's share of what is left makes at least this many tasks. A slow worker then leaves
/// enough for the others to take.
const MIN_TASKS_PER_WORKER: u64 = 4;

/// Whether the strips that are not yet traced are handed out along with a batch of points.
#[derive(Clone, Copy, PartialEq)]
pub enum Tracing {
    Now,
    Later,
}

/// What a scheduler must know about a scene.
pub struct SchedulerConfig {
    /// See [`Sampler::grain`].
    pub grain: Option<u64>,
    pub bytes_per_row: u64,
    /// See [`Scene::traced_halo`].
    pub traced_halo: Option<u32>,
}

impl SchedulerConfig {
    pub fn new(scene: &Scene, sampler: &dyn Sampler) -> Self {
        Self {
            grain: sampler.grain().filter(|_| !sampler.is_empty()),
            bytes_per_row: scene.bytes_per_row(),
            traced_halo: scene.traced_halo(),
        }
    }
}

/// A worker that holds counts of another worker's band, and must hand them over.
pub struct Handover {
    pub helper: usize,
    pub owner: usize,
}

/// The work that is left in one band.
struct Queue {
    rows: Range<u32>,
    /// The memory that a helper needs for its copy of the band's counts.
    bytes: u64,
    points: Range<u64>,
    strips: Range<u32>,
}

impl Queue {
    fn new(rows: &Range<u32>, config: &SchedulerConfig) -> Self {
        let strips = match config.traced_halo {
            Some(halo) => trace::strips_covering(rows.start.saturating_sub(halo)..rows.end + halo),
            None => 0..0,
        };
        Self {
            rows: rows.clone(),
            bytes: config.bytes_per_row * rows.len() as u64,
            points: 0..0,
            strips,
        }
    }
}

pub struct Scheduler {
    /// One for each band. Worker `i` owns band `i`, and there may be more workers than bands.
    queues: Vec<Queue>,
    /// For each worker, the band that it has helped since the last handover.
    helped_bands: Vec<Option<usize>>,
    /// The limit for the counts that all helpers hold together.
    max_helper_bytes: u64,
    grain: Option<u64>,
    tracing: Tracing,
}

impl Scheduler {
    pub fn new(
        config: SchedulerConfig,
        bands: &[Range<u32>],
        workers: usize,
        max_helper_bytes: u64,
    ) -> Self {
        Self {
            queues: bands.iter().map(|rows| Queue::new(rows, &config)).collect(),
            helped_bands: vec![None; workers],
            max_helper_bytes,
            grain: if workers > 1 { config.grain } else { None },
            tracing: Tracing::Later,
        }
    }

    /// Queues a batch of points in every band.
    pub fn begin_batch(&mut self, points: Range<u64>, tracing: Tracing) {
        for queue in &mut self.queues {
            queue.points = points.clone();
        }
        self.tracing = tracing;
    }

    /// Returns `None` when the batch has nothing left for this worker.
    pub fn next_task(&mut self, worker: usize) -> Option<Task> {
        let has_own_work = worker < self.queues.len() && self.grains_left(worker) > 0;
        let band = if has_own_work {
            worker
        } else {
            self.band_to_help(worker)?
        };

        let kind = if let Some(strip) = self.take_strip(band) {
            TaskKind::Trace(strip)
        } else if has_own_work {
            TaskKind::Play(self.take_first_points(band))
        } else {
            // Helpers work from the far end, so that the owner never has to seek.
            TaskKind::Play(self.take_last_points(band))
        };
        Some(Task {
            rows: self.queues[band].rows.clone(),
            kind,
        })
    }

    /// Lists the handovers that are due, and frees the helpers to help any band.
    pub fn take_handovers(&mut self) -> Vec<Handover> {
        let mut handovers = Vec::new();
        for (helper, band) in self.helped_bands.iter_mut().enumerate() {
            if let Some(owner) = band.take() {
                handovers.push(Handover { helper, owner });
            }
        }
        handovers
    }

    fn take_strip(&mut self, band: usize) -> Option<u32> {
        match self.tracing {
            Tracing::Now => self.queues[band].strips.next(),
            Tracing::Later => None,
        }
    }

    fn take_first_points(&mut self, band: usize) -> Range<u64> {
        let Range { start, end } = self.queues[band].points;
        let split = match self.task_length(band) {
            Some(length) => align_to_round(start + length, length).clamp(start, end),
            None => end,
        };
        self.queues[band].points = split..end;

        // Splitting is only of use if another worker may take the rest.
        if self.helped_bands.contains(&Some(band)) || self.is_worth_helping(band) {
            return start..split;
        }
        self.queues[band].points = end..end;
        start..end
    }

    fn take_last_points(&mut self, band: usize) -> Range<u64> {
        let Range { start, end } = self.queues[band].points;
        let split = match self.task_length(band) {
            Some(length) => align_to_round(end.saturating_sub(length), length).clamp(start, end),
            None => end,
        };
        self.queues[band].points = start..split;
        split..end
    }

    /// Roughly how many points the band's next task gets, or `None` if its points cannot be split.
    /// This is guided self-scheduling: long tasks come first and short ones last, so that the
    /// workers finish together.
    fn task_length(&self, band: usize) -> Option<u64> {
        let grain = self.grain?;
        let points = &self.queues[band].points;
        let workers_per_band = self.helped_bands.len().div_ceil(self.queues.len()) as u64;
        let share = (points.end - points.start) / (MIN_TASKS_PER_WORKER * workers_per_band);
        Some(share.max(MIN_GRAINS_TO_HELP * grain))
    }

    fn strips_left(&self, band: usize) -> u64 {
        match self.tracing {
            Tracing::Now => self.queues[band].strips.len() as u64,
            Tracing::Later => 0,
        }
    }

    /// A strip counts as one grain, and so do all the points if they cannot be split.
    fn grains_left(&self, band: usize) -> u64 {
        let points = &self.queues[band].points;
        let grain = self.grain.unwrap_or(u64::MAX);
        (points.end - points.start).div_ceil(grain) + self.strips_left(band)
    }

    fn can_be_helped(&self, band: usize) -> bool {
        self.grain.is_some() || self.strips_left(band) > 0
    }

    fn is_worth_helping(&self, band: usize) -> bool {
        let handover_grains = self.queues[band].bytes / HANDOVER_BYTES_PER_GRAIN;
        self.can_be_helped(band) && self.grains_left(band) > MIN_GRAINS_TO_HELP + handover_grains
    }

    fn band_to_help(&mut self, worker: usize) -> Option<usize> {
        // A helper holds the counts of only one other band, so it stays with that band until the
        // handover.
        if let Some(band) = self.helped_bands[worker] {
            let has_work = self.grains_left(band) > 0 && self.can_be_helped(band);
            return if has_work { Some(band) } else { None };
        }

        let helped_bands = self.helped_bands.iter().flatten();
        let bytes_in_use: u64 = helped_bands.map(|&band| self.queues[band].bytes).sum();
        let furthest_behind = (0..self.queues.len())
            .filter(|&band| bytes_in_use + self.queues[band].bytes <= self.max_helper_bytes)
            .filter(|&band| self.is_worth_helping(band))
            .max_by_key(|&band| self.grains_left(band));
        self.helped_bands[worker] = furthest_behind;
        furthest_behind
    }
}

/// Moves a point index to the nearest boundary that suits tasks of about this length.
///
/// The kernel is fastest on whole rounds. Their lengths are powers of two, and they start at
/// multiples of their length.
fn align_to_round(index: u64, task_length: u64) -> u64 {
    let step = 1 << task_length.ilog2();
    (index + step / 2) / step * step
}

#[cfg(all(test, native))]
mod tests {
    use super::*;
    use crate::engine::Size;

    const SIZE: Size = Size {
        width: 500,
        height: 500,
    };

    struct Simulation {
        bands: Vec<Range<u32>>,
        tasks: Vec<Task>,
        /// When each worker finished.
        finish_times: Vec<u64>,
    }

    /// Schedules one batch of points on workers that take these times for a point.
    fn simulate(link: &str, point_times: &[u64], batch: Range<u64>) -> Simulation {
        let workers = point_times.len();
        let scene = Scene::new(&link.parse().unwrap(), SIZE, 0).unwrap();
        let sampler = scene.sampler();
        let bands = sampler.bands(0..SIZE.height, workers as u32);
        let config = SchedulerConfig::new(&scene, &*sampler);
        let mut scheduler = Scheduler::new(config, &bands, workers, u64::MAX);
        scheduler.begin_batch(batch, Tracing::Now);

        let mut clocks = vec![0; workers];
        let mut busy_workers = Vec::from_iter(0..workers);
        let mut tasks = Vec::new();
        while let Some(&worker) = busy_workers.iter().min_by_key(|&&worker| clocks[worker]) {
            let Some(task) = scheduler.next_task(worker) else {
                busy_workers.retain(|&other| other != worker);
                continue;
            };
            let points = points_of(&task);
            clocks[worker] += (points.end - points.start) * point_times[worker];
            tasks.push(task);
        }
        Simulation {
            bands,
            tasks,
            finish_times: clocks,
        }
    }

    fn points_of(task: &Task) -> Range<u64> {
        match &task.kind {
            TaskKind::Play(points) => points.clone(),
            TaskKind::Trace(_) => panic!("the links of these tests are not traced"),
        }
    }

    fn assert_each_band_plays_once(simulation: &Simulation, batch: Range<u64>) {
        for band in &simulation.bands {
            let tasks = simulation.tasks.iter().filter(|task| task.rows == *band);
            let mut ranges: Vec<Range<u64>> = tasks.map(points_of).collect();
            ranges.sort_by_key(|points| points.start);

            let mut next_point = batch.start;
            for points in ranges {
                assert_eq!(points.start, next_point);
                assert!(!points.is_empty());
                next_point = points.end;
            }
            assert_eq!(next_point, batch.end);
        }
    }

    const LINKS: [&str; 2] = ["n=6", "preset=keyhole"];

    #[test]
    fn every_point_is_played_once_in_every_band() {
        for link in LINKS {
            for batch in [0..1, 5..(1 << 26) + 7, 1 << 22..1 << 23] {
                let simulation = simulate(link, &[1, 1, 1], batch.clone());
                assert_each_band_plays_once(&simulation, batch);
            }
        }
    }

    #[test]
    fn a_fast_and_a_slow_worker_finish_together() {
        for link in LINKS {
            let batch = 1 << 28..1 << 29;
            let simulation = simulate(link, &[1, 3], batch.clone());
            assert_each_band_plays_once(&simulation, batch);

            let times = simulation.finish_times;
            let gap = times[0].abs_diff(times[1]);
            assert!(gap < times[0] / 5, "{link}: {times:?}");
        }
    }
}
