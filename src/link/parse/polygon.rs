//! Reads the polygon game, and checks that its keys fit together.

use super::fields::Fields;
use super::formulas::fit_map;
use super::per_target::{is_valid_ratio, one_for_each_target, read_ratio, read_turn, read_weights};
use super::rule::read_rule;
use super::shape::{read_extra, read_shape};
use super::values::{parse_list, parse_tuple};
use crate::math::formula::Formula;
use crate::math::number;
use crate::model::ifs::are_valid_weights;
use crate::model::polygon::{Jump, Move, Polygon, Shape};
use crate::model::{Error, Key, Named};

const MAX_MOVES: usize = 16;

/// `map` has the formulas of that key, if it is set.
pub fn read_polygon(fields: &mut Fields, map: Option<Vec<Formula>>) -> Result<Polygon, Error> {
    let mut polygon = Polygon::default();
    let shape = read_shape(fields)?;
    polygon.extra = read_extra(fields)?;

    let formula_count = map.as_ref().map_or(0, Vec::len);
    let implied_shape = polygon
        .extra
        .vertex_count_for(formula_count)
        .map(Shape::Regular);
    polygon.shape = shape.or(implied_shape).unwrap_or(polygon.shape);
    if let Some(formulas) = map {
        polygon.map = fit_map(formulas, &polygon)?;
        for key in Key::IGNORED_WITH_MAP {
            fields.warn_overridden(key, Key::Map);
            fields.remove(key);
        }
    }
    polygon.jump = fields.read_named(Key::Jump)?.unwrap_or(polygon.jump);

    // The keys that `moves` overrides are validated even if it is set.
    let ratio = read_ratio(fields, &polygon)?;
    let turn = read_turn(fields, &polygon)?;
    let weights = read_weights(
        fields,
        polygon.target_count(),
        &one_for_each_target(&polygon),
    )?;
    polygon.weights = weights.unwrap_or(polygon.weights);
    let sweep = read_final_ratio(fields, Key::Sweep)?;
    let morph = read_final_ratio(fields, Key::Morph)?;

    if let Some(moves) = read_moves(fields)? {
        polygon.moves = moves;
        for key in Key::IGNORED_WITH_MOVES {
            fields.warn_overridden(key, Key::Moves);
        }
    } else {
        polygon.ratio = ratio.unwrap_or(polygon.ratio);
        polygon.turn = turn.unwrap_or(polygon.turn);
        polygon.sweep = sweep;
        polygon.morph = morph;
    }

    let moves_per_target = polygon.move_weights().len();
    polygon.rule = read_rule(fields, polygon.target_count(), moves_per_target)?;

    check_sides_have_length(&polygon)?;
    check_rule_suits_shape(fields, &polygon)?;
    Ok(polygon)
}

/// Reads `sweep` or `morph`.
fn read_final_ratio(fields: &Fields, key: Key) -> Result<Option<f64>, Error> {
    fields.read(key, "a ratio above 0 and below 2", |text| {
        number::parse_with_decimal_comma(text).filter(|&ratio| is_valid_ratio(ratio))
    })
}

fn read_moves(fields: &Fields) -> Result<Option<Vec<Move>>, Error> {
    let expected = "1 to 16 moves r,turn,weight;… with r above 0 and below 2, and \
        weights of 0 or more, not all zero";
    fields.read(Key::Moves, expected, |text| {
        let moves = parse_list(text, 1..=MAX_MOVES, parse_move)?;
        let weights: Vec<f64> = moves.iter().map(|one_move| one_move.weight).collect();
        are_valid_weights(&weights).then_some(moves)
    })
}

fn parse_move(text: &str) -> Option<Move> {
    let [ratio, turn, weight] = parse_tuple(text)?;
    is_valid_ratio(ratio).then_some(Move {
        ratio,
        turn,
        weight,
    })
}

fn check_sides_have_length(polygon: &Polygon) -> Result<(), Error> {
    if polygon.jump != Jump::Side {
        return Ok(());
    }
    let vertices = polygon.vertices();
    for index in 0..vertices.len() {
        let next = (index + 1) % vertices.len();
        if vertices[index] == vertices[next] {
            let message = format!(
                "A jump to a side needs a line through corners {index} and {next}, \
                 but they coincide."
            );
            return Err(Error::for_key(Key::Points, message));
        }
    }
    Ok(())
}

fn check_rule_suits_shape(fields: &Fields, polygon: &Polygon) -> Result<(), Error> {
    let is_solid = matches!(polygon.shape, Shape::Solid(_));
    if !is_solid || polygon.rule.is_valid_on_solid() {
        return Ok(());
    }
    let key = if fields.has(Key::Ban) {
        Key::Ban
    } else {
        Key::Rule
    };
    let message = format!(
        "This `{}` counts steps round a polygon, and a solid has no way round. On a solid, \
         the same corner, all its neighbors or the opposite one can be barred. For more, \
         use `forbid` or `odds`.",
        key.name()
    );
    Err(Error::for_key(key, message))
}
