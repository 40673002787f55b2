//! Finds a bounding rectangle for the points of each state of a 2D system.
//!
//! The support function of a set, h(d), is the largest dot product of its points with d. Under a
//! map x → Ax + t it becomes t·d + h(Aᵀd), and a state's support is the maximum of that over its
//! incoming edges. These equations are iterated to a fixed point, for a set of evenly spaced
//! directions.
//!
//! Aᵀd is in general not in that set. It is a combination αu + βv of its two neighbors there, with
//! α, β ≥ 0. Support functions are sublinear, so αh(u) + βh(v) is an upper bound on h(Aᵀd).

use std::f64::consts::TAU;

use super::chain::{Chain, InEdge};
use crate::math::{Affine, Point, Rect};

/// A map counts as a contraction if its operator norm is below this.
pub const CONTRACTION_LIMIT: f64 = 1.0 - 1e-9;
/// The limits on an iteration that converges slowly: its passes, and the change at which it ends.
pub const MIN_PASSES: usize = 4;
pub const MAX_PASSES: usize = 20_000;
pub const CONVERGED_CHANGE: f64 = 1e-10;
/// Bounds are padded by this fraction, to cover the error that the warm-up leaves in a point.
pub const WARM_UP_MARGIN: f64 = 1e-9;

/// In pairs of an edge and a direction, over all passes.
const WORK_BUDGET: usize = 20_000_000;
/// Supports that grow by this much in a pass are taken to be unbounded.
const DIVERGED_CHANGE: f64 = 1e9;
/// The wider padding for bounds that are approached from inside, and so fall slightly short.
const GROWTH_MARGIN: f64 = 1e-5;

/// `anchors` holds a point of each state. Returns `None` if no bound is found: a system that
/// contracts only on average may have none.
pub fn state_bounds(chain: &Chain, anchors: &[Point]) -> Option<Vec<Rect>> {
    let solver = Solver::new(chain);
    let max_norm = chain.max_operator_norm();
    if max_norm < CONTRACTION_LIMIT {
        Some(solver.shrink_from_disc(max_norm))
    } else {
        solver.grow_from_points(anchors)
    }
}

/// For each state, its support in each direction.
type Supports = Vec<Vec<f64>>;

struct Solver<'a> {
    chain: &'a Chain,
    /// Unit vectors, anticlockwise from the x axis. Their number is a multiple of 4.
    directions: Vec<Point>,
    /// For each map, and each direction.
    formulas: Vec<Vec<SupportFormula>>,
}

impl<'a> Solver<'a> {
    fn new(chain: &'a Chain) -> Self {
        let count = direction_count(chain);
        let directions: Vec<Point> = (0..count)
            .map(|index| Point::from_degrees(360.0 * index as f64 / count as f64))
            .collect();
        let formulas_for = |map: &Affine| {
            let formula = |&direction: &Point| SupportFormula::new(map, direction, &directions);
            directions.iter().map(formula).collect()
        };
        Self {
            chain,
            formulas: chain.maps.iter().map(formulas_for).collect(),
            directions,
        }
    }

    /// If every map contracts, a disc about the origin contains the attractor. Each pass tightens
    /// that bound, so the result is valid even without convergence.
    fn shrink_from_disc(&self, max_norm: f64) -> Vec<Rect> {
        let maps = self.chain.used_maps();
        let max_shift = maps
            .iter()
            .map(|m| m.translation.length())
            .fold(0.0, f64::max);
        let radius = max_shift / (1.0 - max_norm);

        let mut supports = vec![vec![radius; self.directions.len()]; self.chain.state_count()];
        for _ in 0..self.max_passes() {
            if self.run_pass(&mut supports, f64::min) < CONVERGED_CHANGE {
                break;
            }
        }
        padded_rects(&supports, WARM_UP_MARGIN)
    }

    /// Grows the supports from points of the attractor. They are bounds only if they converge.
    fn grow_from_points(&self, anchors: &[Point]) -> Option<Vec<Rect>> {
        let mut supports: Supports = anchors
            .iter()
            .map(|anchor| self.directions.iter().map(|&d| anchor.dot(d)).collect())
            .collect();
        for _ in 0..self.max_passes() {
            let change = self.run_pass(&mut supports, f64::max);
            if change < CONVERGED_CHANGE {
                return Some(padded_rects(&supports, GROWTH_MARGIN));
            }
            if change > DIVERGED_CHANGE {
                break;
            }
        }
        None
    }

    fn max_passes(&self) -> usize {
        let work_per_pass = self.chain.edge_count() * self.directions.len();
        (WORK_BUDGET / work_per_pass).clamp(MIN_PASSES, MAX_PASSES)
    }

    /// Replaces each support by `combine(old, recomputed)`, and returns the largest change.
    fn run_pass(&self, supports: &mut Supports, combine: impl Fn(f64, f64) -> f64) -> f64 {
        let mut recomputed = vec![0.0; self.directions.len()];
        let mut max_change: f64 = 0.0;
        for (state, edges) in self.chain.incoming.iter().enumerate() {
            self.support_after(edges, supports, &mut recomputed);
            for (support, &value) in supports[state].iter_mut().zip(&recomputed) {
                let updated = combine(*support, value);
                max_change = max_change.max((updated - *support).abs());
                *support = updated;
            }
        }
        max_change
    }

    /// Writes the support, in each direction, of all the points that arrive along `edges`.
    fn support_after(&self, edges: &[InEdge], supports: &Supports, result: &mut [f64]) {
        result.fill(f64::NEG_INFINITY);
        for edge in edges {
            let before = &supports[usize::from(edge.from)];
            let formulas = &self.formulas[usize::from(edge.map)];
            for (max, formula) in result.iter_mut().zip(formulas) {
                let after = formula.evaluate(before);
                // This is one instruction, unlike `f64::max` with its handling of NaN.
                *max = if after > *max { after } else { *max };
            }
        }
    }
}

/// More directions give tighter bounds, and cost more for each edge. Diagonal maps keep the axes,
/// so for them the four axis directions are exact.
fn direction_count(chain: &Chain) -> usize {
    if chain.used_maps().iter().all(Affine::is_diagonal) {
        return 4;
    }
    match chain.edge_count() {
        ..2_000 => 64,
        2_000..50_000 => 32,
        _ => 8,
    }
}

/// Each state's rectangle, from its supports along the axes.
fn padded_rects(supports: &Supports, relative_margin: f64) -> Vec<Rect> {
    let padded_rect = |support: &Vec<f64>| {
        let quarter_turn = support.len() / 4;
        let rect = Rect {
            min: Point::new(-support[2 * quarter_turn], -support[3 * quarter_turn]),
            max: Point::new(support[0], support[quarter_turn]),
        };
        rect.padded(rect.max_norm().max(1.0) * relative_margin)
    };
    supports.iter().map(padded_rect).collect()
}

/// The bound t·d + αh(u) + βh(v), for one map and one direction d.
struct SupportFormula {
    /// The indices of u and v among the directions.
    neighbors: [usize; 2],
    /// α and β.
    weights: [f64; 2],
    /// t·d.
    offset: f64,
}

impl SupportFormula {
    fn new(map: &Affine, direction: Point, directions: &[Point]) -> Self {
        // Aᵀd.
        let pulled_back = Point::new(
            map.a * direction.x + map.c * direction.y,
            map.b * direction.x + map.d * direction.y,
        );
        let turns = libm::atan2(pulled_back.y, pulled_back.x) / TAU + 1.0;
        let first = (turns * directions.len() as f64) as usize % directions.len();
        let second = (first + 1) % directions.len();

        // Cramer's rule. Rounding can leave a weight just below 0.
        let u = directions[first];
        let v = directions[second];
        let alpha = pulled_back.cross(v) / u.cross(v);
        let beta = u.cross(pulled_back) / u.cross(v);
        Self {
            neighbors: [first, second],
            weights: [alpha.max(0.0), beta.max(0.0)],
            offset: map.translation.dot(direction),
        }
    }

    /// `support` holds h for each direction.
    fn evaluate(&self, support: &[f64]) -> f64 {
        let [u, v] = self.neighbors;
        let [alpha, beta] = self.weights;
        self.offset + alpha * support[u] + beta * support[v]
    }
}
