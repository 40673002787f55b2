//! Rows that label each number, as JSON objects and `a=0.5 b=0 …` do.

use super::axes::Axes;
use super::cell::{Cell, Content, Row, Rows};
use super::header::LEAST_NAMES;
use super::{Fault, labels};
use crate::model::excerpt;

/// More are no map, and would make the search for each of them slow.
const MAX_KEYS: usize = 32;

/// The same table with its keys as a header, if it has such rows.
pub fn under_header(table: Rows) -> Result<Rows, Fault> {
    let is_in_space =
        |row: &Row| labels::axes(pairs(row, Axes::Three).iter().map(|pair| pair.0)) == Axes::Three;
    let axes = if table.rows.iter().any(is_in_space) {
        Axes::Three
    } else {
        Axes::Two
    };
    let named = |row: &Row| {
        pairs(row, axes)
            .iter()
            .filter(|(key, value)| key.name(axes).is_some() && value.is_number())
            .count()
    };
    let keyed: Vec<_> = table
        .rows
        .iter()
        .filter(|row| named(row) >= 2)
        .map(|row| pairs(row, axes))
        .collect();
    if !table.rows.iter().any(|row| named(row) >= LEAST_NAMES) {
        return Ok(table);
    }
    if let Some(pairs) = keyed.iter().find(|pairs| pairs.len() > MAX_KEYS) {
        return Err(Fault::at(
            pairs[0].0.line,
            format!("a map may have up to {MAX_KEYS} labeled numbers"),
        ));
    }
    // A key that one map has must be in all, unless it names nothing.
    let mut header = Row::new();
    for &(key, _) in keyed.iter().flatten() {
        let is_new = header.len() < 2 * MAX_KEYS && !header.iter().any(|known| is_same(known, key));
        if is_new
            && (key.name(axes).is_some()
                || keyed.iter().all(|pairs| value_of(key, pairs).is_some()))
        {
            header.push(key.clone());
        }
    }
    let mut rows = vec![header.clone()];
    for row in &table.rows {
        if named(row) >= 2 {
            rows.push(in_order(&header, &pairs(row, axes), row[0].line)?);
        } else if row.iter().any(Cell::is_number) {
            // As one word, it is passed over with a warning.
            rows.push(vec![Cell {
                text: "1".into(),
                content: Content::Word,
                line: row[0].line,
            }]);
        }
    }
    Ok(Rows {
        rows,
        are_aligned: true,
        are_in_fours: false,
    })
}

type Pair<'a> = (&'a Cell, &'a Cell);

fn pairs(row: &[Cell], axes: Axes) -> Vec<Pair<'_>> {
    let mut cells = row.iter().filter(|cell| cell.is_filled()).peekable();
    let mut pairs = Vec::new();
    while let Some(key) = cells.next() {
        let is_name = key.name(axes).is_some();
        let is_value = |next: &&Cell| next.is_number() || (is_name && next.name(axes).is_none());
        if key.content == Content::Word || (is_name && key.text.chars().all(char::is_alphabetic)) {
            pairs.extend(cells.next_if(is_value).map(|value| (key, value)));
        }
    }
    pairs
}

fn is_same(one: &Cell, other: &Cell) -> bool {
    one.text.eq_ignore_ascii_case(&other.text)
}

fn value_of<'a>(wanted: &Cell, pairs: &[Pair<'a>]) -> Option<&'a Cell> {
    pairs
        .iter()
        .find(|(key, _)| is_same(key, wanted))
        .map(|&(_, value)| value)
}

fn in_order(header: &[Cell], pairs: &[Pair], line: usize) -> Result<Row, Fault> {
    let cell = |key: &Cell| {
        let count = pairs
            .iter()
            .filter(|(other, _)| is_same(key, other))
            .count();
        let trouble = if count == 0 {
            "has no"
        } else {
            "has more than one"
        };
        let value = value_of(key, pairs).filter(|_| count == 1).cloned();
        value.ok_or_else(|| Fault::at(line, format!("this map {trouble} “{}”", excerpt(&key.text))))
    };
    header.iter().map(cell).collect()
}
