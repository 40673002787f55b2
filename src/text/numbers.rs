//! Formats numbers for prose, where brevity matters more than precision.

use crate::math::{Point, number};

/// Smaller numbers are rounded to the same decimal place as this one.
const MIN_MAGNITUDE: f64 = 1e-9;

/// Formats a number to three significant digits.
pub fn format_rounded(value: f64) -> String {
    let magnitude = value.abs().max(MIN_MAGNITUDE);
    number::format_decimal(number::round_to(value, magnitude / 100.0))
}

pub fn format_percent(fraction: f64) -> String {
    format!("{}%", format_rounded(100.0 * fraction))
}

/// Formats a complex number with typographic minus signs, as in `−0.5 − 1i`.
pub fn format_complex(value: Point) -> String {
    let real = format_rounded(value.x).replace('-', "−");
    let sign = if value.y < 0.0 { '−' } else { '+' };
    let imaginary = format_rounded(value.y.abs());
    format!("{real} {sign} {imaginary}i")
}
