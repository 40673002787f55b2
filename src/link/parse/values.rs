//! Parsers for the forms of value that many keys share: switches, numbers, points and lists.
//!
//! In a list, `;` separates the items, and `,` separates the numbers within an item.

use std::ops::RangeBounds;

use crate::math::formula::evaluate_complex;
use crate::math::{Point, Point3, is_padding, number};

/// The limit on a number in a tuple, so that sums of a few stay finite.
const MAX_COORDINATE: f64 = 1e300;

/// The limit on a number of points or jumps.
pub const MAX_AMOUNT: u64 = 1_000_000_000_000;

/// The smallest ratio of a nonzero weight to the largest. Weights are multiplied together, and must
/// not underflow.
const MIN_RELATIVE_WEIGHT: f64 = 1e-30;

/// The items of a list, without padding. A trailing `;` is ignored. Empty text has one empty item.
pub fn split_items(text: &str) -> impl Iterator<Item = &str> {
    text.trim_end_matches(|c| c == ';' || is_padding(c))
        .split(';')
        .map(|item| item.trim_matches(is_padding))
}

/// The words of a list that is separated by any mix of commas, semicolons and spaces.
pub fn split_words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| c == ',' || c == ';' || is_padding(c))
        .filter(|word| !word.is_empty())
}

/// Parses a list whose items are all valid, and whose length is in a range.
pub fn parse_list<T>(
    text: &str,
    lengths: impl RangeBounds<usize>,
    parse_item: impl Fn(&str) -> Option<T>,
) -> Option<Vec<T>> {
    let items: Vec<T> = split_items(text).map(parse_item).collect::<Option<_>>()?;
    lengths.contains(&items.len()).then_some(items)
}

/// Parses any number of comma-separated numbers.
pub fn parse_numbers(text: &str) -> Option<Vec<f64>> {
    text.split(',')
        .map(|text| number::parse(text).filter(|value| value.abs() <= MAX_COORDINATE))
        .collect()
}

/// Parses exactly `N` comma-separated numbers.
pub fn parse_tuple<const N: usize>(text: &str) -> Option<[f64; N]> {
    parse_numbers(text)?.try_into().ok()
}

pub fn parse_point(text: &str) -> Option<Point> {
    let [x, y] = parse_tuple(text)?;
    Some(Point::new(x, y))
}

pub fn parse_point3(text: &str) -> Option<Point3> {
    parse_tuple(text).map(Point3::from)
}

/// Parses a real or complex number, such as `0.3` or `1-2i`.
pub fn parse_complex(text: &str) -> Option<Point> {
    // The comma of `(1,2)` is no decimal mark.
    let real = if text.contains('(') {
        number::parse(text)
    } else {
        number::parse_with_decimal_comma(text)
    };
    real.map(|x| Point::new(x, 0.0))
        .or_else(|| evaluate_complex(text))
        .or_else(|| parse_complex_without_plus(text))
}

/// Parses `1 2i`, which is what some programs turn `1+2i` into.
fn parse_complex_without_plus(text: &str) -> Option<Point> {
    let (real, imaginary) = text.trim().split_once(' ')?;
    let imaginary =
        evaluate_complex(imaginary).filter(|number| number.x == 0.0 && number.y > 0.0)?;
    Some(Point::new(number::parse(real)?, imaginary.y))
}

/// Parses a single number in a range. It may have a decimal comma.
pub fn parse_number_in(text: &str, range: impl RangeBounds<f64>) -> Option<f64> {
    number::parse_with_decimal_comma(text).filter(|value| range.contains(value))
}

/// Parses a single angle. It may have a decimal comma and a degree sign.
pub fn parse_degrees(text: &str) -> Option<f64> {
    number::parse_with_decimal_comma(text.trim_end_matches('°'))
}

/// Parses a number or a formula whose value is an integer in a range.
pub fn parse_integer<T: TryFrom<i64> + PartialOrd>(
    text: &str,
    range: impl RangeBounds<T>,
) -> Option<T> {
    to_integer(number::parse(text)?, range)
}

/// Like [`parse_integer`], but also accepts amounts such as `10k` and `1,000`.
pub fn parse_integer_amount(text: &str, range: impl RangeBounds<u64>) -> Option<u64> {
    to_integer(number::parse_amount(text)?, range)
}

fn to_integer<T: TryFrom<i64> + PartialOrd>(value: f64, range: impl RangeBounds<T>) -> Option<T> {
    if value.fract() != 0.0 {
        return None;
    }
    let integer = T::try_from(value as i64).ok()?;
    range.contains(&integer).then_some(integer)
}

/// Parses on or off. A key with no value is on.
pub fn parse_switch(text: &str) -> Option<bool> {
    match text {
        "" | "on" | "1" | "true" | "yes" => Some(true),
        "off" | "0" | "false" | "no" => Some(false),
        _ => None,
    }
}

/// Whether each weight is either zero, or positive and not vanishingly small next to the largest.
pub fn are_weights_in_range(weights: &[f64]) -> bool {
    let largest = weights.iter().copied().fold(0.0, f64::max);
    weights
        .iter()
        .all(|&weight| weight == 0.0 || (weight > 0.0 && weight / largest >= MIN_RELATIVE_WEIGHT))
}
