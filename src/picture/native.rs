//! Plays a picture on this machine's threads.

use std::ops::Range;
use std::panic::resume_unwind;
use std::sync::{LockResult, Mutex, PoisonError};

use super::{Band, Scene, Scheduler, SchedulerConfig, StopCondition};
use crate::engine::counts::zeroed;
use crate::engine::{Counts, Size, fresh_seed};
use crate::model::Error;
use crate::model::Link;
use crate::paint::{Histogram, Painter, Theme};

const POINTS_PER_REPORT: u64 = 1 << 29;
/// The memory that threads may take to help with bands that are not their own.
const HELPERS_BYTES: u64 = 130_000_000;

/// A finished picture.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Picture {
    /// Landings per pixel, row by row from the top. They saturate, and never wrap.
    pub counts: Vec<u32>,
    /// Four bytes a pixel in the same order: sRGB, with straight alpha.
    pub rgba: Vec<u8>,
    /// How many points were played.
    pub points: u64,
    /// The center's x and y, and half the length of the shorter side.
    pub view: [f64; 3],
}

/// Plays a link to its end, on all cores.
///
/// ```
/// let picture = chaos_game::render(&"n=5&r=opt&count=10k".parse()?, 300, 200)?;
/// assert_eq!(picture.counts.iter().sum::<u32>(), 10_000);
/// # Ok::<(), chaos_game::Error>(())
/// ```
pub fn render(link: &Link, width: u32, height: u32) -> Result<Picture, Error> {
    let size = Size::new(width.into(), height.into())?;
    let scene = Scene::new(link, size, fresh_seed()?)?;
    let window = Window::play(&scene, 0..height, link.still_count(), |_| {})?;
    let painter = Painter::new(
        &link.look,
        link.paint_style(),
        Theme::Light,
        scene.stats(&window.histogram, window.points),
    );
    let (mut counts, mut rgba) = (
        zeroed(size.pixels() as usize)?,
        zeroed(4 * size.pixels() as usize)?,
    );
    let rows_out = counts
        .chunks_mut(width as usize)
        .zip(rgba.as_chunks_mut().0.chunks_mut(width as usize));
    for ((band, row), (counts, pixels)) in window.rows().zip(rows_out) {
        counts.copy_from_slice(band.row(row));
        painter.paint_row(band, row, pixels);
    }
    Ok(Picture {
        counts,
        rgba,
        points: window.points,
        view: scene.viewport.view.to_array(),
    })
}

/// Some rows of a picture, played to the end.
pub struct Window {
    bands: Vec<Band>,
    pub points: u64,
    pub histogram: Histogram,
}

fn on_threads<T: Send, R: Send>(
    items: impl Iterator<Item = T>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    std::thread::scope(|scope| {
        let threads: Vec<_> = items.map(|item| scope.spawn(|| work(item))).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|panic| resume_unwind(panic)))
            .collect()
    })
}

/// A panic is passed on when its thread is joined.
fn unpoisoned<T>(lock: LockResult<T>) -> T {
    lock.unwrap_or_else(PoisonError::into_inner)
}

impl Window {
    pub fn play(
        scene: &Scene,
        rows: Range<u32>,
        count: Option<u64>,
        mut progress: impl FnMut(f64),
    ) -> Result<Self, Error> {
        let (play, cores) = (
            scene.sampler(),
            std::thread::available_parallelism().map_or(1, |cores| cores.get()),
        );
        let (stop_condition, rows) = (
            StopCondition::new(
                count.or(scene.default_count()),
                scene.viewport.size,
                scene.cost(&*play),
            ),
            scene.bands(&*play, rows, cores as u32),
        );
        let mut scheduler = Mutex::new(Scheduler::new(
            SchedulerConfig::new(scene, &*play),
            &rows,
            cores,
            HELPERS_BYTES,
        ));
        let band = |worker: usize| {
            Band::new(
                scene,
                scene.sampler(),
                rows.get(worker).cloned().unwrap_or_default(),
            )
        };
        let mut bands = on_threads(0..cores, band)
            .into_iter()
            .collect::<Result<Vec<_>, _>>()?;
        let mut points = 0;
        loop {
            let check = stop_condition.next_check(points);
            let goal = if play.is_empty() {
                check
            } else {
                check.min(points + POINTS_PER_REPORT / play.cost().next_power_of_two())
            };
            unpoisoned(scheduler.get_mut()).begin(points..goal, super::Tracing::Now);
            let work = |(worker, band): (usize, &mut Band)| {
                let next = || unpoisoned(scheduler.lock()).next(worker);
                while let Some(task) = next() {
                    band.begin_task(scene, &task)?;
                    while !band.work(scene, &task) {}
                }
                Ok(())
            };
            on_threads(bands.iter_mut().enumerate(), work)
                .into_iter()
                .collect::<Result<(), Error>>()?;
            points = goal;
            progress(stop_condition.progress(points));
            if points < check {
                continue;
            }
            for (helper, owner) in unpoisoned(scheduler.get_mut()).take_helpers() {
                if let Some(lent) = bands[helper].helper_counts.take() {
                    bands[owner].counts.merge(&lent);
                }
            }
            let histogram =
                Histogram::sum(&on_threads(bands.iter_mut(), |band| band.histogram().0).concat());
            if stop_condition.is_done(points, &histogram) {
                scene.figure.check_sequence_file()?;
                return Ok(Self {
                    bands,
                    points,
                    histogram,
                });
            }
        }
    }

    /// Each row from the top, and the counts that hold it.
    pub fn rows(&self) -> impl Iterator<Item = (&Counts, u32)> {
        self.bands
            .iter()
            .flat_map(|band| band.rows.clone().map(move |row| (&band.counts, row)))
    }
}
