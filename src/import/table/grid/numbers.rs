//! Extracts the numbers from a table's data rows, and checks that every row has equally many.

use crate::import::affine::{COEFFICIENTS_2D, Dimensions};
use crate::import::error::ParseError;
use crate::import::table::cell::{Cell, Row, count_numbers};

#[derive(Clone, Default)]
struct ColumnCounts {
    numbers: usize,
    mistyped_numbers: usize,
}

/// The positions of the columns of numbers in aligned rows.
///
/// A labeled column counts if its label is a column name, or if most of its cells are numbers. An
/// unlabeled one counts if it has any number, or nothing but mistyped numbers.
pub fn numeric_columns(
    rows: &[Row],
    header: Option<&[Cell]>,
    dimensions: Dimensions,
) -> Vec<usize> {
    let header = header.unwrap_or_default();
    let width = longest_length(rows).max(header.len());
    let mut counts = vec![ColumnCounts::default(); width];
    for row in rows {
        for (cell, count) in row.iter().zip(&mut counts) {
            count.numbers += usize::from(cell.is_number());
            count.mistyped_numbers += usize::from(cell.is_mistyped_number());
        }
    }

    let is_numeric = |&position: &usize| {
        let count = &counts[position];
        match header.get(position) {
            Some(label) if label.is_filled() => {
                label.is_column_name(dimensions) || 2 * count.numbers > rows.len()
            }
            _ => count.numbers > 0 || count.mistyped_numbers == rows.len(),
        }
    };
    (0..width).filter(is_numeric).collect()
}

/// The cells at these ascending positions of each row, all of which must be numbers.
pub fn from_aligned_rows(rows: &[Row], positions: &[usize]) -> Result<Vec<Row>, ParseError> {
    let select = |row: &Row| -> Row {
        let cells = positions.iter().map_while(|&position| row.get(position));
        cells.filter(|cell| cell.is_filled()).cloned().collect()
    };
    let numbers: Vec<Row> = rows.iter().map(select).collect();
    check_all_numbers(&numbers)?;

    let usual_length = most_common_length(&numbers);
    if let Some(index) = numbers.iter().position(|row| row.len() != usual_length) {
        let length = numbers[index].len();
        return Err(length_error(&rows[index], length, usual_length));
    }
    if usual_length != positions.len() {
        return Err(length_error(&rows[0], usual_length, positions.len()));
    }
    Ok(numbers)
}

/// The cells of each row that are not words. If those make no rectangle of numbers, it tries again
/// without the remarks at the ends of the rows, which may have numbers of their own.
pub fn from_unaligned_rows(rows: &[Row]) -> Result<Vec<Row>, ParseError> {
    let numbers: Vec<Row> = rows.iter().map(|row| without_words(row)).collect();
    let width = numbers[0].len();
    let is_complete = |row: &Row| row.len() == width && count_numbers(row) == width;
    if numbers.iter().all(is_complete) {
        return Ok(numbers);
    }

    let numbers: Vec<Row> = rows
        .iter()
        .map(|row| without_words(before_remark(row)))
        .collect();
    check_all_numbers(&numbers)?;

    let usual_length = most_common_length(&numbers);
    match numbers.iter().position(|row| row.len() != usual_length) {
        Some(index) => {
            let length = numbers[index].len();
            Err(unaligned_row_error(&rows[index], length, usual_length))
        }
        None => Ok(numbers),
    }
}

fn without_words(row: &[Cell]) -> Row {
    row.iter().filter(|cell| !cell.is_word()).cloned().collect()
}

/// A remark starts at the first word after enough numbers for a map.
fn before_remark(row: &[Cell]) -> &[Cell] {
    let mut number_count = 0;
    for (position, cell) in row.iter().enumerate() {
        if cell.is_number() {
            number_count += 1;
        } else if cell.is_word() && number_count >= COEFFICIENTS_2D {
            return &row[..position];
        }
    }
    row
}

fn check_all_numbers(rows: &[Row]) -> Result<(), ParseError> {
    match rows.iter().flatten().find(|cell| !cell.is_number()) {
        Some(cell) => Err(cell.not_a_number_error()),
        None => Ok(()),
    }
}

fn longest_length(rows: &[Row]) -> usize {
    rows.iter().map(Vec::len).max().unwrap_or(0)
}

/// A tie goes to the greater length.
fn most_common_length(rows: &[Row]) -> usize {
    let mut frequencies = vec![0; longest_length(rows) + 1];
    for row in rows {
        frequencies[row.len()] += 1;
    }
    (0..frequencies.len())
        .max_by_key(|&length| frequencies[length])
        .unwrap_or(0)
}

/// If a short row has a word among its numbers, such as `O.6`, the error names that word.
fn unaligned_row_error(row: &[Cell], length: usize, expected: usize) -> ParseError {
    let from_first_number = row.iter().skip_while(|cell| !cell.is_number());
    let stray_word = from_first_number
        .take(expected)
        .find(|cell| !cell.is_number());
    match stray_word {
        Some(word) if length < expected => word.not_a_number_error(),
        _ => length_error(row, length, expected),
    }
}

fn length_error(row: &[Cell], length: usize, expected: usize) -> ParseError {
    let problem = if length < expected { "short" } else { "long" };
    let reason =
        format!("this row is {problem}: it has {length} numbers, and should have {expected}");
    ParseError::at_line(row[0].line, reason)
}
