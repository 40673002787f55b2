//! Iterated function systems: any affine maps, each with its odds.

#[cfg(exports)]
use super::Game;
use super::geometry::{Affine, Point};
use super::link::number;
use super::rule::Rule;

pub const MAX_MAPS: usize = 256;
/// So that products of a few maps stay finite.
const MAX_FACTOR: f64 = 1e9;
/// Of all the determinants together. A flat map has none, and would never be drawn.
const LEAST_AREA_SHARE: f64 = 0.01;

#[derive(Clone, Debug, PartialEq)]
pub struct Ifs {
    pub maps: Vec<Affine>,
    /// Relative, and not all zero.
    pub odds: Vec<f64>,
    /// Its ring is the maps in order.
    pub rule: Rule,
}

impl Ifs {
    /// From `a, b, c, d, e, f`, and the odds if they are given.
    pub fn new(rows: &[[f64; 6]], odds: Option<Vec<f64>>) -> Option<Self> {
        let map = |&[a, b, c, d, e, f]: &[f64; 6]| Affine { a, b, c, d, shift: Point::new(e, f) };
        let maps: Vec<Affine> = rows.iter().map(map).collect();
        let odds = odds.unwrap_or_else(|| odds_by_area(&maps));
        let is_valid = (1..=MAX_MAPS).contains(&maps.len())
            && rows.iter().all(|row| row[..4].iter().all(|factor| factor.abs() <= MAX_FACTOR))
            && odds.iter().all(|&odds| odds >= 0.0)
            && odds.iter().any(|&odds| odds > 0.0);
        is_valid.then_some(Self { maps, odds, rule: Rule::NONE })
    }

    /// The same game as a system of maps, if its choices are independent of each other.
    #[cfg(exports)]
    pub fn of_game(game: &Game) -> Option<Self> {
        match game {
            Game::Ifs(ifs) if ifs.rule == Rule::NONE => Some(ifs.clone()),
            Game::Polygon(polygon) if polygon.rule == Rule::NONE && polygon.sweep.is_none() => {
                Some(Self { maps: polygon.maps(&polygon.vertices()), odds: polygon.choice_weights(), rule: Rule::NONE })
            }
            _ => None,
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = [f64; 7]> {
        self.maps.iter().zip(&self.odds).map(|(m, &odds)| [m.a, m.b, m.c, m.d, m.shift.x, m.shift.y, odds])
    }
}

/// Odds in proportion to the area that each map leaves fill the figure evenly.
fn odds_by_area(maps: &[Affine]) -> Vec<f64> {
    let area = |map: &Affine| (map.a * map.d - map.b * map.c).abs();
    let total: f64 = maps.iter().map(area).sum();
    let least = LEAST_AREA_SHARE.min(0.1 / maps.len() as f64);
    let share = |map| if total > 0.0 { (area(map) / total).max(least) } else { 1.0 };
    maps.iter().map(|map| number::round_to(share(map), share(map) * 1e-4)).collect()
}
