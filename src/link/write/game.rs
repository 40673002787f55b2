//! Writes the keys that define a game and its rule.

use super::values::{format_integer_rows, format_integers, format_point};
use super::writer::Writer;
use crate::math::Circle;
use crate::math::number::{format, format_complex, format_list};
use crate::model::mobius::Generators;
use crate::model::polygon::{Extra, PerTarget, Polygon, Ratio, Shape};
use crate::model::rule::{Bans, NamedRule, Rule, When};
use crate::model::{Game, Key, Named};

pub fn write_game(writer: &mut Writer, game: &Game) {
    match game {
        Game::Polygon(polygon) => write_polygon(writer, polygon),
        Game::Julia(constant) => writer.add(Key::Julia, format_point(constant)),
        Game::Ifs(ifs) => {
            write_rule(writer, &ifs.rule);
            writer.add_rows(Key::Ifs, ifs.rows());
        }
        Game::Ifs3(ifs) => {
            write_rule(writer, &ifs.rule);
            writer.add_rows(Key::Ifs3, ifs.rows());
        }
        Game::Mobius(game) => {
            write_weights(writer, &game.weights);
            write_rule(writer, &game.rule);
            write_generators(writer, &game.generators);
        }
    }
}

fn write_generators(writer: &mut Writer, generators: &Generators) {
    match generators {
        Generators::Circles(circles) => {
            let row_of = |circle: &Circle| [circle.center.x, circle.center.y, circle.radius];
            writer.add_rows(Key::Circles, circles.iter().map(row_of));
        }
        Generators::Group(rows) => {
            writer.add_list(
                Key::Group,
                rows.iter().map(|row| row.map(format_complex).join(",")),
            );
        }
        Generators::Traces(traces) => writer.add(Key::Traces, traces.map(format_complex).join(",")),
    }
}

fn write_weights(writer: &mut Writer, weights: &PerTarget) {
    if !weights.is_uniform() {
        writer.add(Key::Weights, format_list(weights.values(), ";"));
    }
}

fn write_polygon(writer: &mut Writer, polygon: &Polygon) {
    let default = Polygon::default();
    if polygon.shape != default.shape {
        write_shape(writer, &polygon.shape);
    }
    write_extra(writer, polygon.extra);
    writer.add_named(Key::Jump, polygon.jump, default.jump);

    if polygon.ratio != default.ratio {
        writer.add(Key::R, format_ratio(&polygon.ratio));
    }
    if polygon.turn != default.turn {
        writer.add(Key::Turn, format_list(polygon.turn.values(), ";"));
    }
    write_weights(writer, &polygon.weights);
    write_rule(writer, &polygon.rule);

    let moves = polygon.moves.iter();
    writer.add_rows(
        Key::Moves,
        moves.map(|one_move| [one_move.ratio, one_move.turn, one_move.weight]),
    );
    writer.add_optional(Key::Sweep, polygon.sweep.map(format));
    writer.add_optional(Key::Morph, polygon.morph.map(format));
    writer.add_list(Key::Map, polygon.map.iter().map(ToString::to_string));
}

fn write_shape(writer: &mut Writer, shape: &Shape) {
    match shape {
        Shape::Regular(vertex_count) => writer.add(Key::N, vertex_count.to_string()),
        Shape::Solid(solid) => writer.add(Key::Solid, solid.name()),
        Shape::Points(points) => writer.add_list(Key::Points, points.iter().map(format_point)),
        Shape::Points3d(points) => {
            writer.add_rows(Key::Points, points.iter().map(|point| point.to_array()))
        }
    }
}

fn write_extra(writer: &mut Writer, extra: Extra) {
    match (extra.has_center, extra.has_midpoints) {
        (true, true) => writer.add(Key::Extra, "center,midpoints"),
        (true, false) => writer.add(Key::Extra, "center"),
        (false, true) => writer.add(Key::Extra, "midpoints"),
        (false, false) => {}
    }
}

pub fn format_ratio(ratio: &Ratio) -> String {
    match ratio {
        Ratio::Touching => "opt".into(),
        Ratio::Given(ratios) => format_list(ratios.values(), ";"),
    }
}

fn write_rule(writer: &mut Writer, rule: &Rule) {
    if rule.bans != Bans::NONE {
        write_bans(writer, rule);
    }
    writer.add_list(
        Key::Forbid,
        rule.forbid.iter().map(|run| format_integers(run)),
    );
    writer.add_rows(Key::Odds, &rule.odds);
}

/// Writes `bans` and `when` as the name of a rule, if they have one.
fn write_bans(writer: &mut Writer, rule: &Rule) {
    if let Some(named) = NamedRule::matching(rule) {
        writer.add(Key::Rule, named.name);
        return;
    }
    match &rule.bans {
        Bans::Opposite => writer.add(Key::Rule, "no-opposite"),
        Bans::Offsets(lists) => writer.add(Key::Ban, format_integer_rows(lists)),
    }
    writer.add_named(Key::When, rule.when, When::Always);
}
