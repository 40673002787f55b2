//! Cells that only spaces part, and commas where they cannot be decimal commas.

use super::cell::{Cell, Row};

/// `=` and `:` part a label from its number.
pub fn cells(text: &str, line: usize) -> Row {
    let has_point = text
        .as_bytes()
        .windows(2)
        .any(|pair| pair[0] == b'.' && pair[1].is_ascii_digit());
    let mut pieces: Vec<String> = Vec::new();
    let mut is_open = false;
    for word in outside_brackets(text) {
        let word = word.trim_matches(',');
        let is_list = has_point || word.matches(',').count() > 1;
        for piece in split_commas(word, is_list) {
            let is_operator = ["*", "/", "^", "×", "·"].contains(&piece);
            match pieces
                .last_mut()
                .filter(|_| is_open || is_operator || piece == "%")
            {
                Some(last) => *last += piece,
                None => pieces.push(piece.into()),
            }
            is_open = is_operator;
        }
    }
    pieces
        .iter()
        .map(|piece| Cell::new(piece, line))
        .filter(Cell::is_filled)
        .collect()
}

fn outside_brackets(text: &str) -> impl Iterator<Item = &str> {
    let is_balanced = text.matches('(').count() == text.matches(')').count();
    let mut depth = 0;
    text.split(move |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        (depth <= 0 || !is_balanced) && (c.is_whitespace() || c == '=' || c == ':')
    })
}

fn split_commas(word: &str, is_list: bool) -> impl Iterator<Item = &str> {
    let has_digits_at = |(before, after): (&str, &str)| {
        before.ends_with(|c: char| c.is_ascii_digit())
            && after.starts_with(|c: char| c.is_ascii_digit())
    };
    let is_decimal = !is_list && word.split_once(',').is_some_and(has_digits_at);
    word.split(move |c| c == ',' && !is_decimal)
        .filter(|piece| !piece.is_empty())
}
