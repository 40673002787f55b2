//! Who does what next. Each band has an owner, and a worker with nothing left of its own helps the band that is furthest
//! behind. Sums do not depend on who played which points, so this decides only the speed.

use std::ops::Range;

use super::Scene;
use crate::engine::{INITIAL_POINTS, Sampler, trace};

/// The least that is worth handing out, in points of the fastest games: a few milliseconds.
const GRAIN: u64 = 1 << 22;

#[derive(Clone, Debug, PartialEq)]
pub enum TaskKind {
    Play(Range<u64>),
    Trace(u32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    /// The band's.
    pub rows: Range<u32>,
    pub kind: TaskKind,
}

/// Whether the strips that are still to be traced are handed out along with some points.
#[derive(Clone, Copy, PartialEq)]
pub enum Tracing {
    Now,
    Later,
}

/// What is left to do in a band.
struct Queue {
    rows: Range<u32>,
    bytes: u64,
    points: Range<u64>,
    strips: Range<u32>,
}

/// What a roster must know of a scene.
pub struct SchedulerConfig {
    /// A power of two, or `None` for a play that cannot be shared by time.
    pub grain: Option<u64>,
    pub bytes_per_row: u64,
    /// As [`Scene::traced_halo`].
    pub traced_halo: Option<u32>,
}

impl SchedulerConfig {
    pub fn new(scene: &Scene, play: &dyn Sampler) -> Self {
        let grain =
            (play.can_seek() && !play.is_empty()).then(|| GRAIN / play.cost().next_power_of_two());
        let bytes_per_row = u64::from(scene.viewport.size.width) * scene.planes.bytes_per_pixel();
        Self {
            grain,
            bytes_per_row,
            traced_halo: scene.traced_halo(),
        }
    }
}

pub struct Scheduler {
    /// Worker i owns band i, if there is one.
    queues: Vec<Queue>,
    /// For each worker, the band that it has helped since the counts were last gathered.
    helping: Vec<Option<usize>>,
    /// What all helpers together may hold.
    spare_bytes: u64,
    grain: Option<u64>,
    is_tracing: bool,
}

impl Scheduler {
    pub fn new(
        SchedulerConfig {
            grain,
            bytes_per_row,
            traced_halo,
        }: SchedulerConfig,
        bands: &[Range<u32>],
        workers: usize,
        spare_bytes: u64,
    ) -> Self {
        let queue = |rows: &Range<u32>| {
            let strips = traced_halo.map_or(0..0, |halo| {
                trace::strips_of(rows.start.saturating_sub(halo)..rows.end + halo)
            });
            Queue {
                rows: rows.clone(),
                bytes: bytes_per_row * rows.len() as u64,
                points: 0..0,
                strips,
            }
        };
        let (queues, grain) = (
            bands.iter().map(queue).collect(),
            grain.filter(|_| workers > 1),
        );
        Self {
            queues,
            helping: vec![None; workers],
            spare_bytes,
            grain,
            is_tracing: false,
        }
    }

    /// Begins a turn that plays some points, and traces the figure if that is wanted and not yet done.
    pub fn begin(&mut self, points: Range<u64>, tracing: Tracing) {
        self.queues
            .iter_mut()
            .for_each(|queue| queue.points = points.clone());
        self.is_tracing = tracing == Tracing::Now;
    }

    /// Forgets who helped whom, and lists each helper with the band that it must hand its counts to.
    pub fn take_helpers(&mut self) -> Vec<(usize, usize)> {
        self.helping
            .iter_mut()
            .enumerate()
            .filter_map(|(worker, band)| Some((worker, band.take()?)))
            .collect()
    }

    pub fn next(&mut self, worker: usize) -> Option<Task> {
        let owns = worker < self.queues.len() && self.left(worker) > 0;
        let band = if owns {
            worker
        } else {
            self.band_to_help(worker)?
        };
        let sharers = self.helping.len().div_ceil(self.queues.len()) as u64;
        let queue = &mut self.queues[band];
        if let Some(strip) = self.is_tracing.then(|| queue.strips.next()).flatten() {
            return Some(Task {
                rows: queue.rows.clone(),
                kind: TaskKind::Trace(strip),
            });
        }
        // Long duties come first and short ones last. Helpers work from the far end, so that the owner need not leap.
        let Range { start, end } = queue.points;
        let cut = self.grain.map_or(end, |grain| {
            let length = ((end - start) / (2 * sharers)).max(grain);
            let rough = if owns {
                start + length
            } else {
                end.saturating_sub(length)
            };
            // Rounds are quickest whole, and begin at multiples of their length from the opening's end.
            let step = 1 << length.ilog2();
            (rough + step / 2)
                .wrapping_sub(INITIAL_POINTS)
                .wrapping_div(step)
                .wrapping_mul(step)
                .wrapping_add(INITIAL_POINTS)
                .clamp(start, end)
        });
        let (taken, left) = if owns {
            (start..cut, cut..end)
        } else {
            (cut..end, start..cut)
        };
        queue.points = left;
        Some(Task {
            rows: queue.rows.clone(),
            kind: TaskKind::Play(taken),
        })
    }

    /// In grains, of which a strip is about one.
    fn left(&self, band: usize) -> u64 {
        let Queue { points, strips, .. } = &self.queues[band];
        (points.end - points.start).div_ceil(self.grain.unwrap_or(u64::MAX))
            + if self.is_tracing {
                strips.len() as u64
            } else {
                0
            }
    }

    fn band_to_help(&mut self, worker: usize) -> Option<usize> {
        let can_help = |band: usize| {
            self.grain.is_some() || (self.is_tracing && !self.queues[band].strips.is_empty())
        };
        if let Some(band) = self.helping[worker] {
            return (self.left(band) > 0 && can_help(band)).then_some(band);
        }
        let held: u64 = self
            .helping
            .iter()
            .flatten()
            .map(|&band| self.queues[band].bytes)
            .sum();
        let fits = |&band: &usize| held + self.queues[band].bytes <= self.spare_bytes;
        // Handing the counts over takes time too: about a grain for every four megabytes.
        let pays =
            |&band: &usize| can_help(band) && self.left(band) > 2 + (self.queues[band].bytes >> 22);
        self.helping[worker] = (0..self.queues.len())
            .filter(fits)
            .filter(pays)
            .max_by_key(|&band| self.left(band));
        self.helping[worker]
    }
}

#[cfg(all(test, native))]
mod tests {
    use super::*;
    use crate::engine::Size;

    /// Runs a turn on workers that take these times for a point. Returns when each finished, and checks every band's play.
    fn finishing_times(link: &str, slowness: &[u64], points: Range<u64>) -> Vec<u64> {
        let scene = Scene::new(
            &link.parse().unwrap(),
            Size {
                width: 500,
                height: 500,
            },
            0,
        )
        .unwrap();
        let play = scene.sampler();
        let bands = play.bands(0..500, slowness.len() as u32);
        let mut scheduler = Scheduler::new(
            SchedulerConfig::new(&scene, &*play),
            &bands,
            slowness.len(),
            u64::MAX,
        );
        scheduler.begin(points.clone(), Tracing::Now);
        let (mut clocks, mut busy, mut tasks) = (
            vec![0; slowness.len()],
            Vec::from_iter(0..slowness.len()),
            Vec::new(),
        );
        while let Some(&worker) = busy.iter().min_by_key(|&&worker| clocks[worker]) {
            match scheduler.next(worker) {
                Some(Task {
                    rows,
                    kind: TaskKind::Play(points),
                }) => {
                    clocks[worker] += (points.end - points.start) * slowness[worker];
                    tasks.push((rows, points));
                }
                _ => busy.retain(|&other| other != worker),
            }
        }
        tasks.sort_by_key(|(_, points)| points.start);
        for band in bands {
            let mut parts = tasks
                .iter()
                .filter(|(rows, _)| *rows == band)
                .map(|(_, part)| part);
            assert_eq!(
                parts.try_fold(points.start, |end, part| (part.start == end
                    && part.end > end)
                    .then_some(part.end)),
                Some(points.end)
            );
        }
        clocks
    }

    #[test]
    fn every_point_is_played_once_and_a_slow_worker_holds_up_nobody() {
        for link in ["n=6", "preset=keyhole"] {
            for points in [0..1, 5..INITIAL_POINTS + 7, 1 << 22..1 << 23] {
                finishing_times(link, &[1, 1, 1], points);
            }
            let clocks = finishing_times(link, &[1, 3], 1 << 28..1 << 29);
            assert!(
                clocks[0].abs_diff(clocks[1]) < clocks[0] / 5,
                "{link}: {clocks:?}"
            );
        }
    }
}
