//! Fits a rectangle to a sample of points, and leaves out the strays.

use crate::math::{Point, Quantiles, Rect};

/// The fractions of the points that may be trimmed from each side.
const TRIMMED_FRACTIONS: [f64; 7] = [0.001, 0.002, 0.004, 0.008, 0.016, 0.032, 0.064];

/// Showing a further fraction f of the points is worth a view that is e^(this · f) times as wide.
const WORTH_OF_POINTS: f64 = 20.0;

/// How far the faint tips of a figure may reach beyond its bulk, relative to the bulk's half size.
const MAX_TIP_LENGTH: f64 = 0.6;

/// If there are points beyond even that, the bulk is enlarged by at most this factor.
const STRAY_MARGIN: f64 = 1.25;

/// There must be some points, and all must be finite.
pub fn fit(points: &[Point]) -> Rect {
    let bulk = bulk(points);
    let limit = bulk.padded(MAX_TIP_LENGTH * bulk.half_size().max_norm());
    let near = Rect::bounding(points.iter().copied().filter(|&point| holds(limit, point)));
    if points.iter().all(|&point| holds(limit, point)) {
        // A picture has far more points than the sample, and so its tips reach further still.
        let beyond = Rect {
            min: near.min * 2.0 - bulk.min,
            max: near.max * 2.0 - bulk.max,
        };
        beyond.intersection(limit)
    } else {
        near.intersection(bulk.scaled(STRAY_MARGIN))
    }
}

/// Of the rectangles between quantiles, the one that best trades its size against the points that
/// it leaves out.
fn bulk(points: &[Point]) -> Rect {
    let quantiles = Quantiles::new(points);
    let mut best = Rect::bounding(points.iter().copied());
    let mut lowest_penalty = f64::INFINITY;
    for fraction in TRIMMED_FRACTIONS {
        let rect = quantiles.trimmed(fraction);
        let outside = points.iter().filter(|&&point| !holds(rect, point)).count();
        let penalty = libm::log(rect.half_size().max_norm())
            + WORTH_OF_POINTS * outside as f64 / points.len() as f64;
        // A rectangle that is a single point has an infinite gain, and shows nothing.
        if penalty.is_finite() && penalty < lowest_penalty {
            best = rect;
            lowest_penalty = penalty;
        }
    }
    best
}

fn holds(rect: Rect, point: Point) -> bool {
    rect.contains(Rect::centered(point, Point::ZERO))
}
