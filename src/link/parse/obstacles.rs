//! Reads the obstacles: `hole`, `cutout`, `avoid` and `allow`.

use std::ops::RangeInclusive;

use super::fields::Fields;
use super::formulas::read_allow;
use super::kind::warn_of_unused_keys;
use super::values::{parse_integer, parse_list, parse_point, parse_tuple};
use crate::math::Point;
use crate::model::obstacles::{Disc, Obstacles};
use crate::model::{Error, Game, Key};

const MAX_HOLES: usize = 16;
const CUTOUT_VERTEX_COUNTS: RangeInclusive<usize> = 3..=256;

pub fn read_obstacles(fields: &mut Fields, game: &Game) -> Result<Obstacles, Error> {
    let expected = "x,y,radius, with a radius above 0, or up to 16 of those";
    let holes = fields.read(Key::Hole, expected, |text| {
        parse_list(text, ..=MAX_HOLES, parse_disc)
    })?;

    let expected = "an outline of 3 to 256 pairs x,y;x,y;…";
    let cutout = fields.read(Key::Cutout, expected, |text| {
        parse_list(text, CUTOUT_VERTEX_COUNTS, parse_point)
    })?;

    let avoid = read_avoided_ranks(fields, game)?;
    Ok(Obstacles {
        holes: holes.unwrap_or_default(),
        cutout: cutout.unwrap_or_default(),
        avoid: avoid.unwrap_or_default(),
        allow: read_allow(fields, game.kind())?,
    })
}

fn parse_disc(text: &str) -> Option<Disc> {
    let [x, y, radius] = parse_tuple(text)?;
    let center = Point::new(x, y);
    (radius > 0.0).then_some(Disc { center, radius })
}

fn read_avoided_ranks(fields: &mut Fields, game: &Game) -> Result<Option<Vec<i32>>, Error> {
    if !game.kind().uses(Key::Avoid) {
        warn_of_unused_keys(fields, game.kind(), [Key::Avoid]);
        return Ok(None);
    }
    let max_rank = game.target_count() as i32;
    let expected = format!(
        "ranks from 1, the nearest, to {max_rank}, or from -1, the farthest, to -{max_rank}"
    );
    fields.read(Key::Avoid, &expected, |text| parse_ranks(text, max_rank))
}

/// Parses nonzero ranks, and returns them without repeats in the canonical order 1, −1, 2, −2, …
fn parse_ranks(text: &str, max_rank: i32) -> Option<Vec<i32>> {
    let mut ranks: Vec<i32> = text
        .split([',', ';'])
        .map(|rank| parse_integer(rank, -max_rank..=max_rank))
        .collect::<Option<_>>()?;
    if ranks.contains(&0) {
        return None;
    }

    ranks.sort_by_key(|rank| (rank.abs(), rank.is_negative()));
    ranks.dedup();
    Some(ranks)
}
