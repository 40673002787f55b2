//! Lists of numbers: items joined by `;`, and the numbers in an item by `,`.

use crate::math::Point;
use crate::math::is_padding;
use crate::math::number;

const MAX_COORDINATE: f64 = 1e300;

/// The items of a list, less a trailing `;`.
pub fn items(text: &str) -> impl Iterator<Item = &str> {
    text.trim_end_matches(|c| c == ';' || is_padding(c))
        .split(';')
        .map(|item| item.trim_matches(is_padding))
}

pub fn numbers(text: &str) -> Option<Vec<f64>> {
    text.split(',')
        .map(|text| number::parse(text).filter(|value| value.abs() <= MAX_COORDINATE))
        .collect()
}

pub fn tuple<const N: usize>(text: &str) -> Option<[f64; N]> {
    numbers(text)?.try_into().ok()
}

pub fn point(text: &str) -> Option<Point> {
    tuple(text).map(|[x, y]| Point::new(x, y))
}

pub fn wholes<'a>(texts: impl Iterator<Item = &'a str>) -> Option<Vec<usize>> {
    texts
        .map(|text| {
            number::parse(text)
                .filter(|n| n.fract() == 0.0 && (0.0..1e9).contains(n))
                .map(|n| n as usize)
        })
        .collect()
}
