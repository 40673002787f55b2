//! A box around the points of each state.
//!
//! It works on each state's reach in a fan of directions: the reach after a jump follows from the reach before it,
//! in the direction that the jump's map turns into this one.

use std::f64::consts::TAU;

use super::chain::Chain;
use crate::math::{Affine, Point, Rect};

const BUDGET: usize = 20_000_000;

/// A map's reach in one direction is `shift` plus a blend of the reach before it in two adjacent directions.
struct Blend {
    directions: [usize; 2],
    weights: [f64; 2],
    shift: f64,
}

fn blend(map: &Affine, direction: Point, fan: &[Point]) -> Blend {
    let before = Point::new(
        map.a * direction.x + map.c * direction.y,
        map.b * direction.x + map.d * direction.y,
    );
    let turns = libm::atan2(before.y, before.x) / TAU + 1.0;
    let first = (turns * fan.len() as f64) as usize % fan.len();
    let second = (first + 1) % fan.len();
    let area = fan[first].cross(fan[second]);
    let weights = [
        before.cross(fan[second]) / area,
        fan[first].cross(before) / area,
    ]
    .map(|weight| weight.max(0.0));
    Blend {
        directions: [first, second],
        weights,
        shift: map.shift.dot(direction),
    }
}

/// `None` where no bound is found: a game that shrinks only on average may have none.
pub fn bounds(chain: &Chain, anchors: &[Point]) -> Option<Vec<Rect>> {
    let maps = chain.used_maps();
    let jumps: usize = chain.incoming.iter().map(Vec::len).sum();
    let count = match jumps {
        _ if maps.iter().all(Affine::is_diagonal) => 4,
        ..2_000 => 64,
        2_000..50_000 => 32,
        _ => 8,
    };
    let fan: Vec<Point> = (0..count)
        .map(|index| Point::from_degrees(360.0 * index as f64 / count as f64))
        .collect();
    let blends: Vec<Vec<Blend>> = chain
        .maps
        .iter()
        .map(|map| {
            fan.iter()
                .map(|&direction| blend(map, direction, &fan))
                .collect()
        })
        .collect();

    // Where every map shrinks, a disc holds the figure, and each pass tightens a bound that is already true.
    // Otherwise the reach grows from points of the figure, and is a bound only once it stops growing.
    let stretch = chain.max_operator_norm();
    let is_tightening = stretch < 1.0 - 1e-9;
    let radius = maps
        .iter()
        .map(|map| map.shift.length())
        .fold(0.0, f64::max)
        / (1.0 - stretch);
    let start = |anchor: &Point| {
        fan.iter()
            .map(|&way| {
                if is_tightening {
                    radius
                } else {
                    anchor.dot(way)
                }
            })
            .collect()
    };
    let mut reach: Vec<Vec<f64>> = anchors.iter().map(start).collect();

    let mut next = vec![0.0; count];
    let mut has_stopped = false;
    for _ in 0..(BUDGET / (jumps * count)).clamp(4, 20_000) {
        let mut change: f64 = 0.0;
        for (state, into) in chain.incoming.iter().enumerate() {
            next.fill(f64::NEG_INFINITY);
            for arrival in into {
                let before = &reach[usize::from(arrival.from)];
                for (
                    next,
                    Blend {
                        directions,
                        weights,
                        shift,
                    },
                ) in next.iter_mut().zip(&blends[usize::from(arrival.map)])
                {
                    let reached = shift
                        + weights[0] * before[directions[0]]
                        + weights[1] * before[directions[1]];
                    *next = if reached > *next { reached } else { *next };
                }
            }
            for (old, &next) in reach[state].iter_mut().zip(&next) {
                let new = if is_tightening {
                    old.min(next)
                } else {
                    old.max(next)
                };
                change = change.max((new - *old).abs());
                *old = new;
            }
        }
        has_stopped = change < 1e-10;
        if has_stopped || (change > 1e9 && !is_tightening) {
            break;
        }
    }

    let quarter = count / 4;
    let rect = |reach: &Vec<f64>| {
        let rect = Rect {
            min: Point::new(-reach[2 * quarter], -reach[3 * quarter]),
            max: Point::new(reach[0], reach[quarter]),
        };
        // The margin covers what the warm-up leaves of the start, and any last creep of a growing bound.
        rect.padded(rect.max_norm().max(1.0) * if is_tightening { 1e-9 } else { 1e-5 })
    };
    (is_tightening || has_stopped).then(|| reach.iter().map(rect).collect())
}
