//! Reads a game of Möbius maps from `circles`, `group` or `traces`.

use std::ops::RangeInclusive;

use super::fields::Fields;
use super::per_target::read_weights;
use super::rule::read_rule;
use super::values::{parse_complex, parse_list, parse_tuple};
use crate::math::{Circle, Point};
use crate::model::mobius::{Generators, MobiusGame, Untraceable, grandmas_recipe};
use crate::model::polygon::PerTarget;
use crate::model::{Error, Key};

const CIRCLE_COUNTS: RangeInclusive<usize> = 2..=64;
const MAP_COUNTS: RangeInclusive<usize> = 1..=8;

/// The limits keep products of many maps finite.
const MAX_NUMBER: f64 = 1e9;
const MAX_TRACE: f64 = 1e3;
const MIN_RADIUS: f64 = 1e-9;

/// A determinant that is smaller than this, relative to its two terms, is only rounding error.
const MIN_RELATIVE_DETERMINANT: f64 = 1e-13;
/// The same relative to the largest coefficient squared, which keeps the scaled map finite.
const MIN_SCALED_DETERMINANT: f64 = 1e-30;

pub fn read_mobius_game(fields: &mut Fields) -> Result<Option<MobiusGame>, Error> {
    let generators = if let Some(circles) = read_circles(fields)? {
        Generators::Circles(circles)
    } else if let Some(rows) = read_group(fields)? {
        Generators::Group(rows)
    } else if let Some(traces) = read_traces(fields)? {
        Generators::Traces(traces)
    } else {
        return Ok(None);
    };

    let choice_count = generators.choice_count();
    let meaning = match generators {
        Generators::Circles(_) => "one for each circle",
        _ => "one for each map and then for each inverse",
    };
    let weights = read_weights(fields, choice_count, meaning)?.unwrap_or(PerTarget::uniform(1.0));
    let moves_per_target = 1;
    let rule = read_rule(fields, choice_count, moves_per_target)?;
    let game = MobiusGame::new(generators, weights, rule);
    if choice_count == 2 && game.why_untraceable().is_none() {
        fields.warn(
            "With only two circles, or one map, the figure is at most two points. Add another.",
        );
    }
    Ok(Some(game))
}

fn read_circles(fields: &Fields) -> Result<Option<Vec<Circle>>, Error> {
    let expected = "2 to 64 circles x,y,radius;… with numbers within ±1e9";
    let circles = fields.read(Key::Circles, expected, |text| {
        parse_list(text, CIRCLE_COUNTS, parse_circle)
    })?;

    let is_point = |circle: &Circle| circle.radius.abs() < MIN_RADIUS;
    if let Some(index) = circles.iter().flatten().position(is_point) {
        let message = format!(
            "Circle {index} of `circles` has a radius of 0, or below 1e-9, so it would send every \
             point to its center."
        );
        return Err(Error::for_key(Key::Circles, message));
    }
    Ok(circles)
}

fn parse_circle(text: &str) -> Option<Circle> {
    let [x, y, radius] = parse_tuple(text)?;
    let center = Point::new(x, y);
    (center.max_norm().max(radius.abs()) <= MAX_NUMBER).then_some(Circle { center, radius })
}

fn read_group(fields: &Fields) -> Result<Option<Vec<[Point; 4]>>, Error> {
    let expected = "1 to 8 maps a,b,c,d;… of complex numbers within ±1e9, such as 1,0,-2i,1";
    let rows = fields.read(Key::Group, expected, |text| {
        parse_list(text, MAP_COUNTS, |row| parse_complex_tuple(row, MAX_NUMBER))
    })?;

    if let Some(index) = rows.iter().flatten().position(is_singular) {
        let message = format!(
            "Map {index} of `group` is singular: its ad − bc is 0, so it would send every point to \
             the same place."
        );
        return Err(Error::for_key(Key::Group, message));
    }
    Ok(rows)
}

fn is_singular(&[a, b, c, d]: &[Point; 4]) -> bool {
    let terms = [a.complex_mul(d), b.complex_mul(c)];
    let determinant = (terms[0] - terms[1]).length();
    let size = [a, b, c, d]
        .map(Point::squared_length)
        .into_iter()
        .fold(0.0, f64::max);
    determinant <= MIN_RELATIVE_DETERMINANT * terms[0].length()
        || determinant <= (MIN_SCALED_DETERMINANT * size).max(f64::MIN_POSITIVE)
}

fn read_traces(fields: &Fields) -> Result<Option<[Point; 2]>, Error> {
    let expected = "two complex numbers within ±1000, such as 1.87+0.1i,1.87-0.1i";
    let traces = fields.read(Key::Traces, expected, |text| {
        parse_complex_tuple(&text.trim_end_matches(';').replace(';', ","), MAX_TRACE)
    })?;

    if traces.is_some_and(|traces| grandmas_recipe(traces).is_none()) {
        let message = "These `traces` give no group, since the recipe divides by zero for them. \
                       Move one a little.";
        return Err(Error::for_key(Key::Traces, message));
    }
    Ok(traces)
}

/// A comma in brackets, as in `(1,2)`, is part of a number.
fn parse_complex_tuple<const N: usize>(text: &str, limit: f64) -> Option<[Point; N]> {
    let mut depth = 0;
    let is_separator = |character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        character == ',' && depth == 0
    };
    let parse_item = |item| parse_complex(item).filter(|number| number.max_norm() <= limit);
    let numbers: Vec<Point> = text
        .split(is_separator)
        .map(parse_item)
        .collect::<Option<_>>()?;
    numbers.try_into().ok()
}

pub fn untraceable_warning(reason: Untraceable) -> String {
    let cause = match reason {
        Untraceable::NotDiscrete => {
            "This group is not discrete, so its set fills the plane or a circle, and has no gaps to \
             trace"
        }
        Untraceable::HasRelation => {
            "Some product of this group's maps does nothing, as when one is a rotation by a \
             fraction of a turn. Such a set cannot be traced"
        }
        Untraceable::IrregularCircles => {
            "Circles that overlap can be traced only if they cross at 90°, 60°, 45° and so on, and \
             leave some of the plane uncovered"
        }
        Untraceable::RestrictedCrossingCircles => {
            "Circles that cross cannot be traced with a rule, or a weight of 0"
        }
    };
    format!("{cause}. Only the played points are shown.")
}
