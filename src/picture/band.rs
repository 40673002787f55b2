//! One worker's part of a picture: the counts of its rows, and the sampler that fills them.

use std::ops::Range;

use super::cooperative::yield_now;
use super::scene::Scene;
use super::task::{Task, TaskKind};
use crate::engine::{Counts, NullSink, Sampler, trace};
use crate::model::Error;
use crate::paint::Histogram;

#[derive(Clone, Copy, PartialEq)]
pub enum TaskState {
    Unfinished,
    Done,
}

pub struct Band {
    /// The rows that this worker paints. Empty for a worker that only helps others.
    pub rows: Range<u32>,
    pub counts: Counts,
    /// What this worker has counted for another band, and not yet handed to that band's owner.
    pub helper_counts: Option<Counts>,
    sampler: Box<dyn Sampler>,
    /// The index of the next point to count.
    position: u64,
    /// Whether a seek has left the sampler short of `position`, so that it must first discard
    /// points.
    is_catching_up: bool,
}

impl Band {
    pub fn new(scene: &Scene, sampler: Box<dyn Sampler>, rows: Range<u32>) -> Result<Self, Error> {
        let mut counts = scene.new_counts(&rows)?;
        // Scheduling the strips of a draft would take longer than tracing them.
        if scene.is_draft {
            for strip in trace::strips_covering(scene.rows_with_halo(&rows)) {
                scene.trace_into(&mut counts, strip);
            }
        }
        Ok(Self {
            rows,
            counts,
            helper_counts: None,
            sampler,
            position: 0,
            is_catching_up: false,
        })
    }

    /// Renders a whole picture of this many points as one band, on the calling thread.
    pub async fn render_whole(scene: &Scene, points: u64) -> Result<Self, Error> {
        let rows = 0..scene.viewport.size.height;
        let task = |kind: TaskKind| Task {
            rows: rows.clone(),
            kind,
        };

        let mut band = Self::new(scene, scene.sampler(), rows.clone())?;
        if scene.traced_halo().is_some() {
            for strip in trace::strips_covering(rows.clone()) {
                band.run_task(scene, &task(TaskKind::Trace(strip))).await?;
            }
        }
        band.run_task(scene, &task(TaskKind::Play(0..points)))
            .await?;
        Ok(band)
    }

    /// Runs a task to its end, and yields between its slices.
    pub async fn run_task(&mut self, scene: &Scene, task: &Task) -> Result<(), Error> {
        self.begin_task(scene, task)?;
        while self.advance_task(scene, task) == TaskState::Unfinished {
            yield_now().await;
        }
        Ok(())
    }

    /// Prepares for [`Self::advance_task`]. Fails if there is no memory for another band's counts.
    pub fn begin_task(&mut self, scene: &Scene, task: &Task) -> Result<(), Error> {
        if task.rows != self.rows && self.helper_counts.is_none() {
            self.helper_counts = Some(scene.new_counts(&task.rows)?);
        }
        let TaskKind::Play(points) = &task.kind else {
            return Ok(());
        };

        self.is_catching_up = points.start != self.position;
        if self.is_catching_up {
            self.sampler.seek(points.start);
        }
        self.position = points.start;

        // One-byte counters save cache misses, but cost a pass over all pixels. Only a long task
        // repays that.
        let is_long = points.end - points.start > scene.viewport.size.pixel_count() / 4;
        if self.sampler.is_scattered() && is_long {
            match &mut self.helper_counts {
                Some(counts) if task.rows != self.rows => counts.begin_byte_counting(),
                _ => self.counts.begin_byte_counting(),
            }
        }
        Ok(())
    }

    /// Does a short slice of the task that was last passed to [`Self::begin_task`].
    pub fn advance_task(&mut self, scene: &Scene, task: &Task) -> TaskState {
        let counts = match &mut self.helper_counts {
            Some(counts) if task.rows != self.rows => counts,
            _ => &mut self.counts,
        };
        let end = match &task.kind {
            TaskKind::Play(points) => points.end,
            TaskKind::Trace(strip) => {
                scene.trace_into(counts, *strip);
                return TaskState::Done;
            }
        };

        if self.is_catching_up {
            let has_caught_up = self.sampler.advance(self.position, &mut NullSink);
            self.is_catching_up = !has_caught_up;
            return TaskState::Unfinished;
        }

        // Only the first points record subpixel coverage, so a slice must not run past the last of
        // them.
        counts.records_coverage = self.position < scene.coverage_points();
        let goal = if counts.records_coverage {
            end.min(scene.coverage_points())
        } else {
            end
        };
        if self.sampler.advance(goal, counts) {
            self.position = goal;
        }
        if self.position != end {
            return TaskState::Unfinished;
        }
        counts.flush_byte_counters();
        TaskState::Done
    }

    /// The histogram of the band's own rows, without its halo.
    pub fn histogram(&self) -> Histogram {
        Histogram::of_rows(&self.counts, self.rows.clone())
    }
}
