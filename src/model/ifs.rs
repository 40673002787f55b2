//! Iterated function systems (IFS): lists of affine maps, each with a weight.

use super::rule::Rule;
use crate::math::{Affine, AffineMap, number};

pub const MAX_MAPS: usize = 256;

/// The limit on a matrix entry, so that products of a few maps stay finite.
const MAX_MATRIX_ENTRY: f64 = 1e9;

/// The lowest default weight. A singular map has no area, and would otherwise never be chosen.
const MIN_DEFAULT_WEIGHT: f64 = 0.01;

/// With many maps the lowest default weight is reduced, so that it adds at most this much to the
/// total of 1.
const MAX_ADDED_WEIGHT: f64 = 0.1;

/// Default weights are rounded to this relative precision, which keeps links short.
const DEFAULT_WEIGHT_PRECISION: f64 = 1e-4;

/// An iterated function system, in 2D or 3D.
#[derive(Clone, Debug, PartialEq)]
pub struct Ifs<M = Affine> {
    pub maps: Vec<M>,
    /// The relative weight of each map. They are not all zero.
    pub weights: Vec<f64>,
    /// The rule treats the maps, in order, as a ring of targets.
    pub rule: Rule,
}

impl<M: AffineMap> Ifs<M> {
    /// The number of coefficients of a map, not counting its weight.
    pub const COEFFICIENT_COUNT: usize = M::DIMENSIONS * (M::DIMENSIONS + 1);

    /// Builds a system from each map's coefficients. Without `weights`, the maps are weighted by
    /// area.
    ///
    /// Returns `None` if the number of maps, a matrix entry or a weight is out of range.
    pub fn new(rows: &[impl AsRef<[f64]>], weights: Option<Vec<f64>>) -> Option<Self> {
        if !(1..=MAX_MAPS).contains(&rows.len()) {
            return None;
        }

        let mut maps = Vec::new();
        for row in rows {
            let mut map = M::from_coefficients(row.as_ref());
            let is_in_range = map
                .matrix_entries_mut()
                .all(|entry| entry.abs() <= MAX_MATRIX_ENTRY);
            if !is_in_range {
                return None;
            }
            maps.push(map);
        }

        let weights = weights.unwrap_or_else(|| weights_by_area(&maps));
        if !are_valid_weights(&weights) {
            return None;
        }
        Some(Self {
            maps,
            weights,
            rule: Rule::NONE,
        })
    }

    /// For each map, its coefficients and then its weight.
    pub fn rows(&self) -> impl Iterator<Item = Vec<f64>> {
        self.maps.iter().zip(&self.weights).map(|(map, &weight)| {
            let mut row = map.coefficients();
            row.push(weight);
            row
        })
    }
}

/// Whether these can be relative weights: none is negative, and not all are zero.
pub fn are_valid_weights(weights: &[f64]) -> bool {
    weights.iter().all(|&weight| weight >= 0.0) && weights.iter().any(|&weight| weight > 0.0)
}

/// Weights in proportion to the area (in 3D, the volume) of each map's image. These fill the
/// attractor evenly.
fn weights_by_area<M: AffineMap>(maps: &[M]) -> Vec<f64> {
    let areas: Vec<f64> = maps.iter().map(|map| map.determinant().abs()).collect();
    let total_area: f64 = areas.iter().sum();
    let min_weight = MIN_DEFAULT_WEIGHT.min(MAX_ADDED_WEIGHT / maps.len() as f64);

    let mut weights = Vec::new();
    for area in areas {
        let weight = if total_area > 0.0 {
            (area / total_area).max(min_weight)
        } else {
            1.0
        };
        weights.push(number::round_to(weight, weight * DEFAULT_WEIGHT_PRECISION));
    }
    weights
}
