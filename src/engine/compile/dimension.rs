//! Computes the Hausdorff dimension of an attractor whose maps are contracting similarities.
//!
//! Let A(s) be the matrix whose entry (j, i) is the sum of rˢ over the edges from state i to state
//! j, where r is the scale factor of the edge's map. The similarity dimension is the s at which
//! A(s) has spectral radius 1 (Mauldin and Williams). For one state this is Moran's equation,
//! Σ rˢ = 1. It equals the Hausdorff dimension under the open set condition, and is an upper bound
//! otherwise.
//!
//! The spectral radius is found by power iteration, and s by the secant method.

use super::chain::{Chain, InEdge};
use crate::math::AffineMap;

/// A logarithm of the spectral radius that is smaller than this counts as 0.
const ROOT_TOLERANCE: f64 = 1e-9;

/// The Hausdorff dimension of a figure.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dimension {
    /// From 0 to 2, or to 3 for a 3D figure.
    pub value: f64,
    /// True where the figure's copies are known not to overlap. Otherwise the value is an upper
    /// bound.
    pub exact: bool,
}

/// `None` unless every map is a contracting similarity.
pub fn dimension<M: AffineMap>(
    chain: &Chain<M>,
    satisfies_open_set_condition: fn(&[M]) -> bool,
) -> Option<Dimension> {
    /// The value is rounded to ten decimals, so that a whole number comes out exactly.
    const ROUNDING: f64 = 1e10;

    let maps = chain.used_maps();
    let is_contracting_similarity = |map: &M| map.is_similarity() && map.operator_norm() < 1.0;
    if !maps.iter().all(is_contracting_similarity) {
        return None;
    }

    let mut solver = Solver {
        chain,
        eigenvector: vec![1.0; chain.state_count()],
    };
    let at_zero = solver.evaluate(0.0);
    if at_zero.log_radius < ROOT_TOLERANCE {
        // The number of pieces does not grow exponentially with their depth.
        return Some(Dimension {
            value: 0.0,
            exact: true,
        });
    }

    let root = solver.find_root(at_zero);
    let max_dimension = M::DIMENSIONS as f64;
    let value = if root.log_radius > ROOT_TOLERANCE {
        max_dimension
    } else {
        ((root.s * ROUNDING).round() / ROUNDING).min(max_dimension)
    };
    let is_solved = root.has_converged && root.log_radius.abs() < ROOT_TOLERANCE;
    Some(Dimension {
        value,
        exact: is_solved && satisfies_open_set_condition(&maps),
    })
}

/// The logarithm of the spectral radius of A(s), at one s.
#[derive(Clone, Copy)]
struct Evaluation {
    s: f64,
    log_radius: f64,
    /// Whether the power iteration converged. If not, `log_radius` is an upper bound.
    has_converged: bool,
}

struct Solver<'a, M> {
    chain: &'a Chain<M>,
    /// The estimate of the dominant eigenvector. Each evaluation starts from the previous one's.
    eigenvector: Vec<f64>,
}

impl<M: AffineMap> Solver<'_, M> {
    /// Runs the secant method from s = 0, and returns its last evaluation. The search ends just
    /// above the dimension of the space, even if the root is higher.
    ///
    /// The function is convex and decreasing, and linear if all maps have the same scale factor, so
    /// a few steps are enough.
    fn find_root(&mut self, at_zero: Evaluation) -> Evaluation {
        const FIRST_STEP: f64 = 1e-3;
        const MAX_STEPS: usize = 40;
        const TARGET_RESIDUAL: f64 = 1e-13;

        let max_s = M::DIMENSIONS as f64 + 0.001;
        let mut previous = at_zero;
        let mut current = self.evaluate(FIRST_STEP);
        for _ in 0..MAX_STEPS {
            let is_root = current.log_radius.abs() < TARGET_RESIDUAL;
            let is_flat = current.log_radius == previous.log_radius;
            let is_rising = current.log_radius > previous.log_radius && current.s > previous.s;
            let is_root_out_of_range = current.s >= max_s && current.log_radius > 0.0;
            if is_root || is_flat || is_rising || is_root_out_of_range {
                break;
            }

            let run = current.s - previous.s;
            let rise = current.log_radius - previous.log_radius;
            let next_s = (current.s - current.log_radius * run / rise).min(max_s);
            previous = current;
            current = self.evaluate(next_s);
        }
        current
    }

    fn evaluate(&mut self, s: f64) -> Evaluation {
        /// In edges visited, for one evaluation.
        const WORK_BUDGET: usize = 30_000_000;
        const MAX_ITERATIONS: usize = 5000;
        const TOLERANCE: f64 = 1e-14;

        let weight = |map: &M| {
            let scale = map.operator_norm();
            if scale > 0.0 {
                libm::pow(scale, s)
            } else {
                0.0
            }
        };
        let weights: Vec<f64> = self.chain.maps.iter().map(weight).collect();

        let mut radius = 0.0;
        let mut has_converged = false;
        for _ in 0..(WORK_BUDGET / self.chain.edge_count()).min(MAX_ITERATIONS) {
            let mut next = self.multiply(&weights);
            radius = max_ratio(&next, &self.eigenvector);
            shift_and_rescale(&mut next, &self.eigenvector, radius);

            let mut pairs = next.iter().zip(&self.eigenvector);
            has_converged = pairs.all(|(new, old)| (new - old).abs() < TOLERANCE);
            self.eigenvector = next;
            if has_converged {
                break;
            }
        }
        Evaluation {
            s,
            log_radius: libm::log(radius),
            has_converged,
        }
    }

    /// The product of A(s) and the eigenvector. `weights` holds rˢ for each map.
    fn multiply(&self, weights: &[f64]) -> Vec<f64> {
        let term = |edge: &InEdge| {
            weights[usize::from(edge.map)] * self.eigenvector[usize::from(edge.from)]
        };
        let rows = self.chain.incoming.iter();
        rows.map(|edges| edges.iter().map(term).sum()).collect()
    }
}

/// The Collatz–Wielandt bound: for a positive vector v, no eigenvalue of A exceeds the largest
/// ratio of an entry of Av to that of v.
fn max_ratio(product: &[f64], vector: &[f64]) -> f64 {
    let ratios = product.iter().zip(vector).map(|(new, old)| new / old);
    ratios.fold(0.0, f64::max)
}

/// Turns Av into (A + σI)v, scaled so that its largest entry is 1. The shift σ leaves the
/// eigenvectors as they are, and lets the iteration converge for a periodic chain too.
fn shift_and_rescale(product: &mut [f64], vector: &[f64], radius: f64) {
    const RELATIVE_SHIFT: f64 = 0.25;
    const MIN_SHIFT: f64 = 1e-9;
    /// Entries stay positive, because [`max_ratio`] divides by them.
    const MIN_ENTRY: f64 = 1e-200;

    let shift = (RELATIVE_SHIFT * radius).max(MIN_SHIFT);
    for (entry, old) in product.iter_mut().zip(vector) {
        *entry += old * shift;
    }
    let largest = product.iter().copied().fold(0.0, f64::max);
    for entry in product {
        *entry = (*entry / largest).max(MIN_ENTRY);
    }
}
