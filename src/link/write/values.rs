//! Formats the forms of value that many keys share. `;` separates items, and `,` the numbers within
//! an item.

use crate::math::Point;
use crate::math::number::format_list;

pub fn format_point(point: &Point) -> String {
    format_list(&[point.x, point.y], ",")
}

/// Formats one item, such as `1,-1`.
pub fn format_integers(integers: &[impl ToString]) -> String {
    let texts: Vec<String> = integers.iter().map(ToString::to_string).collect();
    texts.join(",")
}

/// Formats a list of items, such as `1,-1;0`.
pub fn format_integer_rows(rows: &[Vec<impl ToString>]) -> String {
    let texts: Vec<String> = rows.iter().map(|row| format_integers(row)).collect();
    texts.join(";")
}
