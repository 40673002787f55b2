//! The numbers of a table as a full rectangle, with whatever labels them.

use super::axes::Axes;
use super::body::Body;
use super::cell::{Cell, Content, Row, Rows, count_numbers};
use super::{Fault, header};

pub struct Grid {
    /// Only numbers. There is at least one row, and all have one length, which is not 0.
    pub rows: Vec<Row>,
    /// One for each column.
    pub header: Option<Row>,
    /// One for each row.
    pub row_labels: Option<Row>,
    pub warnings: Vec<String>,
    /// What the maps are taken to have.
    pub axes: Axes,
    /// Whether the lines or the brackets show a matrix with four columns.
    pub is_in_fours: bool,
}

impl Grid {
    pub fn new(
        Rows {
            rows,
            are_aligned,
            are_in_fours,
        }: Rows,
        axes: Axes,
    ) -> Result<Self, Fault> {
        let Body {
            header,
            row_labels,
            rows,
            mut warnings,
        } = Body::find(rows, axes)?;
        let length = |row: &Row| {
            row.iter()
                .rposition(Cell::is_filled)
                .map_or(0, |last| last + 1)
        };
        let placed = header
            .as_deref()
            .filter(|header| are_aligned && rows.iter().any(|row| length(row) <= header.len()));
        let places = are_aligned.then(|| places_of_numbers(&rows, placed, axes));
        let numbers = places
            .as_ref()
            .map_or_else(|| without_words(&rows), |places| at_places(&rows, places))?;
        if numbers[0].is_empty() {
            return Err(Fault::at(rows[0][0].line, "this row has no number"));
        }
        let label = |header: &[Cell], at: usize| {
            header
                .get(at)
                .cloned()
                .unwrap_or(Cell::new("", header[0].line))
        };
        let header = match placed.zip(places) {
            Some((header, places)) => {
                Some(places.into_iter().map(|at| label(header, at)).collect())
            }
            None => header
                .as_ref()
                .map(|header| header::in_sequence(header, &numbers, axes))
                .transpose()?,
        };
        let with = |mark: char| {
            numbers
                .iter()
                .flatten()
                .find(|cell| cell.text.contains(mark))
        };
        if let (Some(_), Some(Cell { line, .. })) = (with('.'), with(',')) {
            warnings
                .push(format!("Line {line}: a comma was read as a decimal comma, though other numbers have points."));
        }
        let is_in_fours = are_in_fours || numbers[0].len() == 4;
        Ok(Self {
            rows: numbers,
            header,
            row_labels,
            warnings,
            axes,
            is_in_fours,
        })
    }

    pub fn width(&self) -> usize {
        self.rows[0].len()
    }
}

/// A column with any number in it is of numbers, unless its label says that it is something else.
fn places_of_numbers(rows: &[Row], header: Option<&[Cell]>, axes: Axes) -> Vec<usize> {
    let width = rows
        .iter()
        .map(Vec::len)
        .chain(header.map(<[Cell]>::len))
        .max()
        .unwrap_or(0);
    let (mut numbers, mut broken) = (vec![0; width], vec![0; width]);
    for (at, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        numbers[at] += usize::from(cell.is_number());
        broken[at] += usize::from(
            cell.content == Content::Broken && cell.text.contains(|c: char| c.is_ascii_digit()),
        );
    }
    let is_of_numbers = |&at: &usize| match header
        .and_then(|header| header.get(at))
        .filter(|label| label.is_filled())
    {
        Some(label) => label.name(axes).is_some() || 2 * numbers[at] > rows.len(),
        None => numbers[at] > 0 || broken[at] == rows.len(),
    };
    (0..width).filter(is_of_numbers).collect()
}

fn at_places(rows: &[Row], places: &[usize]) -> Result<Vec<Row>, Fault> {
    let filled = |row: &Row| -> Row {
        let within = places.iter().map_while(|&at| row.get(at));
        within.filter(|cell| cell.is_filled()).cloned().collect()
    };
    let numbers: Vec<Row> = rows.iter().map(filled).collect();
    if let Some(bad) = numbers.iter().flatten().find(|cell| !cell.is_number()) {
        return Err(bad.not_a_number());
    }
    let usual = usual_length(&numbers);
    let odd = numbers
        .iter()
        .position(|row| row.len() != usual)
        .map(|at| (at, usual));
    match odd.or((usual != places.len()).then_some((0, places.len()))) {
        Some((at, wanted)) => Err(wrong_length(&rows[at], numbers[at].len(), wanted)),
        None => Ok(numbers),
    }
}

/// Where spaces part the cells, a remark after the numbers may have numbers of its own.
fn without_words(rows: &[Row]) -> Result<Vec<Row>, Fault> {
    let less_words = |row: &[Cell]| -> Row {
        row.iter()
            .filter(|cell| cell.content != Content::Word)
            .cloned()
            .collect()
    };
    let is_even = |rows: &[Row]| {
        rows.iter()
            .all(|row| row.len() == rows[0].len() && count_numbers(row) == row.len())
    };
    let whole: Vec<Row> = rows.iter().map(|row| less_words(row)).collect();
    if is_even(&whole) {
        return Ok(whole);
    }
    let numbers: Vec<Row> = rows
        .iter()
        .map(|row| less_words(before_remark(row)))
        .collect();
    if let Some(bad) = numbers.iter().flatten().find(|cell| !cell.is_number()) {
        return Err(bad.not_a_number());
    }
    let usual = usual_length(&numbers);
    let Some(at) = numbers.iter().position(|row| row.len() != usual) else {
        return Ok(numbers);
    };
    let from_numbers = rows[at].iter().skip_while(|cell| !cell.is_number());
    let word = from_numbers
        .take(usual)
        .find(|cell| !cell.is_number())
        .filter(|_| numbers[at].len() < usual);
    Err(word.map_or_else(
        || wrong_length(&rows[at], numbers[at].len(), usual),
        Cell::not_a_number,
    ))
}

fn before_remark(row: &[Cell]) -> &[Cell] {
    let mut numbers = 0;
    let is_remark = |cell: &Cell| {
        numbers += usize::from(cell.is_number());
        numbers >= 6 && cell.content == Content::Word
    };
    &row[..row.iter().position(is_remark).unwrap_or(row.len())]
}

/// The commonest, and of two that are as common, the longer.
fn usual_length(rows: &[Row]) -> usize {
    let mut counts = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0) + 1];
    rows.iter().for_each(|row| counts[row.len()] += 1);
    (0..counts.len())
        .max_by_key(|&length| counts[length])
        .unwrap_or(0)
}

fn wrong_length(row: &[Cell], has: usize, wanted: usize) -> Fault {
    let trouble = if has < wanted { "short" } else { "long" };
    Fault::at(
        row[0].line,
        format!("this row is {trouble}: it has {has} numbers, and should have {wanted}"),
    )
}
