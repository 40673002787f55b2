//! Estimates the region that a system's samples fall in, so that a view can be fitted to it.
//!
//! Proven bounds are used where they exist and are useful. Otherwise the region is measured from
//! a few thousand samples, without their outliers.

use super::system::System;
use crate::math::{Affine3, AffineMap, Cuboid, Point, Point3, Rect};

/// The fraction of the samples that counts as outliers, in each direction.
const OUTLIER_FRACTION: f64 = 1e-3;
/// A region that is measured without outliers is enlarged by this factor.
const OUTLIER_MARGIN: f64 = 1.25;

/// A rectangle around all the samples of a 2D system, except for rare outliers if it is unbounded.
pub fn extent_2d(system: &System) -> Rect {
    /// Maps with a larger operator norm contract weakly.
    const WEAK_CONTRACTION: f64 = 0.8;
    /// A system whose warm-up takes this many jumps is too slow to be sampled here.
    const MAX_WARM_UP_JUMPS: usize = 1 << 20;
    /// Thousands of normal samples reach about 4σ, and no picture has one beyond 9σ.
    const TAIL_MARGIN: f64 = 2.3;

    let Some(bounds) = &system.bounds else {
        return sampled_rect(system, OUTLIER_FRACTION).scaled(OUTLIER_MARGIN);
    };
    let union = bounds.iter().copied().fold(Rect::EMPTY, Rect::union);

    // With weak contraction a point is the sum of many small jumps. Its distribution is then close
    // to normal, and far narrower than the bounds.
    let contracts_weakly = system.chain.max_operator_norm() > WEAK_CONTRACTION;
    let warm_up_jumps = system.warm_up.iterations * system.quotient.orbit_count();
    if contracts_weakly && warm_up_jumps < MAX_WARM_UP_JUMPS {
        union.intersection(sampled_rect(system, 0.0).scaled(TAIL_MARGIN))
    } else {
        union
    }
}

/// The extent of a 2D system, or a smaller rectangle if most of the extent holds only outliers.
pub fn extent_without_outliers(system: &System) -> Rect {
    /// How far the extent may reach beyond the bulk of the samples, relative to the bulk's half
    /// size.
    const MAX_EXCESS: f64 = 0.6;

    let bulk = sampled_rect(system, OUTLIER_FRACTION);
    let limit = bulk.padded(MAX_EXCESS * bulk.half_size().max_norm());
    if limit.contains(system.extent) {
        system.extent
    } else {
        bulk.scaled(OUTLIER_MARGIN).intersection(system.extent)
    }
}

/// The bounding rectangle of a system's samples, without this fraction of them on each side.
fn sampled_rect(system: &System, trimmed_fraction: f64) -> Rect {
    let points = system.sample_points();
    let trimmed = (points.len() as f64 * trimmed_fraction) as usize;

    // The samples are those of the quotient chain. The attractor also has all their rotations.
    let support = |x: f64, y: f64| {
        let rotations = system.quotient.rotations.iter();
        rotations
            .map(|rotation| rotation.apply_linear(Point::new(x, y)))
            .map(|direction| nth_largest(points.iter().map(|p| p.dot(direction)), trimmed))
            .fold(f64::MIN, f64::max)
    };
    Rect {
        min: Point::new(-support(-1.0, 0.0), -support(0.0, -1.0)),
        max: Point::new(support(1.0, 0.0), support(0.0, 1.0)),
    }
}

/// A box around all the samples of a 3D system, except for rare outliers if it is unbounded.
pub fn extent_3d(system: &System<Affine3>) -> Cuboid {
    let Some(bounds) = &system.bounds else {
        let points = system.sample_points();
        let Ball { center, radius } = Ball::trimmed(&points, &Affine3::IDENTITY, OUTLIER_FRACTION);
        return Cuboid {
            center,
            half_size: Point3::new(radius, radius, radius) * OUTLIER_MARGIN,
        };
    };
    let corners: Vec<Point3> = bounds
        .iter()
        .flat_map(|&Cuboid { center, half_size }| [center - half_size, center + half_size])
        .collect();
    Cuboid::bounding(&corners)
}

/// A ball around the attractor of a 3D IFS that has been rotated by `camera`.
pub fn ifs_ball(system: &System<Affine3>, camera: &Affine3) -> Ball {
    /// A fixed point that is this many radii from the center of the samples is an outlier.
    const MAX_TIP_DISTANCE: f64 = 1.5;

    let mut points = system.sample_points();
    if system.bounds.is_none() {
        let bulk = Ball::trimmed(&points, camera, OUTLIER_FRACTION);
        return Ball {
            radius: OUTLIER_MARGIN * bulk.radius,
            ..bulk
        };
    }

    // Samples rarely reach the tips of an attractor, which are most often fixed points of its maps.
    let sampled = Ball::around(&points, camera);
    for map in system.chain.used_maps() {
        let tip = map.fixed_point();
        if (tip - sampled.center).length() < MAX_TIP_DISTANCE * sampled.radius {
            points.push(tip);
        }
    }
    Ball::around(&points, camera)
}

pub struct Ball {
    pub center: Point3,
    pub radius: f64,
}

impl Ball {
    /// A ball around points that have been rotated by `camera`. It is centered on their bounding
    /// box along the unrotated axes, so it is the same ball for every camera.
    pub fn around(points: &[Point3], camera: &Affine3) -> Self {
        Self::trimmed(points, camera, 0.0)
    }

    /// As [`Self::around`], without this fraction of the points.
    fn trimmed(points: &[Point3], camera: &Affine3, trimmed_fraction: f64) -> Self {
        let trimmed = (points.len() as f64 * trimmed_fraction) as usize;
        let support = |axis: Point3| nth_largest(points.iter().map(|p| p.dot(axis)), trimmed);
        let midpoint = |axis: Point3| axis * (support(axis) / 2.0 - support(axis * -1.0) / 2.0);
        let [x, y, z] = camera.transposed().rows.map(midpoint);
        let center = x + y + z;

        let distances = points.iter().map(|&point| (point - center).length());
        Self {
            center,
            radius: nth_largest(distances, trimmed),
        }
    }
}

/// The value that has `n` others above it, or `f64::MIN` if there are too few. For small `n`.
fn nth_largest(values: impl Iterator<Item = f64>, n: usize) -> f64 {
    let mut descending = vec![f64::MIN; n + 1];
    for value in values {
        if value > descending[n] {
            let index = descending.partition_point(|&other| other >= value);
            descending.insert(index, value);
            descending.pop();
        }
    }
    descending[n]
}
