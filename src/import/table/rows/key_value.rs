//! Converts rows of key-value pairs, such as JSON objects or `a=0.5 b=0 …`, into an ordinary table
//! with the keys as its header.

use super::raw_table::RawTable;
use crate::import::affine::Dimensions;
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row, filled_cells};
use crate::import::table::labels::{MIN_COLUMN_NAMES, dimensions_of_labels};
use crate::import::table::number_syntax::Content;
use crate::model::excerpt;

/// No map needs more keys, and the search for them takes quadratic time.
const MAX_KEYS_PER_ROW: usize = 32;
const MAX_HEADER_KEYS: usize = 2 * MAX_KEYS_PER_ROW;
/// In a table of key-value pairs, a row with this many coefficients is a map, even if incomplete.
const MIN_COEFFICIENTS_IN_MAP: usize = 2;

/// Returns the table unchanged if it is not made of key-value pairs.
pub fn tabulate_key_values(table: RawTable) -> Result<RawTable, ParseError> {
    let dimensions = dimensions_of_keys(&table.rows);
    let record = |row| Record::new(row, dimensions);
    let records: Vec<Record> = table.rows.iter().map(record).collect();
    let has_enough_keys = |record: &Record| record.coefficient_count >= MIN_COLUMN_NAMES;
    if !records.iter().any(has_enough_keys) {
        return Ok(table);
    }

    let maps: Vec<&Record> = records.iter().filter(|record| record.is_map()).collect();
    if let Some(map) = maps.iter().find(|map| map.pairs.len() > MAX_KEYS_PER_ROW) {
        let reason = format!("a map may have up to {MAX_KEYS_PER_ROW} labeled numbers");
        return Err(ParseError::at_line(map.pairs[0].key.line, reason));
    }

    let header = collect_keys(&maps, dimensions);
    let mut rows = vec![header.clone()];
    for record in &records {
        if record.is_map() {
            let values = header.iter().map(|key| record.only_value(key).cloned());
            rows.push(values.collect::<Result<_, _>>()?);
        } else if record.row.iter().any(Cell::is_number) {
            rows.push(ignored_row(record.line()));
        }
    }
    Ok(RawTable::aligned(rows))
}

fn dimensions_of_keys(rows: &[Row]) -> Dimensions {
    let has_3d_keys = |row: &Row| {
        let pairs = find_pairs(row, Dimensions::Three);
        let keys: Vec<&str> = pairs.iter().map(|pair| pair.key.text.as_str()).collect();
        dimensions_of_labels(&keys) == Dimensions::Three
    };
    if rows.iter().any(has_3d_keys) {
        Dimensions::Three
    } else {
        Dimensions::Two
    }
}

/// The keys that name a column, and any others that every map has, in order of first appearance.
fn collect_keys(maps: &[&Record], dimensions: Dimensions) -> Row {
    let is_in_every_map = |key| maps.iter().all(|map| map.values(key).next().is_some());

    let mut keys = Row::new();
    for &Pair { key, .. } in maps.iter().flat_map(|map| &map.pairs) {
        if keys.len() == MAX_HEADER_KEYS {
            break;
        }
        let is_new = !keys.iter().any(|known| is_same_key(known, key));
        if is_new && (key.is_column_name(dimensions) || is_in_every_map(key)) {
            keys.push(key.clone());
        }
    }
    keys
}

/// A placeholder that the grid stage ignores with a warning, as it does any word with a digit.
fn ignored_row(line: usize) -> Row {
    vec![Cell {
        text: "1".into(),
        content: Content::Word,
        line,
    }]
}

struct Pair<'a> {
    key: &'a Cell,
    value: &'a Cell,
}

/// One row, read as key-value pairs.
struct Record<'a> {
    row: &'a Row,
    pairs: Vec<Pair<'a>>,
    /// How many of the pairs are a column name and a number.
    coefficient_count: usize,
}

impl<'a> Record<'a> {
    fn new(row: &'a Row, dimensions: Dimensions) -> Self {
        let pairs = find_pairs(row, dimensions);
        let coefficient_count = pairs
            .iter()
            .filter(|pair| pair.key.is_column_name(dimensions) && pair.value.is_number())
            .count();
        Self {
            row,
            pairs,
            coefficient_count,
        }
    }

    fn line(&self) -> usize {
        self.row[0].line
    }

    fn is_map(&self) -> bool {
        self.coefficient_count >= MIN_COEFFICIENTS_IN_MAP
    }

    fn values(&self, key: &Cell) -> impl Iterator<Item = &'a Cell> {
        let matching = self.pairs.iter().filter(|pair| is_same_key(pair.key, key));
        matching.map(|pair| pair.value)
    }

    /// Fails if the key is missing or repeated.
    fn only_value(&self, key: &Cell) -> Result<&'a Cell, ParseError> {
        let values: Vec<&Cell> = self.values(key).collect();
        let problem = match values[..] {
            [value] => return Ok(value),
            [] => "has no",
            _ => "has more than one",
        };
        let reason = format!("this map {problem} “{}”", excerpt(&key.text));
        Err(ParseError::at_line(self.line(), reason))
    }
}

fn find_pairs(row: &[Cell], dimensions: Dimensions) -> Vec<Pair<'_>> {
    let mut cells = filled_cells(row).peekable();
    let mut pairs = Vec::new();
    while let Some(key) = cells.next() {
        let is_column_name = key.is_column_name(dimensions);
        // `phi` is a key here, although it is also a number.
        let is_key = key.is_word() || (is_column_name && key.text.chars().all(char::is_alphabetic));
        // A column name also takes a value that is not a number, so that it can be reported.
        let is_value =
            |next: &&Cell| next.is_number() || (is_column_name && !next.is_column_name(dimensions));

        if is_key && let Some(value) = cells.next_if(is_value) {
            pairs.push(Pair { key, value });
        }
    }
    pairs
}

fn is_same_key(first: &Cell, second: &Cell) -> bool {
    first.text.eq_ignore_ascii_case(&second.text)
}
