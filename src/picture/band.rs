//! One worker's part of a picture.

use std::ops::Range;

use super::Scene;
use super::scheduler::{Task, TaskKind};
use crate::engine::{Counts, NullSink, Sampler, trace};
use crate::model::Error;
use crate::paint::Histogram;

pub struct Band {
    /// The rows that it paints. A worker that only helps has none.
    pub rows: Range<u32>,
    pub counts: Counts,
    /// What it has done for another band, and not yet handed over.
    pub helper_counts: Option<Counts>,
    play: Box<dyn Sampler>,
    /// Where the play stands, or is on its way to, and whether it is still passing over points to get there.
    place: u64,
    is_passing: bool,
}

impl Band {
    pub fn new(scene: &Scene, play: Box<dyn Sampler>, rows: Range<u32>) -> Result<Self, Error> {
        let mut counts = scene.counts(&rows)?;
        // Handing out the strips of a draft would take longer than tracing them.
        for strip in trace::strips_of(scene.counted(&rows)).filter(|_| scene.is_draft) {
            scene.trace_into(&mut counts, strip);
        }
        Ok(Self {
            counts,
            rows,
            helper_counts: None,
            play,
            place: 0,
            is_passing: false,
        })
    }

    /// Readies it for a duty.
    pub fn begin_task(&mut self, scene: &Scene, task: &Task) -> Result<(), Error> {
        if task.rows != self.rows && self.helper_counts.is_none() {
            self.helper_counts = Some(scene.counts(&task.rows)?);
        }
        if let TaskKind::Play(points) = &task.kind {
            self.is_passing = points.start != self.place;
            if self.is_passing {
                self.play.seek(points.start);
            }
            self.place = points.start;
            if self.play.is_scattered()
                && points.end - points.start > scene.viewport.size.pixels() / 4
            {
                self.helper_counts
                    .as_mut()
                    .filter(|_| task.rows != self.rows)
                    .unwrap_or(&mut self.counts)
                    .begin_tally();
            }
        }
        Ok(())
    }

    /// Does a slice of the duty that it has taken on, and says whether that is done.
    pub fn work(&mut self, scene: &Scene, task: &Task) -> bool {
        let counts = self
            .helper_counts
            .as_mut()
            .filter(|_| task.rows != self.rows)
            .unwrap_or(&mut self.counts);
        match &task.kind {
            TaskKind::Trace(strip) => {
                scene.trace_into(counts, *strip);
                true
            }
            TaskKind::Play(_) if self.is_passing => {
                self.is_passing = !self.play.advance(self.place, &mut NullSink);
                false
            }
            TaskKind::Play(points) => {
                counts.records_coverage = self.place < scene.coverage_points();
                let goal = if counts.records_coverage {
                    points.end.min(scene.coverage_points())
                } else {
                    points.end
                };
                if self.play.advance(goal, counts) {
                    self.place = goal;
                }
                if self.place == points.end {
                    counts.end_tally();
                }
                self.place == points.end
            }
        }
    }

    /// A whole picture of this many points, on this thread alone.
    pub fn render_whole(scene: &Scene, points: u64) -> Result<Self, Error> {
        let rows = 0..scene.viewport.size.height;
        let mut band = Self::new(scene, scene.sampler(), rows.clone())?;
        let strips = trace::strips_of(rows.clone())
            .filter(|_| scene.traced_halo().is_some())
            .map(TaskKind::Trace);
        for task in strips.chain([TaskKind::Play(0..points)]).map(|chore| Task {
            rows: rows.clone(),
            kind: chore,
        }) {
            band.begin_task(scene, &task)?;
            while !band.work(scene, &task) {}
        }
        Ok(band)
    }

    pub fn histogram(&self) -> Histogram {
        Histogram::of_rows(&self.counts, self.rows.clone())
    }
}
