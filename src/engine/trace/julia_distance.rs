//! Estimates the distance from a point to a Julia set, by iterating z → z² + c together with its
//! derivative z′ with respect to the starting point.
//!
//! For an orbit that escapes, this is the classic exterior estimate |z| ln|z| / |z′|. For any orbit
//! there is also an estimate from expansion: the nearer a point is to the set, the more the
//! iteration magnifies its neighborhood on the way, so the distance is about a constant divided by
//! the largest |z′|.

use crate::math::Point;

/// The constant of the estimate from expansion. It is 1/e, its value inside the unit circle (c =
/// 0).
const EXPANSION_CONSTANT: f64 = 0.37;
/// The constant for an orbit that neither escapes nor converges, as in a Siegel disc, where
/// neighborhoods are magnified less.
const NEUTRAL_EXPANSION_CONSTANT: f64 = 0.12;
/// An orbit is converging to an attracting cycle when |z′|² falls to this fraction of its maximum.
const CONVERGED_FRACTION: f64 = 1e-10;
/// When |z′|² exceeds this, the point is too near to the set for the distance to matter.
const MAX_SQUARED_DERIVATIVE: f64 = 1e30;

/// Distances are in pixels.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub escapes: bool,
    /// The exterior estimate if the orbit escapes. Otherwise the estimate from expansion, which is
    /// an upper bound there.
    pub distance: f64,
    /// The estimate from expansion. Unlike the exterior one, it is not far too large where an orbit
    /// passes close to the critical point.
    pub expansion_distance: f64,
}

pub struct DistanceEstimator {
    c: Point,
    /// The side of a pixel, in the complex plane.
    pixel_size: f64,
    max_iterations: u32,
    squared_escape_radius: f64,
}

impl DistanceEstimator {
    pub fn new(c: Point, pixel_size: f64) -> Self {
        // The exterior estimate is accurate only for a large |z|.
        let squared_escape_radius = 1e4 * (1.0 + c.dot(c));
        Self {
            c,
            pixel_size,
            max_iterations: iteration_limit(c, pixel_size, squared_escape_radius),
            squared_escape_radius,
        }
    }

    pub fn estimate(&self, start: Point) -> Estimate {
        let orbit = self.follow_orbit(start);
        let escapes = orbit.squared_modulus >= self.squared_escape_radius;

        let constant = if orbit.iterations == self.max_iterations {
            NEUTRAL_EXPANSION_CONSTANT
        } else {
            EXPANSION_CONSTANT
        };
        let expansion_distance = constant / orbit.max_squared_derivative.sqrt();

        let distance = if !escapes {
            expansion_distance
        } else if orbit.iterations == 0 {
            f64::INFINITY
        } else {
            let log_modulus = 0.5 * libm::log(orbit.squared_modulus);
            log_modulus * (orbit.squared_modulus / orbit.squared_derivative).sqrt()
        };
        Estimate {
            escapes,
            distance,
            expansion_distance,
        }
    }

    /// Iterates until the orbit escapes, converges or reaches the limit.
    fn follow_orbit(&self, start: Point) -> Orbit {
        // The derivative explodes on the way to infinity, which says nothing about the set. So its
        // maximum is taken only while |z|² is below this.
        let near_set = 4.0 + self.c.max_norm();

        let mut z = start;
        // Starting at the size of a pixel makes the distances come out in pixels.
        let mut derivative = Point::new(self.pixel_size, 0.0);
        let mut orbit = Orbit {
            iterations: 0,
            squared_modulus: z.dot(z),
            squared_derivative: derivative.dot(derivative),
            max_squared_derivative: derivative.dot(derivative),
        };
        while orbit.iterations < self.max_iterations
            && orbit.squared_modulus < self.squared_escape_radius
        {
            derivative = derivative.complex_mul(z) * 2.0;
            z = Point::new(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + self.c;
            orbit.iterations += 1;
            orbit.squared_modulus = z.dot(z);
            orbit.squared_derivative = derivative.dot(derivative);

            let is_maximum = orbit.squared_derivative > orbit.max_squared_derivative;
            if is_maximum && orbit.squared_modulus < near_set {
                orbit.max_squared_derivative = orbit.squared_derivative;
            }
            let has_converged =
                orbit.squared_derivative < CONVERGED_FRACTION * orbit.max_squared_derivative;
            if has_converged || orbit.squared_derivative > MAX_SQUARED_DERIVATIVE {
                break;
            }
        }
        orbit
    }
}

/// The state of an orbit after its latest iteration.
struct Orbit {
    iterations: u32,
    /// |z|².
    squared_modulus: f64,
    /// |z′|².
    squared_derivative: f64,
    /// The largest |z′|² while the orbit was near the set.
    max_squared_derivative: f64,
}

/// More iterations are needed in a deep zoom. They are also needed if the critical orbit is slow
/// to escape, since many other orbits then are too.
fn iteration_limit(c: Point, pixel_size: f64, squared_escape_radius: f64) -> u32 {
    const BASE_ITERATIONS: u32 = 2000;
    const MAX_ITERATIONS: u32 = 20_000;
    /// For each iteration that the critical orbit takes to escape.
    const PER_CRITICAL_ITERATION: u32 = 8;
    /// For each halving of the pixel size, below that of an unzoomed view.
    const PER_HALVING: u32 = 150;
    const UNZOOMED_LOG2_PIXEL_SIZE: i32 = -9;

    let critical_orbit = std::iter::successors(Some(c), |&z| Some(z.complex_mul(z) + c));
    let escape_time = critical_orbit
        .take((MAX_ITERATIONS / PER_CRITICAL_ITERATION) as usize)
        .position(|z| z.dot(z) > squared_escape_radius)
        .unwrap_or(0) as u32;
    let halvings = (UNZOOMED_LOG2_PIXEL_SIZE - libm::ilogb(pixel_size)).max(0) as u32;

    let limit = BASE_ITERATIONS + PER_CRITICAL_ITERATION * escape_time + PER_HALVING * halvings;
    limit.min(MAX_ITERATIONS)
}
