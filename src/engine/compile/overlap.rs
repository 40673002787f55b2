//! Tests the open set condition in 2D: that there is an open set whose images under the maps lie
//! inside it and are disjoint. The attractor's pieces then at most touch.
//!
//! The only set that is tried is the interior of the attractor's convex hull.

use super::hull::{are_separated, convex_hull};
use crate::math::{Affine, Point, Rect};

/// Relative to the half size of the hull.
const TOLERANCE: f64 = 1e-10;
/// Hulls are built more precisely than they are compared.
const HULL_TOLERANCE: f64 = 1e-2 * TOLERANCE;
const MAX_GROWTH_STEPS: usize = 60;
/// The limit on the points that a hull is built from.
const MAX_POINTS: usize = 50_000;

/// True if the condition is proved, so false means that it fails or is unknown. Every map must
/// contract.
pub fn satisfies_open_set_condition(maps: &[Affine]) -> bool {
    let Some(hull) = attractor_hull(maps) else {
        return false;
    };
    let tolerance = absolute_tolerance(&hull);
    let images: Vec<Vec<Point>> = maps.iter().map(|map| image(map, &hull)).collect();
    let rects: Vec<Rect> = images
        .iter()
        .map(|image| Rect::bounding(image.iter().copied()))
        .collect();

    let are_disjoint = |i: usize, j: usize| {
        !rects[i].intersects(rects[j]) || are_separated(&images[i], &images[j], tolerance)
    };
    (0..maps.len()).all(|i| (0..i).all(|j| are_disjoint(i, j)))
}

/// The convex hull of the attractor. It starts as the hull of the maps' fixed points, and grows
/// until it contains its own images. `None` if that takes too long.
fn attractor_hull(maps: &[Affine]) -> Option<Vec<Point>> {
    let fixed_points: Vec<Point> = maps.iter().map(Affine::fixed_point).collect();
    let mut hull = convex_hull(&fixed_points, HULL_TOLERANCE)?;
    for _ in 0..MAX_GROWTH_STEPS {
        let mut points = hull.clone();
        points.extend(maps.iter().flat_map(|map| image(map, &hull)));
        if points.len() >= MAX_POINTS {
            return None;
        }
        let grown = convex_hull(&points, HULL_TOLERANCE)?;

        let tolerance = absolute_tolerance(&hull);
        let is_old = |&new: &Point| hull.iter().any(|&old| (new - old).max_norm() <= tolerance);
        if grown.iter().all(is_old) {
            return Some(grown);
        }
        hull = grown;
    }
    None
}

fn image(map: &Affine, polygon: &[Point]) -> Vec<Point> {
    polygon.iter().map(|&vertex| map.apply(vertex)).collect()
}

fn absolute_tolerance(hull: &[Point]) -> f64 {
    TOLERANCE * Rect::bounding(hull.iter().copied()).half_size().max_norm()
}
