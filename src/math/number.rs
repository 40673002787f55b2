//! Numbers as people type them, and as links write them.

use super::decimal::{self, shifted};
pub use super::decimal::{decimal, round_to};
use super::formula::evaluate;
use super::padding::is_padding;

/// Reads a number or a formula, in lower case. The result is finite.
pub fn parse(text: &str) -> Option<f64> {
    parse_plain(text).or_else(|| Some(evaluate(text)? + 0.0))
}

/// Reads `0.5`, `.5`, `1/2`, `5e-1` or `50%`.
pub fn parse_plain(text: &str) -> Option<f64> {
    let text = text.trim_matches(is_padding);
    let value = match (text.strip_suffix('%'), text.split_once('/')) {
        // Moving the point is exact where dividing by 100 is not.
        (Some(percent), _) => shifted(plain(percent)?, -2)?,
        (None, Some((above, below))) => plain(above)? / plain(below)?,
        (None, None) => plain(text)?,
    };
    value.is_finite().then_some(value + 0.0)
}

/// As `read`, for a place where a comma can only be a decimal comma.
pub fn parse_with_decimal_comma(text: &str) -> Option<f64> {
    parse(&text.replacen(',', ".", 1))
}

fn plain(text: &str) -> Option<f64> {
    // The plus of `1e+3` may have been turned into a space.
    decimal::parse(&text.trim_matches(is_padding).replace("e ", "e"))
        .filter(|value| value.is_finite())
}

const MAGNITUDES: [(char, i32); 5] = [('t', 12), ('g', 9), ('b', 9), ('m', 6), ('k', 3)];

/// Reads `1000`, `1e3`, `1,000`, `1k` or `2.5m`, in lower case.
pub fn parse_amount(text: &str) -> Option<f64> {
    let (digits, power) = MAGNITUDES
        .iter()
        .find_map(|&(letter, power)| Some((text.strip_suffix(letter)?, power)))
        .unwrap_or((text, 0));
    let mut groups = digits.trim_matches(is_padding).split([',', '_', ' ']);
    let is_grouped = groups
        .next()
        .is_some_and(|first| !first.starts_with('0') && !first.contains(['.', 'e']))
        && groups.all(|group| group.len() == 3);
    let digits = if is_grouped {
        digits.replace([',', '_', ' '], "")
    } else {
        digits.to_string()
    };
    let digits = digits.replacen(',', ".", 1);
    // Neither is a sum: `1+2k` is not 3000, and `1+000` is what a query makes of `1 000`.
    let has_lost_spaces = digits.split('+').skip(1).any(|group| group.len() == 3)
        && digits
            .bytes()
            .all(|byte| byte == b'+' || byte.is_ascii_digit());
    shifted(
        if power > 0 || has_lost_spaces {
            parse_plain(&digits)
        } else {
            parse(&digits)
        }?,
        power,
    )
}

/// The shortest text that reads back as exactly this number.
pub fn format(value: f64) -> String {
    let plain = decimal(value);
    if plain.len() < 12 {
        return plain;
    }
    (3..1000)
        .map(f64::from)
        .map(|below| ((value * below).round(), below))
        .find(|(above, below)| above / below == value && above.abs() < 1e5)
        .map_or(plain, |(above, below)| {
            format!("{}/{}", above as i32, below as i32)
        })
}

pub fn format_amount(value: f64) -> String {
    [(1e12, 'T'), (1e9, 'G'), (1e6, 'M'), (1e3, 'k')]
        .iter()
        .find(|(unit, _)| value % unit == 0.0)
        .map_or_else(
            || decimal(value),
            |(unit, letter)| format!("{}{letter}", decimal(value / unit)),
        )
}

pub fn format_list(values: &[f64], separator: &str) -> String {
    values
        .iter()
        .map(|&value| format(value))
        .collect::<Vec<_>>()
        .join(separator)
}
