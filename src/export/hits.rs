//! Collects the position of every hit, for the formats that list points: CSV, PLY and SVG. These
//! are exactly the hits that the same link counts in a picture of the same size.

use std::ops::Range;

use crate::engine::{PointSink, Sampler, Size, Tint};
use crate::math::{Affine, Affine3, AffineMap, Point, Point3, number};
use crate::model::{Error, Key, Link};
use crate::picture::Scene;
use crate::picture::cooperative::yield_now;

const MAX_SAMPLES: u64 = 1_000_000;

/// For a game that would be played until its picture is steady.
const DEFAULT_SAMPLES: u64 = 100_000;

/// How many points are played for a file. A link that asks for too many is an error, while a long
/// sequence is only cut short.
pub fn sample_count(link: &Link) -> Result<u64, Error> {
    let count = link.still_count().unwrap_or(DEFAULT_SAMPLES);
    let is_requested = link.count.is_some() || link.step.is_some();
    if count > MAX_SAMPLES && is_requested {
        let count = number::format_amount(count as f64);
        let message = format!(
            "SVG, CSV and PLY take a `count` of at most 1M, and this link's is {count}. Lower it, \
             or use PNG."
        );
        return Err(Error::for_key(Key::Count, message));
    }
    Ok(count.min(MAX_SAMPLES))
}

/// Runs `sampler`, and returns the samples inside the picture, in pixel coordinates.
pub async fn collect_hits(
    link: &Link,
    scene: &Scene,
    mut sampler: Box<dyn Sampler>,
) -> Result<Vec<Point3>, Error> {
    let count = sample_count(link)?;
    let mut collector = HitCollector {
        size: scene.viewport.size,
        hits: Vec::new(),
    };
    while !sampler.advance(count, &mut collector) {
        yield_now().await;
    }
    scene.figure.check_sequence_file()?;
    Ok(collector.hits)
}

struct HitCollector {
    size: Size,
    hits: Vec<Point3>,
}

impl HitCollector {
    fn add(&mut self, samples: impl Iterator<Item = Point3>) {
        let x_range = 0.0..f64::from(self.size.width);
        let y_range = 0.0..f64::from(self.size.height);
        let is_inside =
            |sample: &Point3| x_range.contains(&sample.x) && y_range.contains(&sample.y);
        self.hits.extend(samples.filter(is_inside));
    }
}

impl PointSink for HitCollector {
    fn rows(&self) -> Range<u32> {
        0..self.size.height
    }

    fn add_points(&mut self, points: &[Point], map: &Affine, _: &dyn Fn(usize) -> Tint) {
        self.add(points.iter().map(|&point| map.apply(point).into()));
    }

    fn add_points_3d(&mut self, points: &[Point3], map: &Affine3, _: &dyn Fn(usize) -> Tint) {
        self.add(points.iter().map(|&point| map.apply(point)));
    }
}
