//! One worker's part of a picture.

use std::ops::Range;

use super::Scene;
use super::roster::{Chore, Duty};
use crate::engine::{Counts, Nowhere, Play, trace};
use crate::model::Error;
use crate::paint::Census;

pub struct Band {
    /// The rows that it paints. A worker that only helps has none.
    pub rows: Range<u32>,
    pub counts: Counts,
    /// What it has done for another band, and not yet handed over.
    pub lent: Option<Counts>,
    play: Box<dyn Play>,
    /// Where the play stands, or is on its way to, and whether it is still passing over points to get there.
    place: u64,
    is_passing: bool,
}

impl Band {
    pub fn new(scene: &Scene, play: Box<dyn Play>, rows: Range<u32>) -> Result<Self, Error> {
        let mut counts = scene.counts(&rows)?;
        // Handing out the strips of a draft would take longer than tracing them.
        for strip in trace::strips_of(scene.counted(&rows)).filter(|_| scene.is_draft) {
            scene.trace_into(&mut counts, strip);
        }
        Ok(Self { counts, rows, lent: None, play, place: 0, is_passing: false })
    }

    /// Readies it for a duty.
    pub fn take_on(&mut self, scene: &Scene, duty: &Duty) -> Result<(), Error> {
        if duty.rows != self.rows && self.lent.is_none() {
            self.lent = Some(scene.counts(&duty.rows)?);
        }
        if let Chore::Play(points) = &duty.chore {
            self.is_passing = points.start != self.place;
            if self.is_passing {
                self.play.leap(points.start);
            }
            self.place = points.start;
            if self.play.is_scattered() && points.end - points.start > scene.viewport.size.pixels() / 4 {
                self.lent.as_mut().filter(|_| duty.rows != self.rows).unwrap_or(&mut self.counts).begin_tally();
            }
        }
        Ok(())
    }

    /// Does a slice of the duty that it has taken on, and says whether that is done.
    pub fn work(&mut self, scene: &Scene, duty: &Duty) -> bool {
        let counts = self.lent.as_mut().filter(|_| duty.rows != self.rows).unwrap_or(&mut self.counts);
        match &duty.chore {
            Chore::Trace(strip) => {
                scene.trace_into(counts, *strip);
                true
            }
            Chore::Play(_) if self.is_passing => {
                self.is_passing = !self.play.advance(self.place, &mut Nowhere);
                false
            }
            Chore::Play(points) => {
                counts.marks_ninths = self.place < scene.marking_points();
                let goal = if counts.marks_ninths { points.end.min(scene.marking_points()) } else { points.end };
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
    pub fn alone(scene: &Scene, points: u64) -> Result<Self, Error> {
        let rows = 0..scene.viewport.size.height;
        let mut band = Self::new(scene, scene.play(), rows.clone())?;
        let strips = trace::strips_of(rows.clone()).filter(|_| scene.traced_halo().is_some()).map(Chore::Trace);
        for duty in strips.chain([Chore::Play(0..points)]).map(|chore| Duty { rows: rows.clone(), chore }) {
            band.take_on(scene, &duty)?;
            while !band.work(scene, &duty) {}
        }
        Ok(band)
    }

    pub fn census(&self) -> Census {
        Census::take(&self.counts, self.rows.clone())
    }
}
