//! Writes the jump of any 2D game as the value of `map`, for the formula editor to start from.

use crate::link::parse::parse_map;
use crate::math::number::{format_complex, format_decimal, round_to};
use crate::math::{Affine, Circle, Mobius, Point, formula};
use crate::model::mobius::{Arrangement, MobiusGame};
use crate::model::polygon::{Move, Polygon, Target};
use crate::model::{Game, Link};

/// Computed numbers are rounded to this, far below a pixel, so that they can be read.
const PRECISION: f64 = 1e-6;

impl Link {
    /// `None` for a 3D game, and if the formula would be too long.
    pub(crate) fn jump_formula(&self) -> Option<String> {
        let mut texts = match &self.game {
            Game::Polygon(polygon) if !polygon.map.is_empty() => {
                return Some(formula::format_list(&polygon.map));
            }
            Game::Polygon(polygon) if !self.game.is_3d() => polygon_jumps(polygon),
            Game::Ifs(ifs) => ifs.maps.iter().map(affine_map).collect(),
            Game::Julia(_) => vec!["sqrt(z-c)".into(), "-sqrt(z-c)".into()],
            Game::Mobius(game) => mobius_jumps(game),
            Game::Polygon(_) | Game::Ifs3(_) => return None,
        };
        if texts.iter().all(|text| *text == texts[0]) {
            texts.truncate(1);
        }
        let formulas = parse_map(&texts.join(";")).ok()?;
        Some(formula::format_list(&formulas))
    }
}

fn polygon_jumps(polygon: &Polygon) -> Vec<String> {
    let mut jumps = Vec::new();
    for (index, target) in polygon.targets(&polygon.vertices()).into_iter().enumerate() {
        let factor = if polygon.moves.is_empty() {
            turned("r", polygon.turn.of(index))
        } else {
            random_move(&polygon.moves, &polygon.move_weights())
        };
        jumps.push(format!("z+{factor}*{}", way_to(target)));
    }
    jumps
}

fn turned(ratio: &str, degrees: f64) -> String {
    if degrees == 0.0 {
        return ratio.into();
    }
    format!("{ratio}*exp(i*{}°)", format_decimal(degrees))
}

/// The complex factor of a move that `u` selects.
fn random_move(moves: &[Move], weights: &[f64]) -> String {
    let total: f64 = weights.iter().sum();
    let mut text = String::new();
    for (index, one_move) in moves.iter().enumerate().rev() {
        let factor = turned(&format_decimal(one_move.ratio), one_move.turn);
        let threshold = weights[..=index].iter().sum::<f64>() / total;
        text = if text.is_empty() {
            factor
        } else {
            format!("if(u<{},{factor},{text})", rounded(threshold))
        };
    }
    text
}

/// The vector from the point to the nearest point of a target.
fn way_to(target: Target) -> String {
    let Target::Side(from, to) = target else {
        return "(t-z)".into();
    };
    let along = (to - from) * (1.0 / (to - from).length());
    let normal = Point::new(along.y, -along.x);
    let coefficients = [-normal.x, -normal.y, normal.dot(from)];
    let distance = linear_form(coefficients.map(|number| round_to(number, PRECISION)));
    format!("({},{})*({distance})", rounded(normal.x), rounded(normal.y))
}

fn mobius_jumps(game: &MobiusGame) -> Vec<String> {
    let circles = game.generators.circles();
    if circles.is_empty() {
        return game
            .generators
            .maps(&Mobius::IDENTITY)
            .iter()
            .map(mobius_map)
            .collect();
    }
    let may_hold_point = game.arrangement != Arrangement::Disjoint;
    circles
        .iter()
        .map(|&circle| inversion(circle, may_hold_point))
        .collect()
}

fn mobius_map(map: &Mobius) -> String {
    let [a, b, c, d] = [map.a, map.b, map.c, map.d].map(rounded_complex);
    format!("({a}*z+{b})/({c}*z+{d})")
}

/// A point in the disc stays where it is, which gives the same figure as drawing again.
fn inversion(Circle { center, radius }: Circle, may_hold_point: bool) -> String {
    let center = rounded_complex(center);
    let size = rounded(radius.abs());
    let image = format!("{center}+{size}^2/conj(z-{center})");
    if !may_hold_point {
        return image;
    }
    let is_outside = if radius > 0.0 { '>' } else { '<' };
    format!("if(abs(z-{center}){is_outside}{size},{image},z)")
}

fn rounded_complex(Point { x, y }: Point) -> String {
    let number = Point::new(round_to(x, PRECISION), round_to(y, PRECISION));
    format!("({})", format_complex(number))
}

fn affine_map(map: &Affine) -> String {
    let x = linear_form([map.a, map.b, map.translation.x]);
    let y = linear_form([map.c, map.d, map.translation.y]);
    format!("({x},{y})")
}

/// `ax+by+c`, without the terms that are zero.
fn linear_form(coefficients: [f64; 3]) -> String {
    let mut terms = Vec::new();
    for (coefficient, name) in coefficients.into_iter().zip(["x", "y", ""]) {
        if coefficient != 0.0 {
            terms.push(format_decimal(coefficient) + name);
        }
    }
    if terms.is_empty() {
        return "0".into();
    }
    terms.join("+")
}

fn rounded(number: f64) -> String {
    format_decimal(round_to(number, PRECISION))
}
