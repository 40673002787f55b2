//! Tests the open set condition in 3D: that there is an open set whose images under the maps lie
//! inside it and are disjoint. The attractor's pieces then at most touch.
//!
//! There are two sufficient tests. One tries the attractor's convex hull as that set, and works
//! where the hull has few vertices. The other covers the pieces with balls, and works where there
//! are gaps between them.

use super::bounds_3d::invariant_radius;
use super::hull_3d::Hull;
use crate::math::{Affine3, AffineMap, Cuboid, Point3};

/// Relative to the size of the attractor.
const TOLERANCE: f64 = 1e-9;

/// True if the condition is proved, so false means that it fails or is unknown. Every map must be
/// a contracting similarity.
pub fn satisfies_open_set_condition(maps: &[Affine3]) -> bool {
    are_hulls_separated(maps) || are_balls_separated(maps)
}

/// Grows a convex hull until it contains its own images, and tests whether those at most touch.
fn are_hulls_separated(maps: &[Affine3]) -> bool {
    const MAX_GROWTH_STEPS: usize = 4;

    let mut points = likely_extreme_points(maps);
    let tolerance = TOLERANCE * Cuboid::bounding(&points).half_size.max_norm();
    for _ in 0..MAX_GROWTH_STEPS {
        let Some(hull) = Hull::around(&points, tolerance) else {
            return false;
        };
        let images: Vec<Hull> = maps.iter().map(|map| hull.transformed(map)).collect();
        if images.iter().all(|image| hull.contains(image, tolerance)) {
            let are_separated =
                |i: usize, j: usize| images[i].is_separated_from(&images[j], tolerance);
            return (0..images.len()).all(|i| (0..i).all(|j| are_separated(i, j)));
        }

        points = images
            .into_iter()
            .flat_map(|image| image.vertices)
            .collect();
        points.extend(hull.vertices);
    }
    false
}

/// The fixed points of the maps and, if there are few maps, of their compositions in pairs. Where
/// jumps overshoot their targets, the outermost points are those of two jumps made in turn.
fn likely_extreme_points(maps: &[Affine3]) -> Vec<Point3> {
    const MAX_PAIRED_MAPS: usize = 40;

    let mut points: Vec<Point3> = maps.iter().map(Affine3::fixed_point).collect();
    if maps.len() <= MAX_PAIRED_MAPS {
        for outer in maps {
            points.extend(maps.iter().map(|inner| outer.after(inner).fixed_point()));
        }
    }
    points
}

/// The image of the attractor under a similarity.
#[derive(Clone, Copy)]
struct Piece {
    map: Affine3,
    scale: f64,
}

/// Tests whether the pieces are strictly disjoint. Where the bounding balls of two pieces meet, the
/// larger piece is subdivided, and its parts are tested against the smaller.
fn are_balls_separated(maps: &[Affine3]) -> bool {
    const MAX_PAIRS_TESTED: usize = 200_000;

    let fixed_points: Vec<Point3> = maps.iter().map(Affine3::fixed_point).collect();
    let center = Point3::mean(&fixed_points);
    let radius = invariant_radius(maps, center);

    let pieces: Vec<Piece> = maps
        .iter()
        .map(|&map| Piece {
            map,
            scale: map.operator_norm(),
        })
        .collect();
    let mut pairs = Vec::new();
    for (index, &piece) in pieces.iter().enumerate() {
        pairs.extend(pieces[..index].iter().map(|&other| (piece, other)));
    }

    for _ in 0..MAX_PAIRS_TESTED {
        let Some((a, b)) = pairs.pop() else {
            return true;
        };
        let (large, small) = if a.scale > b.scale { (a, b) } else { (b, a) };
        let distance = (large.map.apply(center) - small.map.apply(center)).length();
        if distance > radius * (large.scale + small.scale + TOLERANCE) {
            continue;
        }
        if large.scale < TOLERANCE {
            return false;
        }
        for piece in &pieces {
            let part = Piece {
                map: large.map.after(&piece.map),
                scale: large.scale * piece.scale,
            };
            pairs.push((part, small));
        }
    }
    false
}
