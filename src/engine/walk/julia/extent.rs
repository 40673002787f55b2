//! The bounding box of a Julia set.

use super::sqrt::principal_sqrt;
use crate::math::{Point, Rect};

/// The box is that of all the points that this many jumps can reach.
const JUMPS: usize = 15;

/// The bounding box after a rotation, which is given as a unit complex number.
///
/// The tips of the set are its most visited points, so a few jumps find them.
pub fn extent(c: Point, rotation: Point) -> Rect {
    // The jumps start on the set, at the repelling fixed point 1/2 + √(1/4 − c).
    let fixed_point = principal_sqrt(Point::new(0.25, 0.0) - c) + Point::new(0.5, 0.0);
    let mut points = vec![fixed_point];
    for _ in 0..JUMPS {
        for point in &mut points {
            *point = principal_sqrt(*point - c);
        }
        let opposites: Vec<Point> = points.iter().map(|&root| root * -1.0).collect();
        points.extend(opposites);
    }
    Rect::bounding(points.iter().map(|z| z.complex_mul(rotation)))
}
