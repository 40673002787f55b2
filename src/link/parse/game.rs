//! Reads the game. The keys that select one override each other in the order of
//! `Kind::SELECTED_BY_KEY`, and all override the polygon's keys.

use super::fields::Fields;
use super::formulas::read_map;
use super::ifs::read_ifs;
use super::kind::warn_of_unused_keys;
use super::mobius::read_mobius_game;
use super::polygon::read_polygon;
use super::values::parse_point;
use crate::math::Point;
use crate::model::{Error, Game, Key, Role};

const MAX_JULIA_COORDINATE: f64 = 1e6;

pub fn read_game(fields: &mut Fields) -> Result<Game, Error> {
    let julia_constant = read_julia_constant(fields)?;
    // A formula is checked even if another game overrides it. Its editor relies on that.
    let map = read_map(fields)?;
    let game = if let Some(ifs) = read_ifs(fields, Key::Ifs3)? {
        Game::Ifs3(ifs)
    } else if let Some(ifs) = read_ifs(fields, Key::Ifs)? {
        Game::Ifs(ifs)
    } else if let Some(constant) = julia_constant {
        Game::Julia(constant)
    } else if let Some(game) = read_mobius_game(fields)? {
        Game::Mobius(game)
    } else {
        Game::Polygon(read_polygon(fields, map)?)
    };

    for role in [Role::Polygon, Role::Rule, Role::Game] {
        warn_of_unused_keys(fields, game.kind(), Key::with_role(role));
    }
    Ok(game)
}

fn read_julia_constant(fields: &Fields) -> Result<Option<Point>, Error> {
    let expected = "re,im: two numbers from -1e6 to 1e6, such as -0.123,0.745";
    fields.read(Key::Julia, expected, |text| {
        parse_point(text).filter(|constant| constant.max_norm() <= MAX_JULIA_COORDINATE)
    })
}
