//! The characters that may surround a typed value.

/// A `+` is a space in a query and a harmless sign before a number, so either way it can go.
pub fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '+' | '\u{200b}' | '\u{feff}')
}
