//! Numbers as text: parsed as people type them, and formatted as links store them.

mod format;
mod parse;

pub use super::decimal::{format_decimal, round_to};
pub use format::{format, format_amount, format_complex, format_list};
pub use parse::{parse, parse_amount, parse_plain, parse_with_decimal_comma};
