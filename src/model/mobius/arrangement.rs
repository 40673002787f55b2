//! Classifies a game's circles by how they meet.

use std::f64::consts::PI;

use crate::math::{Circle, Point};

/// Discs touch if their inversive distance is this near to 1.
const TOUCHING_TOLERANCE: f64 = 1e-9;

/// The same for the cosine of an angle π/n. It admits coordinates that were rounded to three
/// decimals.
const ANGLE_TOLERANCE: f64 = 2e-3;

/// A base point is looked for in this many directions from each circle, and at these multiples of
/// its radius.
const SEARCH_DIRECTIONS: usize = 48;
const SEARCH_DISTANCES: [f64; 3] = [1.3, 1.02, 1.001];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arrangement {
    /// No discs overlap. The point is then in the disc of its last jump, and in no other.
    Disjoint,
    /// Circles cross only at angles of π/n, so by Poincaré's theorem their inversions generate a
    /// discrete group, a Coxeter group. The base point is in none of the discs.
    Coxeter {
        base_point: Point,
    },
    Irregular,
}

impl Arrangement {
    pub fn of(circles: &[Circle]) -> Self {
        let mut is_disjoint = true;
        for (index, circle) in circles.iter().enumerate() {
            for other in &circles[..index] {
                let cosine = circle.inversive_distance(*other);
                // Two outsides always overlap.
                let may_be_apart = circle.radius > 0.0 || other.radius > 0.0;
                if may_be_apart && cosine >= 1.0 - TOUCHING_TOLERANCE {
                    continue;
                }
                if !is_submultiple_of_pi(cosine) {
                    return Self::Irregular;
                }
                is_disjoint = false;
            }
        }
        if is_disjoint {
            return Self::Disjoint;
        }
        find_base_point(circles).map_or(Self::Irregular, |base_point| Self::Coxeter { base_point })
    }
}

/// Whether this is the cosine of π/n, for a whole n from 2 up.
fn is_submultiple_of_pi(cosine: f64) -> bool {
    let n = (PI / libm::acos(cosine)).round();
    n >= 2.0 && (cosine - libm::cos(PI / n)).abs() < ANGLE_TOLERANCE
}

fn find_base_point(circles: &[Circle]) -> Option<Point> {
    for factor in SEARCH_DISTANCES {
        for circle in circles {
            let distance = if circle.radius > 0.0 {
                circle.radius * factor
            } else {
                circle.radius / factor
            };
            let clearance = (distance - circle.radius).abs() / 2.0;
            for step in 0..SEARCH_DIRECTIONS {
                let direction = Point::from_degrees(360.0 * step as f64 / SEARCH_DIRECTIONS as f64);
                let point = circle.center + direction * distance;
                if circles
                    .iter()
                    .all(|each| each.distance_to(point) > clearance)
                {
                    return Some(point);
                }
            }
        }
    }
    None
}
