//! Between f64 and decimal digits, exactly. The standard library does the same with tables that would add 17 KB to
//! the download, so nothing that the browser runs may parse or display a float by other means.

/// Reads an optional sign, digits with an optional point, and an optional exponent. The result may be infinite.
pub fn parse(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let unsigned = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    if whole.len() + fraction.len() == 0
        || !whole
            .bytes()
            .chain(fraction.bytes())
            .all(|byte| byte.is_ascii_digit())
    {
        return None;
    }
    let exponent = exponent.parse::<i64>().ok()?.clamp(-1_000_000, 1_000_000) as i32;
    let (whole, fraction) = (
        whole.trim_start_matches('0'),
        fraction.trim_end_matches('0'),
    );
    let value: f64 = minimal_lexical::parse_float(
        whole.as_bytes().iter(),
        fraction.as_bytes().iter(),
        exponent,
    );
    Some(if mantissa.starts_with('-') {
        -value
    } else {
        value
    })
}

/// The shortest decimal that reads back as exactly this number.
pub fn decimal(value: f64) -> String {
    let mut buffer = ryu::Buffer::new();
    let text = buffer.format(value + 0.0);
    text.strip_suffix(".0").unwrap_or(text).into()
}

/// The number times a power of ten, rounded once, as if its decimal point were moved.
pub fn shifted(value: f64, power: i32) -> Option<f64> {
    let text = decimal(value);
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    parse(&format!(
        "{mantissa}e{}",
        exponent.parse::<i32>().ok()? + power
    ))
}

/// The number rounded to the largest power of ten that is within `step`.
pub fn round_to(value: f64, step: f64) -> f64 {
    let power = libm::log10(step).floor().clamp(-400.0, 400.0) as i32;
    let units = shifted(value, -power).filter(|units| units.abs() < 1e15);
    units
        .and_then(|units| shifted(units.round(), power))
        .map_or(value, |rounded| rounded + 0.0)
}
