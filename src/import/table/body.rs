//! Tells the rows of numbers from the title, the header and the notes round them.

use super::Fault;
use super::axes::Axes;
use super::cell::{Cell, Content, Row, count_numbers};
use super::header;
use super::header::LEAST_NAMES;

const MAX_WARNINGS: usize = 10;

pub struct Body {
    pub header: Option<Row>,
    /// A label for each row, if the rows are what is named.
    pub row_labels: Option<Row>,
    pub rows: Vec<Row>,
    pub warnings: Vec<String>,
}

impl Body {
    pub fn find(mut rows: Vec<Row>, axes: Axes) -> Result<Self, Fault> {
        let first_full = rows
            .iter()
            .position(|row| is_full(row))
            .unwrap_or(rows.len());
        let header_at = rows[..first_full]
            .iter()
            .rposition(|row| header::is_header(row));
        let header = header_at
            .and_then(|at| rows.drain(..=at).next_back())
            .map(|row| header::labels(&row));
        let are_named = header.is_none() && are_named(&rows, axes);
        let is_data = |row: &Row| is_of_numbers(row) || (are_named && name_at(row, axes).is_some());
        let (Some(first), Some(last)) = (
            rows.iter().position(is_data),
            rows.iter().rposition(is_data),
        ) else {
            return Err(Fault::new(
                "it has no rows of numbers, such as a b c d e f p",
            ));
        };

        let count_filled = |row: &Row| row.iter().filter(|cell| cell.is_filled()).count();
        let last_width = count_filled(&rows[last]);
        let mut body = Self {
            header,
            row_labels: are_named.then(Row::new),
            rows: Vec::new(),
            warnings: Vec::new(),
        };
        for (at, mut row) in rows.into_iter().enumerate() {
            let (line, is_inside_polygon) = (row[0].line, (first..last).contains(&at));
            if is_inside_polygon && header::is_header(&row) {
                return Err(Fault::at(
                    line,
                    "a second table starts here. Give one table at a time",
                ));
            } else if is_data(&row) {
                body.row_labels
                    .iter_mut()
                    .for_each(|labels| labels.push(take_label(&mut row, axes)));
                body.rows.push(row);
            } else if (at > first || body.header.is_some())
                && may_matter(
                    &row,
                    is_inside_polygon || (at > last && count_filled(&row) >= last_width.min(6)),
                )
                && body.warnings.len() < MAX_WARNINGS
            {
                body.warnings.push(format!(
                    "Line {line} is not a row of the table, and was passed over."
                ));
            }
        }
        Ok(body)
    }
}

fn is_full(row: &[Cell]) -> bool {
    count_numbers(row) >= 6
}

/// A short row counts, so that it is refused and not dropped. A title with a number or two in it does not.
fn is_of_numbers(row: &[Cell]) -> bool {
    let first_word = row
        .iter()
        .find(|cell| cell.is_filled())
        .map(|cell| cell.text.to_ascii_lowercase());
    let is_total = first_word
        .is_some_and(|word| ["total", "totals", "sum"].contains(&word.trim_end_matches(':')));
    let words = row
        .iter()
        .filter(|cell| cell.content == Content::Word)
        .count();
    let is_blurred = |cell: &&Cell| {
        cell.content == Content::Broken && cell.text.contains(|c: char| c.is_ascii_digit())
    };
    let numbers = count_numbers(row) + row.iter().filter(is_blurred).count();
    !is_total && (is_full(row) || numbers > words.max(1))
}

/// Ruled lines never do, and words only where a row of numbers might have been.
fn may_matter(row: &[Cell], is_like_a_row: bool) -> bool {
    row.iter().any(|cell| {
        cell.text
            .contains(|c: char| c.is_ascii_digit() || (is_like_a_row && c.is_alphabetic()))
    })
}

/// Not where all start alike, as `A = […], b = […]` does.
fn are_named(rows: &[Row], axes: Axes) -> bool {
    let names: Vec<_> = rows
        .iter()
        .filter_map(|row| row[name_at(row, axes)?].name(axes))
        .collect();
    names.len() >= LEAST_NAMES && names.iter().any(|&name| name != names[0])
}

/// The place of the name that a row of numbers starts with.
fn name_at(row: &[Cell], axes: Axes) -> Option<usize> {
    let first_number = row
        .iter()
        .position(|cell| cell.is_number() && cell.name(axes).is_none())?;
    // A sentence that has a name in it is still a sentence.
    let is_label = row[..first_number]
        .iter()
        .filter(|cell| cell.is_filled())
        .count()
        <= 3;
    row[..first_number]
        .iter()
        .position(|cell| cell.name(axes).is_some())
        .filter(|_| is_label)
}

fn take_label(row: &mut Row, axes: Axes) -> Cell {
    let at = name_at(row, axes).or_else(|| {
        row.iter()
            .position(Cell::is_filled)
            .filter(|&at| !row[at].is_number())
    });
    let Some(at) = at else {
        return Cell::new("", row[0].line);
    };
    row[at].content = Content::Word;
    row[at].clone()
}
