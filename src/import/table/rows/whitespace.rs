//! Splits text into cells at white space, and at commas that cannot be decimal commas.

use crate::import::table::cell::{Cell, Row};
use crate::import::table::number_syntax::has_decimal_point;

/// These join the words on both sides into one formula, as in `1 / 3`. Plus and minus do not, since
/// they may be the sign of the next number.
const BINARY_OPERATORS: [&str; 5] = ["*", "/", "^", "×", "·"];

/// A line break or a `;` ends a row.
pub fn split_rows(text: &str, first_line: usize) -> Vec<Row> {
    let mut rows = Vec::new();
    for (line_text, line) in text.lines().zip(first_line..) {
        let line_rows = line_text.split(';').map(|row| split_cells(row, line));
        rows.extend(line_rows.filter(|row| !row.is_empty()));
    }
    rows
}

/// Splits part of one line into cells, none of which is empty.
pub fn split_cells(text: &str, line: usize) -> Row {
    let mut cell_texts: Vec<String> = Vec::new();
    let mut is_after_operator = false;
    for token in tokens(text) {
        let is_operator = BINARY_OPERATORS.contains(&token);
        let continues_cell = is_after_operator || is_operator || token == "%";
        match cell_texts.last_mut() {
            Some(last) if continues_cell => last.push_str(token),
            _ => cell_texts.push(token.into()),
        }
        is_after_operator = is_operator;
    }

    let cells = cell_texts.iter().map(|text| Cell::new(text, line));
    cells.filter(Cell::is_filled).collect()
}

fn tokens(text: &str) -> Vec<&str> {
    let has_decimal_point = has_decimal_point(text);
    let mut tokens = Vec::new();
    for word in words(text) {
        let word = word.trim_matches(',');
        let is_tuple = word.starts_with('(') && word.find(')') == Some(word.len() - 1);
        if is_tuple || (!has_decimal_point && may_have_decimal_comma(word)) {
            tokens.push(word);
        } else {
            tokens.extend(word.split(',').filter(|token| !token.is_empty()));
        }
    }
    tokens
}

/// Splits at white space, and at the `=` or `:` after a label. Does not split inside parentheses,
/// unless they are unbalanced.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_balanced = text.matches('(').count() == text.matches(')').count();
    let mut depth = 0;
    text.split(move |c: char| {
        match c {
            '(' => depth += 1,
            ')' => depth -= 1,
            _ => {}
        }
        let is_in_parentheses = is_balanced && depth > 0;
        !is_in_parentheses && (c.is_whitespace() || c == '=' || c == ':')
    })
}

/// Whether the word has exactly one comma, with a digit on each side.
fn may_have_decimal_comma(word: &str) -> bool {
    word.split_once(',').is_some_and(|(before, after)| {
        before.ends_with(|c: char| c.is_ascii_digit())
            && after.starts_with(|c: char| c.is_ascii_digit())
            && !after.contains(',')
    })
}
