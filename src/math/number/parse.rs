//! Parses numbers as people type them. All functions expect lower-case text.

use crate::math::decimal::{parse_decimal, shift_decimal_point};
use crate::math::formula::evaluate_real;
use crate::math::is_padding;

/// The suffixes of an amount, each with its power of ten. `b` is for billion.
const AMOUNT_SUFFIXES: [(char, i32); 5] = [('t', 12), ('g', 9), ('b', 9), ('m', 6), ('k', 3)];
const THOUSANDS_SEPARATORS: [char; 3] = [',', '_', ' '];

/// Parses a plain number or a formula. The result is finite, and never −0.
pub fn parse(text: &str) -> Option<f64> {
    let value = parse_plain(text).or_else(|| evaluate_real(text))?;
    finite_without_negative_zero(value)
}

/// Parses `0.5`, `.5`, `1/2`, `5e-1` or `50%`, but no formula. The result is finite, and never −0.
pub fn parse_plain(text: &str) -> Option<f64> {
    let text = text.trim_matches(is_padding);
    let value = if let Some(percent) = text.strip_suffix('%') {
        // Dividing by 100 would round a second time.
        shift_decimal_point(parse_padded_decimal(percent)?, -2)?
    } else if let Some((numerator, denominator)) = text.split_once('/') {
        parse_padded_decimal(numerator)? / parse_padded_decimal(denominator)?
    } else {
        parse_padded_decimal(text)?
    };
    finite_without_negative_zero(value)
}

/// Like [`parse`], but also accepts `0,5`. Use it where a comma cannot separate the items of a
/// list.
pub fn parse_with_decimal_comma(text: &str) -> Option<f64> {
    parse(&text.replacen(',', ".", 1))
}

/// Parses a large quantity, such as `1000`, `1e3`, `1,000`, `1k` or `2.5m`, or a formula with no
/// suffix.
pub fn parse_amount(text: &str) -> Option<f64> {
    let (number, exponent) = split_amount_suffix(text);
    let number = remove_thousands_separators(number).replacen(',', ".", 1);

    // Neither of these is a sum: `1+2k` is not 3000, and `1+000` is how a URL's query encodes
    // `1 000`.
    let value = if exponent > 0 || has_plus_as_thousands_separator(&number) {
        parse_plain(&number)?
    } else {
        parse(&number)?
    };
    shift_decimal_point(value, exponent)
}

fn parse_padded_decimal(text: &str) -> Option<f64> {
    // URL decoding may have turned the plus of `1e+3` into a space.
    let text = text.trim_matches(is_padding).replace("e ", "e");
    parse_decimal(&text).filter(|value| value.is_finite())
}

fn finite_without_negative_zero(value: f64) -> Option<f64> {
    // Adding zero turns −0 into 0.
    value.is_finite().then_some(value + 0.0)
}

/// Splits `2.5m` into the number's text and the suffix's power of ten, which is 0 if there is no
/// suffix.
fn split_amount_suffix(text: &str) -> (&str, i32) {
    for (suffix, exponent) in AMOUNT_SUFFIXES {
        if let Some(number) = text.strip_suffix(suffix) {
            return (number, exponent);
        }
    }
    (text, 0)
}

/// Turns `1,000` into `1000`. It leaves `0,125` and `2,5` alone, since their commas must be
/// decimal.
fn remove_thousands_separators(text: &str) -> String {
    let mut groups = text.trim_matches(is_padding).split(THOUSANDS_SEPARATORS);
    let first = groups.next().unwrap_or("");
    let starts_as_integer = !first.starts_with('0') && !first.contains(['.', 'e']);
    if starts_as_integer && groups.all(|group| group.len() == 3) {
        text.replace(THOUSANDS_SEPARATORS, "")
    } else {
        text.to_string()
    }
}

fn has_plus_as_thousands_separator(text: &str) -> bool {
    let is_digits_and_pluses = text.chars().all(|c| c == '+' || c.is_ascii_digit());
    let mut later_groups = text.split('+').skip(1);
    is_digits_and_pluses && later_groups.any(|group| group.len() == 3)
}
