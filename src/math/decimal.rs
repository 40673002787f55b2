//! Correctly rounded conversion between `f64` and decimal digits, and the decimal rounding built on
//! it.

/// Beyond this power of ten, every `f64` is zero or infinite.
const MAX_EXPONENT: f64 = 400.0;

/// Below this, an `f64` holds every integer exactly, and fractions too.
const MAX_ROUNDED_UNITS: f64 = 1e15;

/// Parses an optional sign, digits with an optional point, and an optional exponent after a
/// lower-case `e`.
///
/// Unlike `str::parse`, it rejects `inf` and `nan`. The result is still infinite if the number
/// overflows.
pub(super) fn parse_decimal(text: &str) -> Option<f64> {
    let (mantissa, _) = split_exponent(text)?;
    if mantissa.contains(char::is_alphabetic) {
        return None;
    }
    text.parse().ok()
}

/// The shortest decimal text that parses back to exactly this number.
///
/// This uses Ryū because `Display` breaks an exact tie in the last digit the other way, which would
/// change links.
pub fn format_decimal(value: f64) -> String {
    let mut buffer = ryu::Buffer::new();
    // Adding zero turns −0 into 0.
    let text = buffer.format(value + 0.0);
    text.strip_suffix(".0").unwrap_or(text).to_string()
}

/// Multiplies by 10^`places` by moving the decimal point, which rounds only once. `None` if `value`
/// is not finite.
pub(super) fn shift_decimal_point(value: f64, places: i32) -> Option<f64> {
    let text = format_decimal(value);
    let (mantissa, exponent) = split_exponent(&text)?;
    let exponent = exponent + i64::from(places);
    parse_decimal(&format!("{mantissa}e{exponent}"))
}

/// Rounds to a multiple of the largest power of ten that is at most `step`.
///
/// The value is returned as it is if it has no digits that fine.
pub fn round_to(value: f64, step: f64) -> f64 {
    let exponent = libm::log10(step).floor().clamp(-MAX_EXPONENT, MAX_EXPONENT) as i32;

    if let Some(units) = shift_decimal_point(value, -exponent)
        && units.abs() < MAX_ROUNDED_UNITS
        && let Some(rounded) = shift_decimal_point(units.round(), exponent)
    {
        // Adding zero turns −0 into 0.
        rounded + 0.0
    } else {
        value
    }
}

/// Splits `1.5e3` into the mantissa's text and the exponent. A missing exponent is 0.
fn split_exponent(text: &str) -> Option<(&str, i64)> {
    match text.split_once('e') {
        Some((mantissa, exponent)) => Some((mantissa, exponent.parse().ok()?)),
        None => Some((text, 0)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_decimal_notation_is_parsed() {
        for text in [
            "", ".", "-", "e1", "1e", "1E3", "inf", "nan", "--1", "1.2.3",
        ] {
            assert_eq!(parse_decimal(text), None, "{text}");
        }
        assert_eq!(parse_decimal("-.5e+1"), Some(-5.0));
        assert_eq!(parse_decimal("+5."), Some(5.0));
    }

    #[test]
    fn a_long_mantissa_offsets_a_huge_exponent() {
        let zeros = "0".repeat(60_000);
        assert_eq!(parse_decimal(&format!("-0.{zeros}25e60001")), Some(-2.5));
        assert_eq!(parse_decimal(&format!("3{zeros}e-60000")), Some(3.0));
    }

    #[test]
    fn an_exact_tie_is_formatted_with_the_even_digit() {
        // 2^-25 is exactly 2.98023223876953125e-8.
        let tie = 1.0 / 33_554_432.0;
        assert_eq!(format_decimal(tie), "2.9802322387695312e-8");
    }
}
