//! The keys of the polygon game.

use super::fields::Fields;
use super::lists::{items, point, tuple};
use super::rule;
use super::rule::MIN_RELATIVE_WEIGHT;
use super::spelling::clean;
use crate::math::Point3;
use crate::math::is_padding;
use crate::math::number;
use crate::model::Key;
use crate::model::polygon::{Extra, Jump, Move, PerTarget, Polygon, Ratio, Shape};
use crate::model::{Error, Named};

const VERTICES: std::ops::RangeInclusive<usize> = 2..=64;
const MAX_MOVES: usize = 16;

pub fn polygon(fields: &mut Fields) -> Result<Polygon, Error> {
    let mut polygon = Polygon::default();
    if let Some(shape) = shape(fields)? {
        polygon.shape = shape;
    }
    polygon.extra = fields
        .read(
            Key::Extra,
            "center, midpoints, or both as center,midpoints",
            extra,
        )?
        .unwrap_or_default();
    polygon.jump = fields.read_named(Key::Jump)?.unwrap_or(polygon.jump);
    let targets = polygon.target_count();

    let allowed = format!(
        "above 0 and below 2 (as 0.5 or 2/3), opt, or a list of {targets}: {}",
        one_for_each(&polygon)
    );
    let ratio = fields.read(Key::R, &allowed, |text| match text {
        "opt" => Some(Ratio::Touching),
        _ => per_target(text, targets, is_ratio).map(Ratio::Given),
    })?;
    polygon.ratio = ratio.unwrap_or(polygon.ratio);
    polygon.turn = turn(fields, &polygon)?.unwrap_or(polygon.turn);
    polygon.weights = weights(fields, &polygon)?.unwrap_or(polygon.weights);
    let far_ratio = |key| {
        fields.read(key, "a ratio above 0 and below 2", |text| {
            number::parse_with_decimal_comma(text).filter(|&r| is_ratio(r))
        })
    };
    (polygon.sweep, polygon.morph) = (far_ratio(Key::Sweep)?, far_ratio(Key::Morph)?);
    let allowed = "1 to 16 moves r,turn,weight;… with r above 0 and below 2, and weights of 0 or more, not all zero";
    if let Some(moves) = fields.read(Key::Moves, allowed, moves)? {
        fields.ignore(Key::IGNORED_WITH_MOVES, Key::Moves);
        let Polygon { ratio, turn, .. } = Polygon::default();
        polygon = Polygon {
            moves,
            ratio,
            turn,
            sweep: None,
            morph: None,
            ..polygon
        };
    }
    polygon.rule = rule::rule(fields, targets, polygon.move_weights().len())?;
    check_sides(&polygon)?;
    check_bans(fields, &polygon)?;
    Ok(polygon)
}

fn is_ratio(r: f64) -> bool {
    r > 0.0 && r < 2.0
}

fn moves(text: &str) -> Option<Vec<Move>> {
    let one = |item| {
        tuple(item).map(|[ratio, turn, weight]| Move {
            ratio,
            turn,
            weight,
        })
    };
    items(text)
        .map(one)
        .collect::<Option<Vec<_>>>()
        .filter(|moves| {
            let are_allowed = moves
                .iter()
                .all(|one| is_ratio(one.ratio) && one.weight >= 0.0);
            are_allowed && moves.len() <= MAX_MOVES && moves.iter().any(|one| one.weight > 0.0)
        })
}

fn shape(fields: &mut Fields) -> Result<Option<Shape>, Error> {
    let n = fields.read(Key::N, "a whole number from 2 to 64", |text| {
        number::parse(text)
            .filter(|n| n.fract() == 0.0)
            .map(|n| n as usize)
            .filter(|n| VERTICES.contains(n))
    })?;
    let solid = fields.read_named(Key::Solid)?;
    let allowed =
        "2 to 64 pairs x,y;x,y;… or as many triples x,y,z;… of numbers from -1e300 to 1e300";
    let points = fields.read(Key::Points, allowed, |text| {
        let flat = || {
            items(text)
                .map(point)
                .collect::<Option<_>>()
                .map(Shape::Points)
        };
        let in_space = || {
            items(text)
                .map(|item| tuple(item).map(Point3::from))
                .collect::<Option<_>>()
        };
        flat()
            .or_else(|| in_space().map(Shape::Points3d))
            .filter(|_| VERTICES.contains(&items(text).count()))
    })?;
    if points.is_some() {
        fields.ignore([Key::N, Key::Solid], Key::Points);
    } else if solid.is_some() {
        fields.ignore([Key::N], Key::Solid);
    }
    Ok(points.or(solid.map(Shape::Solid)).or(n.map(Shape::Regular)))
}

pub fn extra(text: &str) -> Option<Extra> {
    let mut extra = Extra::default();
    for word in text.split(|c| c == ',' || c == ';' || is_padding(c)) {
        match word {
            "center" => extra.center = true,
            "midpoints" => extra.midpoints = true,
            "both" => {
                extra = Extra {
                    center: true,
                    midpoints: true,
                }
            }
            "" | "none" => {}
            _ => return None,
        }
    }
    Some(extra)
}

/// Commas separate the items only where there is no `;` or `:` to do it.
fn list(text: &str) -> Option<Vec<f64>> {
    let text = text.replace(':', ";");
    match items(&text).collect::<Vec<_>>()[..] {
        [only] => only.split(',').map(number::parse).collect(),
        ref many => many
            .iter()
            .map(|item| number::parse_with_decimal_comma(item))
            .collect(),
    }
}

/// A list with one number for each target, or else a single number, which may have a decimal comma.
fn per_target(text: &str, targets: usize, is_allowed: impl Fn(f64) -> bool) -> Option<PerTarget> {
    let each = list(text)
        .filter(|values| values.len() == targets && values.iter().all(|&value| is_allowed(value)));
    let all = || {
        number::parse_with_decimal_comma(text.trim_end_matches(';'))
            .filter(|&value| is_allowed(value))
    };
    each.map(PerTarget::new)
        .or_else(|| all().map(PerTarget::all))
}

fn one_for_each(polygon: &Polygon) -> String {
    let (midpoint, center) = (
        if polygon.extra.midpoints {
            " and midpoint"
        } else {
            ""
        },
        if polygon.extra.center {
            ", and then the center"
        } else {
            ""
        },
    );
    format!("one for each {}{midpoint}{center}", polygon.jump.noun())
}

fn turn(fields: &mut Fields, polygon: &Polygon) -> Result<Option<PerTarget>, Error> {
    let targets = polygon.target_count();
    let allowed = format!(
        "a number of degrees, or a list of {targets}: {}",
        one_for_each(polygon)
    );
    let turn = fields.read(Key::Turn, &allowed, |text| {
        per_target(text.trim_end_matches('°'), targets, |_| true)
    })?;
    let is_pair = fields
        .text(Key::Turn)
        .is_some_and(|text| text.contains(',') && list(&clean(text)).is_some_and(|l| l.len() == 2));
    if let Some(turn) = turn.as_ref().filter(|_| is_pair && targets != 2) {
        fields.warn(format!(
            "turn was read as the one number {}. A list needs {targets}, joined by “;”.",
            number::format(turn.of(0))
        ));
    }
    Ok(turn)
}

fn weights(fields: &Fields, polygon: &Polygon) -> Result<Option<PerTarget>, Error> {
    let targets = polygon.target_count();
    let allowed = format!(
        "{targets} numbers, {}, each 0 or more and not all zero",
        one_for_each(polygon)
    );
    let values = fields.read(Key::Weights, &allowed, |text| {
        list(text).filter(|all| {
            all.len() == targets && all.iter().all(|&w| w >= 0.0) && all.iter().any(|&w| w > 0.0)
        })
    })?;
    let Some(values) = values else {
        return Ok(None);
    };
    let largest = values
        .iter()
        .fold(0.0, |largest: f64, &weight| largest.max(weight));
    if values
        .iter()
        .any(|&weight| weight > 0.0 && weight / largest < MIN_RELATIVE_WEIGHT)
    {
        return Err(fields.reject(
            Key::Weights,
            "either 0 or at least 1e-30 of the largest one",
        ));
    }
    Ok(Some(PerTarget::new(values)).filter(|weights| weights.values().len() > 1))
}

fn check_bans(fields: &Fields, polygon: &Polygon) -> Result<(), Error> {
    if !matches!(polygon.shape, Shape::Solid(_)) || polygon.rule.suits_a_solid() {
        return Ok(());
    }
    let key = if fields.text(Key::Ban).is_some() {
        Key::Ban
    } else {
        Key::Rule
    };
    let message = format!(
        "This `{}` counts steps round a polygon, and a solid has no way round. On a solid, the same corner, all its \
         neighbors or the opposite one can be barred. For more, use `forbid` or `odds`.",
        key.name()
    );
    Err(Error::for_key(key, message))
}

fn check_sides(polygon: &Polygon) -> Result<(), Error> {
    let vertices = polygon.vertices();
    let next = |index: usize| (index + 1) % vertices.len();
    match (0..vertices.len())
        .find(|&index| polygon.jump == Jump::Side && vertices[index] == vertices[next(index)])
    {
        Some(index) => Err(Error::for_key(
            Key::Points,
            format!(
                "A jump to a side needs a line through corners {index} and {}, but they coincide.",
                next(index)
            ),
        )),
        None => Ok(()),
    }
}
