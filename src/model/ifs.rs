//! Iterated function systems: any affine maps, each with its odds.

use super::rule::Rule;
use crate::math::Affine;
use crate::math::AffineMap;
use crate::math::number;

pub const MAX_MAPS: usize = 256;
/// So that products of a few maps stay finite.
const MAX_FACTOR: f64 = 1e9;
/// Of all the determinants together. A flat map has none, and would never be drawn.
const LEAST_AREA_SHARE: f64 = 0.01;

#[derive(Clone, Debug, PartialEq)]
pub struct Ifs<M = Affine> {
    pub maps: Vec<M>,
    /// Relative, and not all zero.
    pub weights: Vec<f64>,
    /// Its ring is the maps in order.
    pub rule: Rule,
}

impl<M: AffineMap> Ifs<M> {
    /// How many numbers a map has, without its odds.
    pub const WIDTH: usize = M::DIMENSIONS * (M::DIMENSIONS + 1);

    /// From each map's numbers, and the odds if they are given.
    pub fn new(rows: &[impl AsRef<[f64]>], odds: Option<Vec<f64>>) -> Option<Self> {
        let mut maps: Vec<M> = rows
            .iter()
            .map(|row| M::from_numbers(row.as_ref()))
            .collect();
        let odds = odds.unwrap_or_else(|| odds_by_area(&maps));
        let is_valid = (1..=MAX_MAPS).contains(&maps.len())
            && maps.iter_mut().all(|map| {
                map.matrix_entries_mut()
                    .all(|factor| factor.abs() <= MAX_FACTOR)
            })
            && odds.iter().all(|&odds| odds >= 0.0)
            && odds.iter().any(|&odds| odds > 0.0);
        is_valid.then_some(Self {
            maps,
            weights: odds,
            rule: Rule::NONE,
        })
    }

    /// Each map's numbers, and then its odds.
    pub fn rows(&self) -> impl Iterator<Item = Vec<f64>> {
        self.maps
            .iter()
            .zip(&self.weights)
            .map(|(map, &odds)| [map.numbers(), vec![odds]].concat())
    }
}

/// Odds in proportion to the area or the volume that each map leaves fill the figure evenly.
fn odds_by_area<M: AffineMap>(maps: &[M]) -> Vec<f64> {
    let area = |map: &M| map.determinant().abs();
    let total: f64 = maps.iter().map(area).sum();
    let least = LEAST_AREA_SHARE.min(0.1 / maps.len() as f64);
    let share = |map| {
        if total > 0.0 {
            (area(map) / total).max(least)
        } else {
            1.0
        }
    };
    maps.iter()
        .map(|map| number::round_to(share(map), share(map) * 1e-4))
        .collect()
}
