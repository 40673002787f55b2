//! Splits the text between two punctuation marks into a name and values.

use super::constants::Constants;
use super::name::Name;
use super::variables::has_coordinate;
use crate::import::table::cell::{Cell, Row};
use crate::import::table::labels::MIN_COLUMN_NAMES;
use crate::import::table::quantity::Quantity;
use crate::import::table::rows::split_cells;

/// LaTeX that affects only the appearance.
#[rustfmt::skip]
const LATEX_LAYOUT: [&str; 13] = [
    "\\displaystyle", "\\left", "\\right", "\\qquad", "\\quad", "\\ ", "\\,", "\\;", "\\!", "$", "~",
    "\\mathbf", "\\vec",
];

pub fn without_layout(text: &str) -> String {
    let mut text = text.replace(['\u{2009}', '\u{a0}'], " ");
    if text.contains(['\\', '$', '~']) {
        for command in LATEX_LAYOUT {
            text = text.replace(command, " ");
        }
    }
    // A backslash at the end belongs to a brace, as in `\{`, or continues the line.
    text.trim_end_matches('\\').into()
}

/// Splits off the last word, or the last few as in `Map 1`, `xn + 1` and `angle (rad)`.
pub fn split_name(text: &str) -> (&str, &str) {
    let text = text.trim();
    let mut depth = 0;
    let mut has_word = false;
    for (index, character) in text.char_indices().rev() {
        match character {
            ')' | ']' | '}' => depth += 1,
            '(' | '[' | '{' => depth -= 1,
            _ if depth > 0 => {}
            _ if character.is_whitespace() && has_word => {
                return (text[..index].trim_end(), text[index..].trim_start());
            }
            _ => has_word |= character.is_alphabetic() || character == '.',
        }
    }
    ("", text)
}

/// Splits off the name of the function or type that the text ends with, if there is one.
pub fn split_callee(text: &str) -> (&str, &str) {
    let is_in_name = |c: char| c.is_alphanumeric() || "_.:!<>[]".contains(c);
    let text = text.trim_end().trim_end_matches("()");
    let before = text.trim_end_matches(is_in_name);
    let callee = text[before.len()..].trim_start_matches('.');
    if callee.starts_with(char::is_alphabetic) && !before.ends_with('\\') {
        (before.trim_end().trim_end_matches("new"), callee)
    } else {
        (text, "")
    }
}

/// Splits `… with probability 0.3` into the text before, the name and the number.
pub fn split_trailing_odds(text: &str) -> Option<(&str, &str, &str)> {
    let (rest, value) = text.trim_end_matches([')', '.']).rsplit_once(' ')?;
    let name = rest.rsplit([' ', '(']).next()?;
    let before = rest[..rest.len() - name.len()].trim_end_matches([' ', '(']);
    let before = before.trim_end_matches("with").trim_end_matches([' ', '(']);

    let is_odds = name.len() > 1 && Name::new(name).is(Quantity::Odds);
    (is_odds && Cell::new(value, 0).is_number()).then_some((before, name, value))
}

/// `1 -2` is two numbers, as in MATLAB, and `1 - 2` is one. A formula in x and y stays whole.
pub fn split_values(text: &str, line: usize, constants: &Constants) -> Row {
    let text = text.trim().trim_start_matches("return ");
    let evaluate = |cell| constants.evaluate(cell);
    let words: Row = split_cells(text, line).into_iter().map(evaluate).collect();
    if words.iter().all(Cell::is_number) {
        return words;
    }

    let whole = evaluate(Cell::new(text, line));
    let is_sum = words[1..]
        .iter()
        .any(|word| ["+", "-", "−"].contains(&word.text.as_str()));
    if whole.is_number() {
        vec![whole]
    } else if has_coordinate(text) && (words.len() == 1 || whole.has_digit() || is_sum) {
        vec![Cell::word(&constants.expand(text), line)]
    } else if is_sum {
        vec![whole]
    } else {
        words
    }
}

/// The keys and values of `a 0.5 b 0 c 0 d 0.5`. There are none if too few keys are known.
pub fn key_value_pairs(cells: &[Cell]) -> Vec<(&str, &Cell)> {
    let is_pair = |pair: &&[Cell]| {
        pair[0].text.starts_with(char::is_alphabetic) && pair[1].is_number() && pair[1].has_digit()
    };
    let pairs = cells.windows(2).filter(is_pair);
    let pairs: Vec<(&str, &Cell)> = pairs
        .map(|pair| (pair[0].text.as_str(), &pair[1]))
        .collect();

    let known_keys = pairs.iter().filter(|(key, _)| Name::new(key).is_known());
    if known_keys.count() >= MIN_COLUMN_NAMES {
        pairs
    } else {
        Vec::new()
    }
}
