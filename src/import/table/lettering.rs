//! The customs for what the letters a to f mean, and finding the one that a text states.

use super::column::Column::{self, A, B, C, D, E, F};
use super::column::ORDER_2D_BY_EQUATION;

/// The x equation of each custom other than the usual one, and what a to f then stand for. The
/// second is that of SVG and the HTML canvas.
const CUSTOMS: [(&str, &[Column]); 2] = [
    ("ax+by+c", ORDER_2D_BY_EQUATION),
    ("ax+cy+e", &[A, C, B, D, E, F]),
];

/// The meaning of the letters in turn, if a formula such as `x' = a*x + c*y + e` gives it.
pub fn stated_lettering(text: &str) -> Option<&'static [Column]> {
    let is_kept = |c: &char| !c.is_whitespace() && !"*·×".contains(*c);
    let text: String = text.chars().filter(is_kept).collect();
    // The 3D equation starts `ax+by+cz`.
    let is_stated = |equation: &str| {
        let mut ends = text
            .match_indices(equation)
            .map(|(start, _)| start + equation.len());
        ends.any(|end| !text[end..].starts_with('z'))
    };
    let custom = CUSTOMS.iter().find(|(equation, _)| is_stated(equation));
    custom.map(|&(_, lettering)| lettering)
}
