//! Chooses the default view of a limit set, which may pass through infinity.

use crate::math::{Circle, Point, Quantiles, Rect};

/// In local coordinates. A set that reaches further is taken to pass through infinity.
const MAX_EXTENT: f64 = 24.0;
/// The view of such a set shows the box between these quantiles, enlarged by a factor.
const TRIMMED_FRACTION: f64 = 0.15;
const TRIMMED_BOX_SCALE: f64 = 1.5;

/// What the default view of these points shows. `None` if there are none.
pub fn extent_of(points: &[Point], circles: &[Circle]) -> Option<Rect> {
    if points.is_empty() {
        return None;
    }
    let bounds = Rect::bounding(points.iter().copied());
    let outer_circle = circles.iter().find(|circle| circle.radius < 0.0);
    let is_in_finite_discs = !circles.is_empty() && outer_circle.is_none();
    if is_in_finite_discs || bounds.max_norm() < MAX_EXTENT {
        return Some(bounds);
    }
    // What is outside that circle is only the mirror image of what is inside.
    if let Some(&Circle { center, radius }) = outer_circle
        && -radius < MAX_EXTENT
    {
        return Some(Rect::centered(center, Point::new(-radius, -radius)));
    }

    let trimmed = Quantiles::new(points).trimmed(TRIMMED_FRACTION);
    let limit = Rect::centered(Point::ZERO, Point::new(MAX_EXTENT, MAX_EXTENT));
    let extent = trimmed.scaled(TRIMMED_BOX_SCALE).intersection(bounds);
    extent.intersects(limit).then(|| extent.intersection(limit))
}
