//! The fractal dimension, from the rule itself.

use super::chain::Chain;

use crate::math::AffineMap;

const BUDGET: usize = 30_000_000;

/// The Hausdorff dimension of a figure.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dimension {
    /// From 0 to 2, or to 3 in space.
    pub value: f64,
    /// True where the figure's copies are known not to overlap. Otherwise the value is an upper bound.
    pub exact: bool,
}

/// The s at which the matrix of allowed steps, each weighed by its scale to the power s, has spectral radius 1.
/// Only games whose jumps all shrink, and keep shapes, have one.
pub fn dimension<M: AffineMap>(
    chain: &Chain<M>,
    satisfies_open_set_condition: fn(&[M]) -> bool,
) -> Option<Dimension> {
    let (maps, most) = (chain.used_maps(), M::DIMENSIONS as f64);
    if !maps
        .iter()
        .all(|map| map.is_similarity() && map.operator_norm() < 1.0)
    {
        return None;
    }
    let mut vector = vec![1.0; chain.state_count()];
    let mut has_converged = true;
    let mut growth = |s: f64| {
        let weight = |map: &M| {
            if map.operator_norm() > 0.0 {
                libm::pow(map.operator_norm(), s)
            } else {
                0.0
            }
        };
        let (radius, converged) = spectral_radius(
            chain,
            &chain.maps.iter().map(weight).collect::<Vec<_>>(),
            &mut vector,
        );
        has_converged = converged;
        libm::log(radius)
    };
    // The logarithm is convex in s, and for one ratio a straight line, so secants reach its zero in a few steps.
    let (mut old, mut new) = ((0.0, growth(0.0)), (1e-3, growth(1e-3)));
    if old.1 < 1e-9 {
        return Some(Dimension {
            value: 0.0,
            exact: true,
        });
    }
    for _ in 0..40 {
        if new.1.abs() < 1e-13
            || new.1 >= old.1 && new.0 > old.0
            || (new.0 >= most + 0.001 && new.1 > 0.0)
            || new.1 == old.1
        {
            break;
        }
        let s = (new.0 - new.1 * (new.0 - old.0) / (new.1 - old.1)).min(most + 0.001);
        (old, new) = (new, (s, growth(s)));
    }
    let value = if new.1 > 1e-9 {
        most
    } else {
        ((new.0 * 1e10).round() / 1e10).min(most)
    };
    Some(Dimension {
        value,
        exact: has_converged && new.1.abs() < 1e-9 && satisfies_open_set_condition(&maps),
    })
}

/// By power iteration, with the identity added so that periodic rules converge too. Unconverged, it is an upper bound.
fn spectral_radius<M: AffineMap>(
    chain: &Chain<M>,
    weights: &[f64],
    vector: &mut Vec<f64>,
) -> (f64, bool) {
    let mut radius = 0.0;
    for _ in 0..(BUDGET / chain.incoming.iter().map(Vec::len).sum::<usize>()).min(5000) {
        let inflow = |into: &Vec<super::chain::InEdge>| {
            into.iter()
                .map(|arrival| {
                    weights[usize::from(arrival.map)] * vector[usize::from(arrival.from)]
                })
                .sum::<f64>()
        };
        let mut next: Vec<f64> = chain.incoming.iter().map(inflow).collect();
        radius = next
            .iter()
            .zip(&*vector)
            .map(|(next, old)| next / old)
            .fold(0.0, f64::max);
        next.iter_mut()
            .zip(&*vector)
            .for_each(|(next, old)| *next += old * (0.25 * radius).max(1e-9));
        let largest = next.iter().copied().fold(0.0, f64::max);
        next.iter_mut()
            .for_each(|next| *next = (*next / largest).max(1e-200));
        let has_converged = next
            .iter()
            .zip(&*vector)
            .all(|(next, old)| (next - old).abs() < 1e-14);
        *vector = next;
        if has_converged {
            return (radius, true);
        }
    }
    (radius, false)
}
