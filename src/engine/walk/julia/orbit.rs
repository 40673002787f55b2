//! Deep zoom into a Julia set, by way of the forward orbit of the view.
//!
//! Inverse iteration almost never lands in a small view. But z → z² + c magnifies the view, and as
//! long as it is one to one there, it preserves the relative density of points. So the disc around
//! the view is followed forward until it is large, and the points that land in that final disc are
//! pulled back along the orbit.
//!
//! Points are kept as offsets from the orbit, as in perturbation methods, so they lose no
//! precision.

use super::sqrt::principal_sqrt;
use crate::math::{Affine, Point};

const MAX_STEPS: usize = 2000;

/// The orbit ends once the disc's radius exceeds this fraction of its distance from the critical
/// point, 0. So it stays well within a region where squaring is one to one.
const MAX_RELATIVE_RADIUS: f64 = 0.25;

/// The forward orbit of a disc.
pub struct Orbit {
    /// The disc's center before each step. It is empty if the view is wide already.
    centers: Vec<Point>,
    final_center: Point,
    pub final_radius: f64,
}

impl Orbit {
    /// Follows a disc forward. `None` if it proves to contain no point of the Julia set.
    pub fn new(c: Point, mut center: Point, mut radius: f64) -> Option<Self> {
        let escape_radius = 0.5 + (0.25 + c.length()).sqrt();
        let mut centers = Vec::new();
        loop {
            let modulus = center.length();
            if modulus - radius > escape_radius || !modulus.is_finite() {
                return None;
            }
            if radius > MAX_RELATIVE_RADIUS * modulus || centers.len() >= MAX_STEPS {
                break;
            }
            centers.push(center);
            center = center.complex_mul(center) + c;
            radius *= 2.0 * modulus + radius;
        }

        // A disc that shrinks to nothing has fallen into an attracting cycle, so it lies in the
        // set's interior.
        if radius > 0.0 {
            Some(Self {
                centers,
                final_center: center,
                final_radius: radius,
            })
        } else {
            None
        }
    }

    pub fn step_count(&self) -> usize {
        self.centers.len()
    }

    /// The center of the disc that the orbit starts from.
    pub fn start(&self) -> Point {
        self.centers.first().copied().unwrap_or(self.final_center)
    }

    /// Pulls back those of `points` that lie in the final disc. Replaces the contents of `offsets`
    /// with the results, which are relative to [`Self::start`].
    pub fn pull_back(&self, points: impl Iterator<Item = Point>, offsets: &mut Vec<Point>) {
        let squared_radius = self.final_radius * self.final_radius;
        let in_final_disc = points
            .map(|z| z - self.final_center)
            .filter(|&offset| offset.dot(offset) <= squared_radius);
        offsets.clear();
        offsets.extend(in_final_disc);

        for &center in self.centers.iter().rev() {
            for offset in offsets.iter_mut() {
                *offset = pull_back_offset(center, *offset);
            }
        }
    }
}

/// Solves (center + d)² = center² + offset for the small d.
///
/// With the root r = center + d, it computes d = offset / (center + r), since r − center would
/// cancel.
fn pull_back_offset(center: Point, offset: Point) -> Point {
    let root = principal_sqrt(center.complex_mul(center) + offset);
    let root_near_center = root * 1f64.copysign(root.dot(center));
    let sum = center + root_near_center;
    let reciprocal = sum.conjugate() * (1.0 / sum.dot(sum));
    Affine::from_complex(reciprocal).apply_linear(offset)
}
