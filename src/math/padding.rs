//! The characters that may surround a typed value.

const ZERO_WIDTH_SPACE: char = '\u{200b}';
const BYTE_ORDER_MARK: char = '\u{feff}';

/// Whether a character can be trimmed from the ends of a value.
///
/// This includes `+`, which is either a space in a URL's query or a redundant sign before a number.
pub fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '+' | ZERO_WIDTH_SPACE | BYTE_ORDER_MARK)
}
