//! Reads the keys that can have a value for each target: `r`, `turn` and `weights`.

use super::fields::Fields;
use super::values::{are_weights_in_range, split_items};
use crate::link::spelling::normalize;
use crate::math::number;
use crate::model::ifs::are_valid_weights;
use crate::model::polygon::{PerTarget, Polygon, Ratio};
use crate::model::{Error, Key};

/// Whether a straight jump by this ratio ends closer to its target than it began.
pub fn is_valid_ratio(ratio: f64) -> bool {
    ratio > 0.0 && ratio < 2.0
}

pub fn read_ratio(fields: &Fields, polygon: &Polygon) -> Result<Option<Ratio>, Error> {
    let target_count = polygon.target_count();
    let expected = format!(
        "above 0 and below 2 (as 0.5 or 2/3), opt, or a list of {target_count}: {}",
        one_for_each_target(polygon)
    );
    fields.read(Key::R, &expected, |text| match text {
        "opt" => Some(Ratio::Touching),
        _ => parse_per_target(text, target_count, is_valid_ratio).map(Ratio::Given),
    })
}

pub fn read_turn(fields: &mut Fields, polygon: &Polygon) -> Result<Option<PerTarget>, Error> {
    let target_count = polygon.target_count();
    let expected = format!(
        "a number of degrees, or a list of {target_count}: {}",
        one_for_each_target(polygon)
    );
    let turn = fields.read(Key::Turn, &expected, |text| {
        parse_per_target(text.trim_end_matches('°'), target_count, f64::is_finite)
    })?;

    // `turn=10,20` is read as 10.20, but may have been meant as a list that is too short.
    if let Some(turn) = &turn
        && target_count != 2
        && fields
            .text(Key::Turn)
            .is_some_and(is_two_numbers_with_comma)
    {
        fields.warn(format!(
            "turn was read as the one number {}. A list needs {target_count}, joined by “;”.",
            number::format(turn.of(0))
        ));
    }
    Ok(turn)
}

fn is_two_numbers_with_comma(text: &str) -> bool {
    text.contains(',') && parse_flat_list(&normalize(text)).is_some_and(|values| values.len() == 2)
}

/// The weights, or `None` if they are all equal, which is the same as having none.
/// `meaning` says what they stand for.
pub fn read_weights(
    fields: &Fields,
    target_count: usize,
    meaning: &str,
) -> Result<Option<PerTarget>, Error> {
    let expected = format!("{target_count} numbers, {meaning}, each 0 or more and not all zero");
    let weights = fields.read(Key::Weights, &expected, |text| {
        parse_flat_list(text)
            .filter(|weights| weights.len() == target_count && are_valid_weights(weights))
    })?;
    let Some(weights) = weights else {
        return Ok(None);
    };

    if !are_weights_in_range(&weights) {
        let expected = "either 0 or at least 1e-30 of the largest one";
        return Err(fields.invalid_value(Key::Weights, expected));
    }
    let weights = PerTarget::new(weights);
    Ok(if weights.is_uniform() {
        None
    } else {
        Some(weights)
    })
}

/// Parses a list with one number for each target, or else a single number, which may have a decimal
/// comma.
fn parse_per_target(
    text: &str,
    target_count: usize,
    is_valid: fn(f64) -> bool,
) -> Option<PerTarget> {
    if let Some(values) = parse_flat_list(text)
        && values.len() == target_count
        && values.iter().all(|&value| is_valid(value))
    {
        return Some(PerTarget::new(values));
    }
    let value = number::parse_with_decimal_comma(text.trim_end_matches(';'))?;
    is_valid(value).then_some(PerTarget::uniform(value))
}

/// Parses numbers that are separated by `;` or `:`. If there is neither, commas separate them;
/// otherwise they are decimal.
fn parse_flat_list(text: &str) -> Option<Vec<f64>> {
    let text = text.replace(':', ";");
    let items: Vec<&str> = split_items(&text).collect();
    match items[..] {
        [only_item] => only_item.split(',').map(number::parse).collect(),
        _ => items
            .into_iter()
            .map(number::parse_with_decimal_comma)
            .collect(),
    }
}

/// The phrase of an error message that says what a list's items stand for.
pub fn one_for_each_target(polygon: &Polygon) -> String {
    let mut phrase = format!("one for each {}", polygon.jump.noun());
    if polygon.extra.has_midpoints {
        phrase.push_str(" and midpoint");
    }
    if polygon.extra.has_center {
        phrase.push_str(", and then the center");
    }
    phrase
}
