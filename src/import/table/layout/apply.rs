//! Reads the maps of a grid according to one layout.

use super::describe::describe_layout;
use super::schema::{Layout, Orientation};
use super::text::format_layout;
use crate::import::affine::score::is_total_probability;
use crate::import::affine::{LocatedNumber, Reading, build_game};
use crate::import::error::ParseError;
use crate::import::table::cell::Cell;
use crate::import::table::column::Column;
use crate::import::table::grid::Grid;
use crate::math::{Point, number};
use crate::model::{Link, Named, excerpt};

/// Angles converted from radians are rounded to this many degrees, so that π/2 is exactly 90°.
const DEGREE_PRECISION: f64 = 1e-12;
/// Differences of cumulative probabilities are rounded to this fraction, so that 0.7 − 0.2 is 0.5.
const DIFFERENCE_PRECISION: f64 = 1e-14;

/// The result is not marked as a guess.
pub fn apply_layout(layout: &Layout, grid: &Grid) -> Result<Reading, ParseError> {
    layout.validate().map_err(ParseError::new)?;
    let Some(maps) = layout.cells_by_map(grid) else {
        return Err(shape_error(layout, grid));
    };
    check_constants(layout, &maps)?;

    let coefficients: Vec<Vec<f64>> = maps.iter().map(|map| coefficients(layout, map)).collect();
    let probabilities = probabilities(layout, &maps)?;
    let mut warnings = grid.warnings.clone();
    warnings.extend(probabilities.as_deref().and_then(several_systems_warning));
    let game = build_game(
        layout.dimensions(),
        &coefficients,
        probabilities.as_deref(),
        &mut warnings,
    )?;

    Ok(Reading {
        link: Link {
            warnings,
            ..Link::from_game(game)
        },
        columns: format_layout(layout),
        about: describe_layout(layout, grid),
        is_guess: false,
    })
}

/// Checks the 0 0 0 1 of homogeneous matrices.
pub fn check_constants(layout: &Layout, maps: &[Vec<&Cell>]) -> Result<(), ParseError> {
    for (cell, column) in maps.iter().flat_map(|map| map.iter().zip(&layout.columns)) {
        if let Some(required) = column.required_value()
            && cell.value() != Some(required)
        {
            let reason = format!(
                "“{}” stands where an affine matrix has {}",
                excerpt(&cell.text),
                column.name()
            );
            return Err(ParseError::at_line(cell.line, reason));
        }
    }
    Ok(())
}

fn shape_error(layout: &Layout, grid: &Grid) -> ParseError {
    let found = match layout.orientation {
        Orientation::MapPerRow => format!("{} columns", grid.width()),
        Orientation::MapPerColumn => format!("{} rows", grid.height()),
    };
    let named = layout.columns.len();
    ParseError::new(format!("it has {found} of numbers, and {named} are named"))
}

/// The matrix of one map row by row, and then its translation.
fn coefficients(layout: &Layout, map: &[&Cell]) -> Vec<f64> {
    if layout.is_polar() {
        return polar_coefficients(layout, map);
    }
    let columns = layout.required_columns().iter();
    columns
        .map(|&column| value(layout, map, column).unwrap_or(0.0))
        .collect()
}

/// With only one scale or one angle, it applies to both axes.
fn polar_coefficients(layout: &Layout, map: &[&Cell]) -> Vec<f64> {
    let r = value(layout, map, Column::R).unwrap_or(0.0);
    let s = value(layout, map, Column::S).unwrap_or(r);
    let e = value(layout, map, Column::E).unwrap_or(0.0);
    let f = value(layout, map, Column::F).unwrap_or(0.0);

    // Each angle as the unit vector (cos, sin).
    let mut directions = [Column::Theta, Column::Phi, Column::Psi]
        .into_iter()
        .filter_map(|angle| layout.position(angle))
        .map(|position| Point::from_degrees(degrees(map[position], layout.columns[position])));
    let theta = directions.next().unwrap_or_default();
    let phi = directions.next().unwrap_or(theta);

    let coefficients = [r * theta.x, -s * phi.y, r * theta.y, s * phi.x, e, f];
    // Adding 0 turns −0 into 0.
    coefficients.map(|coefficient| coefficient + 0.0).to_vec()
}

fn value(layout: &Layout, map: &[&Cell], quantity: Column) -> Option<f64> {
    map[layout.position(quantity)?].value()
}

/// A degree sign or a π in the cell overrides the unit of its column.
fn degrees(cell: &Cell, column: Column) -> f64 {
    let angle = cell.value().unwrap_or(0.0);
    let has_degree_sign = cell.text.contains('°') || cell.text.contains("circ");
    if !has_degree_sign && (cell.has_pi() || column.is_in_radians()) {
        number::round_to(angle.to_degrees(), DEGREE_PRECISION)
    } else {
        angle
    }
}

/// The probability of each map, if the layout has them.
fn probabilities(
    layout: &Layout,
    maps: &[Vec<&Cell>],
) -> Result<Option<Vec<LocatedNumber>>, ParseError> {
    let numbers_at = |position: usize| {
        maps.iter().map(move |map| LocatedNumber {
            value: map[position].value().unwrap_or(0.0),
            line: map[position].line,
        })
    };

    if let Some(position) = layout.position(Column::Probability) {
        Ok(Some(numbers_at(position).collect()))
    } else if let Some(position) = layout.position(Column::CumulativeProbability) {
        differences(numbers_at(position)).map(Some)
    } else {
        Ok(None)
    }
}

/// A warning if the probabilities sum to 1 and then do so again, as those of several systems in one
/// table would. Equal ones are ordinary relative odds.
fn several_systems_warning(probabilities: &[LocatedNumber]) -> Option<String> {
    let mut starts = Vec::new();
    let mut sum = 0.0;
    for probability in probabilities {
        if sum == 0.0 {
            starts.push(probability.line);
        }
        sum += probability.value;
        if probability.value < 1.0 && sum < 2.0 && is_total_probability(sum) {
            sum = 0.0;
        }
    }

    let are_equal = probabilities
        .iter()
        .all(|it| it.value == probabilities[0].value);
    if sum != 0.0 || are_equal {
        return None;
    }
    let line = starts.get(1)?;
    Some(format!(
        "Line {line}: the odds above already sum to 1. If another system starts here, give one \
         at a time."
    ))
}

/// Turns cumulative probabilities into individual ones.
fn differences(
    cumulative: impl Iterator<Item = LocatedNumber>,
) -> Result<Vec<LocatedNumber>, ParseError> {
    let mut differences = Vec::new();
    let mut previous_sum = 0.0;
    for LocatedNumber { value: sum, line } in cumulative {
        if sum < previous_sum {
            let reason = "the sum of the odds so far cannot fall";
            return Err(ParseError::at_line(line, reason));
        }
        let value = number::round_to(sum - previous_sum, sum * DIFFERENCE_PRECISION);
        differences.push(LocatedNumber { value, line });
        previous_sum = sum;
    }
    Ok(differences)
}
