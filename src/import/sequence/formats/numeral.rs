//! Parses one number of a data file, in English (1,234.5) or continental (1.234,5) notation.

use crate::math::number;

/// More digits than this are a line of a constant such as π, and not a measurement.
const MAX_DIGITS: usize = 30;

#[derive(Clone, Copy)]
pub struct Notation {
    decimal_mark: char,
    thousands_separator: char,
}

impl Notation {
    pub const DECIMAL_POINT: Self = Self {
        decimal_mark: '.',
        thousands_separator: ',',
    };
    pub const DECIMAL_COMMA: Self = Self {
        decimal_mark: ',',
        thousands_separator: '.',
    };

    /// `text` must be in lowercase. It may have an exponent or a percent sign.
    pub fn parse(self, text: &str) -> Option<f64> {
        if !is_numeral(text) {
            return None;
        }
        if text.contains(self.thousands_separator) && !self.has_valid_groups(text) {
            return None;
        }

        let ungrouped = text.replace(self.thousands_separator, "");
        number::parse(&ungrouped.replace(self.decimal_mark, "."))
    }

    pub fn accepts(self, text: &str) -> bool {
        self.parse(text).is_some()
    }

    /// Whether the separators divide the integer part into groups of three digits.
    fn has_valid_groups(self, text: &str) -> bool {
        let unsigned = text.trim_start_matches(['-', '+']);
        let integer_part = unsigned.split([self.decimal_mark, '%']).next();
        let mut groups = integer_part.unwrap_or("").split(self.thousands_separator);

        let first = groups.next().unwrap_or("");
        let is_first_valid = (1..=3).contains(&first.len()) && !first.starts_with('0');
        is_first_valid && groups.all(|group| group.len() == 3)
    }
}

/// Rules out what `number::parse` would evaluate as a formula, such as the date `2024-01-31`.
fn is_numeral(text: &str) -> bool {
    let has_only_numeric_characters = text.bytes().all(|b| b"0123456789+-.,e%".contains(&b));
    let digit_count = text.bytes().filter(u8::is_ascii_digit).count();
    if !has_only_numeric_characters || !(1..=MAX_DIGITS).contains(&digit_count) {
        return false;
    }

    let unsigned = text.trim_start_matches(['-', '+']);
    let without_exponent_sign = unsigned.replace("e-", "").replace("e+", "");
    !without_exponent_sign.contains(['-', '+'])
}
