//! Reads the tokens of a lower-case formula.
//!
//! URL encoding may turn a space into a `+`, or a `+` into a space. So a `+` next to an operator is
//! only padding, and it adds only where it stands between two values.

use std::ops::Range;

use crate::math::is_padding;

/// Letters that are a name by themselves.
const SYMBOLS: [(&str, &str); 4] = [("√", "sqrt"), ("π", "pi"), ("φ", "phi"), ("ϕ", "phi")];

/// The names that another may follow at once, as in `sqrtpi`. Any other run of letters is one
/// word, so that `atan` is an error and not `a*tan`.
const PREFIX_NAMES: [&str; 3] = ["sqrt", "pi", "phi"];

const INFIX_KEYWORDS: [&str; 2] = ["and", "or"];

pub struct Scanner<'a> {
    text: &'a str,
    /// The end of the last token, in bytes.
    pub position: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0 }
    }

    /// The text from the next token on.
    fn upcoming(&self) -> &'a str {
        self.text[self.position..].trim_start_matches(is_padding)
    }

    /// The start of the next token.
    pub fn next_start(&self) -> usize {
        self.text.len() - self.upcoming().len()
    }

    /// The span of the next character. It is empty at the end.
    pub fn next_span(&self) -> Range<usize> {
        let length = self.upcoming().chars().next().map_or(0, char::len_utf8);
        self.next_start()..self.next_start() + length
    }

    pub fn is_at_end(&self) -> bool {
        self.upcoming().is_empty()
    }

    /// Whether a number, a name or a bracket is next.
    pub fn is_at_value(&self) -> bool {
        self.is_at_number() || self.is_at_name_or_bracket()
    }

    pub fn is_at_number(&self) -> bool {
        let starts_number = |c: char| c.is_ascii_digit() || c == '.';
        self.upcoming().starts_with(starts_number)
    }

    fn is_at_name_or_bracket(&self) -> bool {
        let upcoming = self.upcoming();
        let starts_value = upcoming.starts_with(|c: char| c.is_ascii_lowercase() || c == '(')
            || SYMBOLS
                .iter()
                .any(|(symbol, _)| upcoming.starts_with(symbol));
        starts_value && !INFIX_KEYWORDS.iter().any(|word| self.is_at_keyword(word))
    }

    /// Whether the second factor of a product with no sign is next, as in `2pi`. After a space it
    /// is not, because that could be a sum that has lost its `+`.
    pub fn is_at_implicit_factor(&self) -> bool {
        self.next_start() == self.position && self.is_at_name_or_bracket()
    }

    /// Whether a `+` and a value are next.
    pub fn is_at_added_value(&self) -> bool {
        self.text[self.position..self.next_start()].contains('+') && self.is_at_value()
    }

    fn is_at_keyword(&self, keyword: &str) -> bool {
        let rest = self.upcoming().strip_prefix(keyword);
        rest.is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_lowercase()))
    }

    /// If one of these tokens is next, consumes it and returns true.
    pub fn accept(&mut self, tokens: &[&str]) -> bool {
        let upcoming = self.upcoming();
        let token = tokens.iter().find(|token| upcoming.starts_with(**token));
        token.map(|token| self.take(token.len())).is_some()
    }

    pub fn accept_keyword(&mut self, keyword: &str) -> bool {
        self.is_at_keyword(keyword) && self.accept(&[keyword])
    }

    /// Consumes any minus signs, and returns how many there were.
    pub fn minus_signs(&mut self) -> usize {
        let mut count = 0;
        while self.accept(&["-", "−"]) {
            count += 1;
        }
        count
    }

    /// Consumes a word. A symbol is returned as its name.
    pub fn word(&mut self) -> &'a str {
        let prefix_names = PREFIX_NAMES.map(|name| (name, name));
        for (token, name) in SYMBOLS.into_iter().chain(prefix_names) {
            if self.accept(&[token]) {
                return name;
            }
        }
        let letters = self.upcoming().bytes().take_while(u8::is_ascii_lowercase);
        self.take(letters.count())
    }

    /// Consumes the digits, points and exponent of a number. The `e` of `2exp(z)` is no exponent.
    pub fn number(&mut self) -> &'a str {
        let bytes = self.upcoming().as_bytes();
        let mut length = 0;
        loop {
            length += match bytes[length..] {
                [b'0'..=b'9' | b'.', ..] | [b'e', b'0'..=b'9', ..] => 1,
                [b'e', b'+' | b'-', b'0'..=b'9', ..] => 2,
                _ => return self.take(length),
            };
        }
    }

    fn take(&mut self, length: usize) -> &'a str {
        let start = self.next_start();
        self.position = start + length;
        &self.text[start..self.position]
    }
}
