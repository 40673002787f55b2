//! Formats numbers for links. Every result parses back to exactly the same number.

use crate::math::Point;
use crate::math::decimal::format_decimal;

/// A longer decimal is replaced by a fraction, if a small one is exactly equal to it.
const MAX_SHORT_DECIMAL_LENGTH: usize = 11;
const MAX_NUMERATOR: f64 = 99_999.0;
const MAX_DENOMINATOR: i32 = 999;

const AMOUNT_SUFFIXES: [(char, f64); 4] = [('T', 1e12), ('G', 1e9), ('M', 1e6), ('k', 1e3)];

/// Formats a number as a decimal such as `0.6`, or as a fraction such as `2/3` if the decimal would
/// be long.
pub fn format(value: f64) -> String {
    let text = format_decimal(value);
    if text.len() <= MAX_SHORT_DECIMAL_LENGTH {
        return text;
    }
    format_fraction(value).unwrap_or(text)
}

/// The fraction with the smallest denominator, from 3 up, that evaluates to exactly this number.
fn format_fraction(value: f64) -> Option<String> {
    for denominator in 3..=MAX_DENOMINATOR {
        let numerator = (value * f64::from(denominator)).round();
        let is_exact = numerator / f64::from(denominator) == value;
        if is_exact && numerator.abs() <= MAX_NUMERATOR {
            return Some(format!("{}/{denominator}", numerator as i32));
        }
    }
    None
}

/// Formats a quantity with the largest suffix that divides it exactly, as in `10M` or `2500k`.
pub fn format_amount(value: f64) -> String {
    for (suffix, unit) in AMOUNT_SUFFIXES {
        if value % unit == 0.0 {
            return format!("{}{suffix}", format_decimal(value / unit));
        }
    }
    format_decimal(value)
}

/// Formats a complex number as a formula, such as `0.3`, `2i` or `1-2i`.
pub fn format_complex(value: Point) -> String {
    if value.y == 0.0 {
        return format(value.x);
    }
    // A fraction will not do, since `2/3i` is ambiguous.
    let imaginary = format_decimal(value.y) + "i";
    if value.x == 0.0 {
        return imaginary;
    }
    let sign = if value.y > 0.0 { "+" } else { "" };
    format!("{}{sign}{imaginary}", format(value.x))
}

/// Formats each number with [`format()`], and joins them.
pub fn format_list(values: &[f64], separator: &str) -> String {
    let texts: Vec<String> = values.iter().copied().map(format).collect();
    texts.join(separator)
}
